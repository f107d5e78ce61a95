package dev.inlay.tests.kernel;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The chance that a random kernel is drawn by, and the names that are in scope where it is being written. */
final class Names {
    /** Something that can be read: a variable, or an accessor's call on one. */
    record Local(String text, Kind kind, Change change) {
        boolean assignable() {
            return change == Change.ANYWHERE;
        }
    }

    /** Who may assign a variable. */
    enum Change {
        NEVER,
        BY_ITS_LOOP,
        ANYWHERE
    }

    /** A method that was written earlier, and so may be called with no risk of a cycle. */
    record Callee(String name, Kind result, List<Kind> parameters) {}

    final List<Callee> callees = new ArrayList<>();
    /** The kinds of which each method of the kernel takes an array. */
    final List<Kind> arrays = new ArrayList<>();

    private final Random random;
    private final List<Local> locals = new ArrayList<>();
    private int count;

    /** A guard may name only what is never assigned. */
    private boolean inGuard;

    Names(long seed) {
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    int below(int least, int bound) {
        return random.nextInt(least, bound);
    }

    boolean oneIn(int odds) {
        return below(odds) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String pick(String words) {
        return pick(List.of(words.split(" ", -1)));
    }

    String fresh() {
        return "v" + count++;
    }

    /** Brings a new variable into scope. */
    String declare(Kind kind, boolean assignable) {
        return declare(kind, assignable ? Change.ANYWHERE : Change.NEVER);
    }

    String declare(Kind kind, Change change) {
        String name = fresh();
        add(new Local(name, kind, change));
        return name;
    }

    void add(Local local) {
        locals.add(local);
    }

    List<Local> locals(Predicate<Local> wanted) {
        return locals.stream()
                .filter(local -> !inGuard || local.change() == Change.NEVER)
                .filter(wanted)
                .toList();
    }

    /** Writes some text, whose variables go out of scope at its end. */
    String scoped(Supplier<String> writer) {
        int before = locals.size();
        String text = writer.get();
        locals.subList(before, locals.size()).clear();
        return text;
    }

    String guard(Supplier<String> writer) {
        boolean before = inGuard;
        inGuard = true;
        String text = writer.get();
        inGuard = before;
        return text;
    }

    /** What each call starts with: the array that {@code see} keeps a digest in, and the kernel's other arrays. */
    String arrayArguments() {
        return arrays.stream().map(kind -> ", " + array(kind)).collect(joining("", "seen", ""));
    }

    String arrayParameters() {
        return arrays.stream().map(kind -> ", " + kind + "[] " + array(kind)).collect(joining("", "long[] seen", ""));
    }

    /** The name of the array of a kind. */
    static String array(Kind kind) {
        return "all" + kind.name();
    }
}
