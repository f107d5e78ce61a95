package dev.inlay.runtime.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** The lists that users get from packed values. None can be changed. */
public final class Lists {
    private Lists() {}

    /** A list that reads an element each time it is asked for one. */
    public static <T> List<T> view(int size, IntFunction<T> element) {
        return new View<>(size, element);
    }

    /** A list of these elements, which the caller knows to be of type {@code T}. */
    @SuppressWarnings("unchecked")
    public static <T> List<T> of(Object[] elements) {
        return view(elements.length, index -> (T) elements[index]);
    }

    private static final class View<T> extends AbstractList<T> implements RandomAccess {
        private final int size;
        private final IntFunction<T> element;

        View(int size, IntFunction<T> element) {
            this.size = size;
            this.element = element;
        }

        @Override
        public T get(int index) {
            return element.apply(Objects.checkIndex(index, size));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
