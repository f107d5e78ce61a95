package dev.inlay.llvm.c;

import dev.inlay.processor.ir.Fault;

/** What a C function returns. Programs are compiled against these numbers, so they never change. */
public enum Status {
    OK(0, "The call has succeeded."),
    MALFORMED(1, "Some bits are no value: a bad tag, code or pointer."),
    DOES_NOT_FIT(2, "An argument or a component is out of the range that its field holds."),
    WRONG_VARIANT(3, "The value is not of the variant that the accessor reads."),
    HEAP_FULL(4, "The heap has no room, or none that a pointer can reach."),
    HEAP_CAN_MOVE(5, "Absolute pointers need a heap that has an address."),
    READ_ONLY(6, "The call would write to a heap that is read-only."),
    BAD_INDEX(7, "An index, an offset or a length is out of bounds."),
    ARITHMETIC(8, "A division by zero, or an overflow in an exact operation."),
    TOO_DEEP(9, "The recursion is too deep for the thread's stack."),
    THROWN(10, "The kernel has thrown an exception.");

    private final int code;
    private final String meaning;

    Status(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    public static Status of(Fault.Kind kind) {
        return switch (kind) {
            case MALFORMED -> MALFORMED;
            case DOES_NOT_FIT -> DOES_NOT_FIT;
            case WRONG_VARIANT -> WRONG_VARIANT;
            case HEAP_FULL -> HEAP_FULL;
            case HEAP_CAN_MOVE -> HEAP_CAN_MOVE;
            case READ_ONLY -> READ_ONLY;
            case BAD_INDEX -> BAD_INDEX;
            case ARITHMETIC -> ARITHMETIC;
            case TOO_DEEP -> TOO_DEEP;
            case THROWN -> THROWN;
        };
    }

    public int code() {
        return code;
    }

    String meaning() {
        return meaning;
    }
}
