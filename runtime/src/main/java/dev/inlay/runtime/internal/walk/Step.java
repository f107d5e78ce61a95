package dev.inlay.runtime.internal.walk;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** One operation on one kind of node. Equal words under different steps are different nodes. */
public final class Step {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final long id = (long) COUNT.getAndIncrement() << Integer.SIZE;
    private final Consumer<Walk> body;

    /** The step that runs some generated code at each node. */
    public Step(Consumer<Walk> body) {
        this.body = body;
    }

    /** A number that no other step has, for each of the things that this step tells apart. */
    long kind(int index) {
        return id + index;
    }

    void run(Walk walk) {
        body.accept(walk);
    }
}
