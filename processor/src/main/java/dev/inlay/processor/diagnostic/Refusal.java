package dev.inlay.processor.diagnostic;

import java.util.List;

/** Ends the work on one declaration: its problems are reported, nothing is emitted for it, and the others go on. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    /** Refuses with several problems, or with none when the cause is one that the compiler reports itself. */
    public Refusal(List<Problem> problems) {
        super(problems.isEmpty() ? "refused" : problems.getFirst().message());
        this.problems = List.copyOf(problems);
    }

    public Refusal(ErrorCode code, Origin origin, String message) {
        this(List.of(new Problem(code, origin, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
