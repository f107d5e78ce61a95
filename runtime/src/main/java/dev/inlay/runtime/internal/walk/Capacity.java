package dev.inlay.runtime.internal.walk;

/** How the arrays of a walk grow. They start small, since most values are. */
final class Capacity {
    static final int FIRST = 8;

    /** The longest array that every JVM can make. */
    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private Capacity() {}

    /** The next length of a list. */
    static int after(int length) {
        if (length == LONGEST) {
            throw exceeded();
        }
        return (int) Math.min(LONGEST, 2L * length);
    }

    /** The next length of a hash table, which is a power of two. */
    static int doubled(int length) {
        if (length > LONGEST / 2) {
            throw exceeded();
        }
        return 2 * length;
    }

    static OutOfMemoryError exceeded() {
        return new OutOfMemoryError("the value has more blocks than one operation can keep track of");
    }
}
