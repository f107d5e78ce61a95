package dev.inlay.runtime.internal.walk;

import java.util.Arrays;

/** A list of ints that is also a stack. */
final class Ints {
    private int[] items = new int[Capacity.FIRST];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, Capacity.after(size));
        }
        items[size++] = item;
    }

    int pop() {
        return items[--size];
    }

    void truncate(int newSize) {
        size = newSize;
    }
}
