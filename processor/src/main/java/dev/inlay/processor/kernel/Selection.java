package dev.inlay.processor.kernel;

import java.util.List;

/**
 * What a switch statement and a switch expression have in common.
 *
 * @param cases in source order; the first that fits is taken, but {@code default} is tried last
 */
public record Selection(Term value, List<Case> cases) {
    public Selection {
        cases = List.copyOf(cases);
    }

    /**
     * One case.
     *
     * @param labels it fits when one of them does; {@code default} has none
     * @param fallsThrough whether the next case's body runs if this one's completes
     */
    public record Case(List<Test> labels, Term guard, Statement body, boolean fallsThrough) {
        public Case {
            labels = List.copyOf(labels);
        }
    }
}
