package dev.inlay.llvm.print;

import dev.inlay.llvm.c.Status;
import dev.inlay.processor.ir.Fault;
import java.util.ArrayDeque;
import java.util.Deque;

/** The ways out of a function that has failed: through whatever must be undone, to its caller. */
final class Failures {
    /** Faults that no statement of the program describes. The runtime's {@code NativeCall} knows these sites. */
    enum Inherent {
        TOO_DEEP(Fault.Kind.TOO_DEEP, -1),
        READ_ONLY(Fault.Kind.READ_ONLY, -2),
        /** Under Java, an exception is already on its way. */
        NO_ROOM(Fault.Kind.HEAP_FULL, -3);

        private final Fault.Kind kind;
        private final int site;

        Inherent(Fault.Kind kind, int site) {
            this.kind = kind;
            this.site = site;
        }
    }

    private record Handler(String label, boolean isSeldom) {}

    private final Body body;
    private final Deque<Handler> handlers = new ArrayDeque<>();

    Failures(Body body) {
        this.body = body;
    }

    /**
     * Prints {@code guarded}, and apart from it {@code handler}, where each failure in it goes. Control that completes
     * {@code guarded} goes on after both.
     */
    void handle(Runnable guarded, Runnable handler) {
        handle(guarded, handler, true);
    }

    /** As {@link #handle}, where failing is as likely as not. */
    void expect(Runnable guarded, Runnable handler) {
        handle(guarded, handler, false);
    }

    private void handle(Runnable guarded, Runnable handler, boolean isSeldom) {
        String failed = body.label("failed");
        String done = body.label("done");
        handlers.push(new Handler(failed, isSeldom));
        guarded.run();
        handlers.pop();
        body.jump(done);
        body.begin(failed);
        handler.run();
        body.begin(done);
    }

    /** Passes on a failure that the call already describes. */
    void pass() {
        body.jump(handlers.element().label());
    }

    void passIf(Operand failed) {
        Handler handler = handlers.element();
        String next = body.label("next");
        if (handler.isSeldom()) {
            body.branchSeldom(failed, handler.label(), next);
        } else {
            body.branch(failed, handler.label(), next);
        }
        body.begin(next);
    }

    void fail(Fault.Kind kind, int site) {
        body.run("inlay.fail", Operand.CALL, Operand.i32(Status.of(kind).code()), Operand.i32(site));
        pass();
    }

    void fail(Inherent fault) {
        fail(fault.kind, fault.site);
    }

    /** Puts a word where Java finds it as the output {@code index}. */
    void show(int index, Operand word) {
        body.run("inlay.show", Operand.CALL, Operand.i32(index), word);
    }
}
