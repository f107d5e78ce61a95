package dev.inlay.processor.check;

import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Layout;
import java.util.ArrayList;
import java.util.List;

/** Checks one layout of finite size, without looking into the layouts of its parts. */
final class Checker {
    private Checker() {}

    static List<Problem> problems(Layout layout) {
        List<Problem> problems = new ArrayList<>();
        for (Form form : layout.forms()) {
            problems.addAll(Pieces.problems(layout, form));
        }
        // Which form some bits read as means nothing while pieces clash.
        if (problems.isEmpty()) {
            problems.addAll(Distinction.problems(layout));
        }
        for (Form form : layout.forms()) {
            problems.addAll(Encodings.problems(layout, form));
        }
        problems.addAll(Agreement.problems(layout));
        return problems;
    }
}
