package dev.inlay.runtime.internal.file;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.PackedArray;
import dev.inlay.runtime.internal.Memory;
import dev.inlay.runtime.internal.Rows;

/** What lies at the end of a file's heap. */
sealed interface Root<T> {
    long length(T value);

    /** The bytes of a root with this length, or -1 if there is none. */
    long byteSize(long length);

    /** The root at an offset, unchecked. */
    T at(Heap heap, long offset, long length);

    /** Whether the result of {@link #at} goes on reading the heap. */
    boolean needsHeap();

    void verify(T value);

    /** Verifies a value and writes its canonical copy to an empty heap, blocks first. Gives the root's offset. */
    long copy(T value, Heap target);

    /** The word of one value. */
    record Word<H>(Codec<H, ?> codec) implements Root<H> {
        private static final int ALIGN = 8;

        @Override
        public long length(H value) {
            return 1;
        }

        @Override
        public long byteSize(long length) {
            return length == 1 ? codec.bytes() : -1;
        }

        @Override
        public H at(Heap heap, long offset, long length) {
            return codec.read(heap, offset);
        }

        @Override
        public boolean needsHeap() {
            return codec instanceof GraphCodec;
        }

        @Override
        public void verify(H value) {
            codec.verifyAll(1, _ -> value);
        }

        @Override
        public long copy(H value, Heap target) {
            return codec.copyAll(1, _ -> value, target, copies -> {
                long offset = Memory.allocate(target, byteSize(1), ALIGN, Long.MAX_VALUE);
                codec.write(copies.apply(0), target, offset);
                return offset;
            });
        }
    }

    /** The elements of an array. */
    record Elements<H, A extends PackedArray<H>>(Codec<H, A> codec) implements Root<A> {
        private static final int ALIGN = 64;

        @Override
        public long length(A array) {
            return array.length();
        }

        @Override
        public long byteSize(long length) {
            return length > codec.shape().longest() ? -1 : codec.shape().byteSize(length);
        }

        @Override
        public A at(Heap heap, long offset, long length) {
            return codec.array(new Rows(codec.shape(), heap, offset, length));
        }

        @Override
        public boolean needsHeap() {
            return true;
        }

        @Override
        public void verify(A array) {
            codec.verifyAll(distinct(array), array::get);
        }

        @Override
        public long copy(A array, Heap target) {
            return codec.copyAll(distinct(array), array::get, target, copies -> {
                long offset = Memory.allocate(target, array.byteSize(), ALIGN, Long.MAX_VALUE);
                A copy = at(target, offset, array.length());
                for (long index = 0, count = distinct(array); index < count; index++) {
                    copy.set(index, copies.apply(index));
                }
                return offset;
            });
        }

        /** Elements of no bits are all alike, and a file of a few bytes can claim any number of them. */
        private long distinct(A array) {
            return array.byteSize() == 0 ? Math.min(1, array.length()) : array.length();
        }
    }
}
