package dev.inlay.llvm.print;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;

/** The instructions of one function, as they are written. It numbers values and blocks, and keeps each block whole. */
final class Body {
    /** What the program loads and stores. {@code call.ll} says that it never overlaps the state of a span. */
    private static final String DATA = ", align 1, !tbaa !1";

    private static final String UNLIKELY = ", !prof !{!\"branch_weights\", i32 1, i32 2000}";

    private final StringBuilder slots = new StringBuilder();
    private final StringBuilder text = new StringBuilder();
    private int names;
    private boolean isOpen = true;

    /** An instruction that gives a value. */
    Operand value(String type, String instruction) {
        Operand result = new Operand(type, "%v" + names++);
        perform(result.text() + " = " + instruction);
        return result;
    }

    void perform(String instruction) {
        text.append("  ").append(instruction).append('\n');
    }

    Operand binary(String opcode, Operand left, Operand right) {
        return value(left.type(), opcode + " " + left + ", " + right.text());
    }

    Operand compare(String test, Operand left, Operand right) {
        return value("i1", test + " " + left + ", " + right.text());
    }

    Operand select(Operand condition, Operand ifTrue, Operand ifFalse) {
        return value(ifTrue.type(), "select " + condition + ", " + ifTrue + ", " + ifFalse);
    }

    Operand cast(String opcode, Operand from, String type) {
        return from.type().equals(type) ? from : value(type, opcode + " " + from + " to " + type);
    }

    /** An integer cut or extended to a width. */
    Operand resize(Operand integer, int bits, boolean signed) {
        return cast(bits < integer.bits() ? "trunc" : signed ? "sext" : "zext", integer, "i" + bits);
    }

    /** Calls an intrinsic, or a function of the {@code .ll} files, that gives a value. */
    Operand call(String type, String function, Operand... arguments) {
        return value(type, "call " + type + " @" + function + list(Arrays.asList(arguments)));
    }

    /** Calls one that gives none. */
    void run(String function, Operand... arguments) {
        perform("call void @" + function + list(Arrays.asList(arguments)));
    }

    static String list(List<?> items) {
        return items.stream().map(Object::toString).collect(joining(", ", "(", ")"));
    }

    /** Room on the stack, for as long as the function runs. */
    Operand slot(String type) {
        Operand slot = new Operand("ptr", "%v" + names++);
        slots.append("  " + slot.text() + " = alloca " + type + ", align 8\n");
        return slot;
    }

    Operand wideSlot(int words) {
        return slot("[" + words + " x i64]");
    }

    /** The address of an element that is known to be there. */
    Operand element(String type, Operand first, Operand index) {
        return value("ptr", "getelementptr inbounds " + type + ", " + first + ", " + index);
    }

    Operand load(String type, Operand address) {
        return value(type, "load " + type + ", " + address + DATA);
    }

    void store(Operand value, Operand address) {
        perform("store " + value + ", " + address + DATA);
    }

    /** Copies a wide value to a place that is the same or apart. */
    void copy(Operand to, Operand from, int words) {
        run("llvm.memcpy", to, from, Operand.i64((long) words * Long.BYTES), new Operand("i1", "false"));
    }

    /** A name for a block that is yet to {@link #begin}. */
    String label(String role) {
        return role + names++;
    }

    /** Starts a block. The one before it runs into it, unless that has ended. */
    void begin(String label) {
        jump(label);
        text.append(label).append(":\n");
        isOpen = true;
    }

    /** Ends the current block, unless it has ended. */
    void end(String terminator) {
        if (isOpen) {
            perform(terminator);
            isOpen = false;
        }
    }

    void jump(String label) {
        end("br label %" + label);
    }

    void branch(Operand condition, String ifTrue, String ifFalse) {
        end("br " + condition + ", label %" + ifTrue + ", label %" + ifFalse);
    }

    /** As {@link #branch}, for a condition that seldom holds. */
    void branchSeldom(Operand condition, String ifTrue, String ifFalse) {
        end("br " + condition + ", label %" + ifTrue + ", label %" + ifFalse + UNLIKELY);
    }

    /** Runs {@code rare}, out of the way of the other code, if the condition holds. */
    void seldom(Operand condition, Runnable rare) {
        String aside = label("rare");
        String next = label("next");
        branchSeldom(condition, aside, next);
        begin(aside);
        rare.run();
        begin(next);
    }

    Operand not(Operand value) {
        return binary("xor", value, value.constant(-1));
    }

    /** The whole definition. {@code header} is what stands between {@code define} and the brace. */
    String define(String header) {
        return "define " + header + " {\nentry:\n" + slots + text + "}\n\n";
    }
}
