package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Chooses the parts of a long function that become methods of their own. A <b>region</b> is the end of a list, so nothing
 * that it declares is used outside it. It is marked as a {@code Block}, and small once each region inside it is a call.
 */
final class Regions {
    /** The bytes of a call that pass one argument. */
    private static final int ARGUMENT = 4;

    private final int largest;

    /** The bytes of the call to a region, and of what follows from its result. */
    private final int call;

    private final Set<Label> marks = new HashSet<>();

    /** For methods of at most {@code longest} bytes. Moving variables to a {@link Frame} can more than double the code. */
    Regions(int longest) {
        largest = longest / 3;
        call = largest / 12;
    }

    /** Whether so many arguments fit in the room that was left for a call. */
    boolean canPass(Set<Var> inputs) {
        return Bytecode.slots(inputs) * ARGUMENT <= call;
    }

    boolean isRegion(Stmt statement) {
        return statement instanceof Stmt.Block block && marks.contains(block.label());
    }

    /** The same list, with regions marked so that what lies outside them is small. */
    List<Stmt> divide(List<Stmt> body) {
        if (size(body) <= largest) {
            return body;
        }
        List<Stmt> end = new ArrayList<>();
        int endSize = 0;
        for (Stmt original : Switches.halveLong(body, largest).reversed()) {
            Stmt statement = fit(original);
            int size = size(List.of(statement));
            if (size + endSize > largest && endSize > 2 * call) {
                end = new ArrayList<>(mark(end.reversed()));
                endSize = call;
            }
            end.add(statement);
            endSize += size;
        }
        return end.reversed();
    }

    private Stmt fit(Stmt original) {
        Stmt statement = Rewrite.bodies(original, this::divide);
        int share = largest / Math.max(1, Flow.bodies(statement).size());
        return size(List.of(statement)) <= largest
                ? statement
                : Rewrite.bodies(statement, body -> size(body) > Math.max(share, call) ? mark(body) : body);
    }

    private List<Stmt> mark(List<Stmt> body) {
        Label label = new Label("region");
        marks.add(label);
        return List.of(new Stmt.Block(label, body));
    }

    private int size(List<Stmt> body) {
        int size = 0;
        for (Stmt statement : body) {
            size += isRegion(statement)
                    ? call
                    : Bytecode.ownSize(statement)
                            + Flow.bodies(statement).stream()
                                    .mapToInt(this::size)
                                    .sum();
        }
        return size;
    }
}
