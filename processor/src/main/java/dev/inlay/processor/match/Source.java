package dev.inlay.processor.match;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.model.Pointer;
import java.math.BigInteger;

/** An integer whose bits a place can name. Every expression in one gives the same value wherever it is in scope. */
public sealed interface Source {
    /** How many loads stand between the variables in scope and its bits. */
    int loads();

    /** A long. */
    record Word(Expr value) implements Source {
        @Override
        public int loads() {
            return 0;
        }
    }

    /**
     * Bytes of a heap. Bits are numbered from the first byte, so that blocks of different sizes agree on them: upwards
     * from 0 when it is the least significant, and downwards from −1 when it is the most significant.
     *
     * @param extent how many bytes must be there
     */
    record Bytes(Address address, boolean bigEndian, int extent) implements Source {
        @Override
        public int loads() {
            return address instanceof Pointed pointed ? pointed.bits().loads() + 1 : 1;
        }
    }

    /** {@code (number - base) / weight % radix}. */
    record Digit(Place number, BigInteger base, BigInteger weight, BigInteger radix) implements Source {
        @Override
        public int loads() {
            return number.loads();
        }
    }

    /** Where some bytes start. */
    sealed interface Address {
        Expr memory();
    }

    /** An offset that is known to be in bounds. */
    record At(Expr memory, Expr offset) implements Address {}

    /** The target of a pointer, which is checked when it is first followed. */
    record Pointed(Expr memory, Place bits, Pointer pointer) implements Address {}
}
