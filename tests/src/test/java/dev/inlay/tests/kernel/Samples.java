package dev.inlay.tests.kernel;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Arguments to try: the values at the edges of each primitive type, some at random, and those that a test adds. */
final class Samples {
    private static final long[] INTEGERS = {
        0,
        1,
        -1,
        2,
        -2,
        3,
        5,
        -7,
        31,
        32,
        63,
        64,
        127,
        -128,
        255,
        1075,
        -1074,
        32767,
        65535,
        46341,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        1L << 32,
        Long.MAX_VALUE,
        Long.MIN_VALUE
    };
    private static final double[] REALS = {
        0,
        1,
        0.5,
        1.5,
        2.5,
        0.49999999999999994,
        65520,
        0x1p-25,
        0x1p31,
        0x1p63,
        0x1.8p52,
        Float.MIN_VALUE,
        Float.MAX_VALUE,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY
    };

    private final List<Object> edges = new ArrayList<>(List.of(false, true, Float.NaN, Double.NaN));

    private final Map<Class<?>, List<Object>> pools = new HashMap<>();
    private int longest = 70;

    Samples() {
        Set<Object> numbers = new LinkedHashSet<>();
        LongStream.of(INTEGERS).forEach(value -> numbers.addAll(integers(value)));
        DoubleStream.of(REALS)
                .flatMap(value -> DoubleStream.of(value, -value))
                .forEach(value -> numbers.addAll(List.of(value, (float) value)));
        edges.addAll(numbers);
    }

    private static List<Object> integers(long value) {
        return List.of(value, (int) value, (short) value, (char) value, (byte) value);
    }

    void add(List<Object> values) {
        edges.addAll(values);
        pools.clear();
    }

    void arraysBelow(int length) {
        longest = length;
    }

    /** Every combination of edges, if there are at most {@code count}, and then lists at random up to that many. */
    List<List<Object>> argumentLists(Class<?>[] types, int count, Random random) {
        List<List<Object>> choices = Arrays.stream(types).map(this::edgesOf).toList();
        double combinations = choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        Set<List<Object>> lists = new LinkedHashSet<>();
        for (int number = 0; combinations <= count && number < combinations; number++) {
            List<Object> arguments = new ArrayList<>();
            int rest = number;
            for (List<Object> pool : choices) {
                arguments.add(pool.get(rest % pool.size()));
                rest /= pool.size();
            }
            lists.add(arguments);
        }
        for (int number = lists.size(); number < count; number++) {
            List<Object> arguments = new ArrayList<>();
            for (Class<?> type : types) {
                arguments.add(any(type, random));
            }
            lists.add(arguments);
        }
        return List.copyOf(lists);
    }

    private List<Object> edgesOf(Class<?> type) {
        return pools.computeIfAbsent(type, _ -> {
            Class<?> boxed = MethodType.methodType(type).wrap().returnType();
            return type.isEnum()
                    ? List.of((Object[]) type.getEnumConstants())
                    : edges.stream().filter(boxed::isInstance).toList();
        });
    }

    private Object any(Class<?> type, Random random) {
        if (type.isArray()) {
            Object array =
                    Array.newInstance(type.getComponentType(), random.nextInt(random.nextInt(4) == 0 ? longest : 8));
            for (int i = 0; i < Array.getLength(array); i++) {
                Array.set(array, i, any(type.getComponentType(), random));
            }
            return array;
        }
        List<Object> pool = edgesOf(type);
        Object edge = pool.get(random.nextInt(pool.size()));
        if (!type.isPrimitive() || random.nextBoolean()) {
            return edge;
        }
        double real = Math.scalb(random.nextGaussian(), random.nextInt(-30, 30));
        List<Object> others = new ArrayList<>(
                integers(random.nextBoolean() ? random.nextInt(8) : random.nextLong() >> random.nextInt(64)));
        others.addAll(List.of(real, (float) real));
        return others.stream().filter(edge.getClass()::isInstance).findFirst().orElse(edge);
    }
}
