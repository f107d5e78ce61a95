package dev.inlay.processor.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step of a function. In a list of them, none follows one that cannot complete; see {@link Flow}. */
public sealed interface Stmt {
    /** Declares a variable with its first value. */
    record Let(Var variable, Expr value) implements Stmt {}

    /** Changes a mutable variable. */
    record Assign(Var variable, Expr value) implements Stmt {}

    /** Changes the word of a mutable wide variable at an int index. */
    record SetWord(Var wide, Expr index, Expr value) implements Stmt {}

    /** Changes the element of an array of primitives at an int index. */
    record SetElement(Expr array, Expr index, Expr value) implements Stmt {}

    /** Writes the low 1, 2, 4 or 8 bytes of a long. Read-only memory refuses, with {@code READ_ONLY}. */
    record Store(Expr memory, Expr offset, int bytes, boolean bigEndian, Expr value) implements Stmt {}

    /**
     * Declares {@code offset} as that of new bytes, whose content is not defined. It is a multiple of {@code align}, and
     * neither 0 nor above {@code reach}; when there is no such room the statement fails, with {@code HEAP_FULL}.
     */
    record Allocate(Var offset, Expr memory, Expr bytes, int align, long reach) implements Stmt {}

    /** Runs the body and, if it fails, takes back what it has allocated. */
    record Undoable(Expr memory, List<Stmt> body) implements Stmt {
        public Undoable {
            body = List.copyOf(body);
        }
    }

    /** Calls a function, and declares {@code result} as what it returns. */
    record Call(@Nullable Var result, Signature callee, List<Expr> arguments) implements Stmt {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    /** Evaluates a host operation for its effect. */
    record Evaluate(Expr value) implements Stmt {}

    /** Runs one of two lists. */
    record If(Expr condition, List<Stmt> then, List<Stmt> otherwise) implements Stmt {
        public If {
            then = List.copyOf(then);
            otherwise = List.copyOf(otherwise);
        }
    }

    /** Runs the one case that has the int {@code key}, or else {@code otherwise}. Nothing falls through. */
    record Switch(Expr key, List<Case> cases, List<Stmt> otherwise) implements Stmt {
        public Switch {
            cases = List.copyOf(cases);
            otherwise = List.copyOf(otherwise);
        }
    }

    /** A case of a switch. */
    record Case(List<Integer> keys, List<Stmt> body) {
        public Case {
            keys = List.copyOf(keys);
            body = List.copyOf(body);
        }
    }

    /** Runs the body once; {@code Break} leaves it. */
    record Block(Label label, List<Stmt> body) implements Stmt {
        public Block {
            body = List.copyOf(body);
        }
    }

    /** Runs the body again and again, until a jump leaves it. */
    record Loop(Label label, List<Stmt> body) implements Stmt {
        public Loop {
            body = List.copyOf(body);
        }
    }

    /**
     * Runs the body for each value of an immutable int or long {@code index} from {@code from} to just below {@code to}.
     * The bounds are constants or immutable variables.
     */
    record For(Label label, Var index, Expr from, Expr to, List<Stmt> body) implements Stmt {
        public For {
            body = List.copyOf(body);
        }
    }

    /** Leaves an enclosing block or loop. */
    record Break(Label label) implements Stmt {}

    /** Starts the next round of an enclosing loop. */
    record Continue(Label label) implements Stmt {}

    /** Ends the function. */
    record Return(@Nullable Expr value) implements Stmt {}

    /** Ends the function and all its callers: an exception in Java, a status in C. */
    record Fail(Fault fault) implements Stmt {}
}
