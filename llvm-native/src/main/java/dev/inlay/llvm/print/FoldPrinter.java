package dev.inlay.llvm.print;

import static java.util.stream.Collectors.joining;

import dev.inlay.llvm.platform.Resources;
import dev.inlay.processor.ir.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the holes of {@code fold.ll} for one version of a function. */
record FoldPrinter(Fold fold, Signature function, String symbol, Plan.Version version) {
    private static final Pattern HOLE = Pattern.compile("<([a-z]+)>");

    /** The words that one batch can add to its queue. */
    private static final int QUEUE = 128;

    String print() {
        return HOLE.matcher(Resources.text(FoldPrinter.class, "fold.ll"))
                        .replaceAll(hole -> Matcher.quoteReplacement(fill(hole)))
                + "\n";
    }

    private String fill(MatchResult hole) {
        return switch (hole.group(1)) {
            case "f" -> symbol;
            case "attributes" -> version.attributes();
            case "type" -> type();
            case "returned" -> CallPrinter.returnType(function.result());
            case "word" -> word();
            case "parameters" -> parameters(word());
            case "arguments" -> parameters("%item");
            case "identity" -> Long.toString(fold.identity(function.result()));
            case "join" -> join();
            case "queue" -> Integer.toString(QUEUE);
            case "batch" -> Integer.toString(QUEUE / fold.fanOut());
            default -> throw new IllegalArgumentException("no hole is named " + hole.group());
        };
    }

    private String type() {
        return Operand.typeOf(function.result());
    }

    private String word() {
        return "%p" + fold.position();
    }

    /** With {@code changing} for the one that changes. */
    private String parameters(String changing) {
        List<Operand> all = new ArrayList<>(List.of(Operand.CALL));
        for (int i = 0; i < function.parameters().size(); i++) {
            all.add(new Operand(
                    Operand.typeOf(function.parameters().get(i)), i == fold.position() ? changing : "%p" + i));
        }
        return all.stream().map(Operand::toString).collect(joining(", "));
    }

    private String join() {
        String name = fold.join().name().toLowerCase(Locale.ROOT);
        return switch (fold.join()) {
            case MIN, MAX -> "call " + type() + " @llvm.s" + name + "(" + type() + " %x, " + type() + " %y)";
            default -> name + " " + type() + " %x, %y";
        };
    }
}
