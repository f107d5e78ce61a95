package dev.inlay.processor.picture;

import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Spot;
import dev.inlay.processor.pattern.PatternPrinter;
import dev.inlay.processor.picture.Diagram.Cell;
import dev.inlay.processor.picture.Diagram.Content;
import dev.inlay.processor.picture.Diagram.Figure;
import dev.inlay.processor.picture.Diagram.Row;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the figures of a layout's forms. */
final class Figures {
    private static final int MOST_RIVALS = 4;

    /** What a spot holds. Its least significant bit is bit {@code shift} of the value. */
    private record Label(Content content, String name, String suffix, int shift) {}

    private final Layout layout;
    private final Labels labels;

    /** Tells {@code mentioned} of each layout that a figure names. */
    Figures(Layout layout, Consumer<Layout> mentioned) {
        this.layout = layout;
        this.labels = new Labels(mentioned);
    }

    Figure of(Form form) {
        return new Figure(
                form.name(),
                row(form, null),
                notes(form),
                form.blocks().stream().map(block -> row(form, block)).toList());
    }

    private List<String> notes(Form form) {
        List<String> notes = new ArrayList<>();
        if (!isWholeVariant(form)) {
            notes.add("holds " + PatternPrinter.print(form.provenance(), layout.type()));
        }
        List<String> rivals = form.conditions().stream()
                .filter(Condition.Unlike.class::isInstance)
                .map(condition -> ((Condition.Unlike) condition).sibling())
                .toList();
        if (!rivals.isEmpty()) {
            notes.add("unless the bits read as "
                    + (rivals.size() > MOST_RIVALS
                            ? "one of " + rivals.size() + " siblings"
                            : String.join(" or ", rivals)));
        }
        for (Condition condition : form.conditions()) {
            if (condition instanceof Condition.Filler(var spot)) {
                notes.add("written with ones in "
                        + Numbering.of(layout, spot.block()).describe(spot.mask())
                        + (spot.block() == null ? "" : " of its block"));
            }
        }
        for (Fragment fragment : form.fragments()) {
            if (fragment.encoding() instanceof Encoding.Digit digit) {
                notes.add(fragment.variable() + labels.suffix(digit) + " = " + Labels.formula(digit));
            }
            labels.detail(fragment).ifPresent(notes::add);
        }
        return notes;
    }

    private static boolean isWholeVariant(Form form) {
        return form.provenance() instanceof Pattern.Bind(var _, Pattern.Any _)
                || (form.provenance() instanceof Pattern.Constructor(var variant, var components)
                        && variant.name().equals(form.name())
                        && components.stream().allMatch(each -> each instanceof Pattern.Bind(var _, Pattern.Any _)));
    }

    private static String nameOf(Block block, Form form) {
        List<Block> blocks = form.blocks();
        return blocks.size() == 1 ? "block" : "block " + (blocks.indexOf(block) + 1);
    }

    private Row row(Form form, @Nullable Block region) {
        Numbering numbering = Numbering.of(layout, region);
        String caption = region == null
                ? ""
                : nameOf(region, form) + ": " + region.bytes() + " bytes, " + Labels.of(region.pointer());
        return new Row(caption, numbering, cells(form, region, numbering.size()));
    }

    private List<Cell> cells(Form form, @Nullable Block region, int size) {
        List<Cell> cells = new ArrayList<>();
        BigInteger mask = BigInteger.ZERO;
        BigInteger content = BigInteger.ZERO;
        for (Condition.Constant constant : form.constants()) {
            Spot spot = constant.spot();
            if (Objects.equals(spot.block(), region)) {
                content = content.or(spot.deposit(constant.value()));
                // Constants may repeat each other's bits.
                for (BitRange run : Numbering.runsOf(spot.mask().andNot(mask))) {
                    cells.add(new Cell(
                            run,
                            Content.CONSTANT,
                            "= " + Labels.of(content.and(run.mask()).shiftRight(run.low()))));
                }
                mask = mask.or(spot.mask());
            }
        }
        form.within()
                .ifPresent(within -> add(
                        cells, within.spot(), region, new Label(Content.COMPONENT, "n", " in " + within.numbers(), 0)));
        form.blocks()
                .forEach(block -> add(
                        cells,
                        block.address(),
                        region,
                        new Label(Content.POINTER, "pointer", " to " + nameOf(block, form), 0)));
        form.fragments().stream()
                .filter(fragment -> !(fragment.encoding() instanceof Encoding.Digit))
                .forEach(fragment -> add(cells, fragment, region));
        BigInteger unused = BigInteger.ONE.shiftLeft(size).subtract(BigInteger.ONE);
        for (Cell cell : cells) {
            unused = unused.andNot(cell.bits().mask());
        }
        Numbering.runsOf(unused).forEach(run -> cells.add(new Cell(run, Content.UNUSED, "-")));
        cells.sort(Comparator.comparingInt(cell -> -cell.bits().low()));
        return cells;
    }

    private void add(List<Cell> cells, Fragment fragment, @Nullable Block region) {
        Spot spot = fragment.spot();
        String suffix = labels.suffix(fragment.encoding());
        Content content = fragment.encoding() instanceof Encoding.Counted ? Content.POINTER : Content.COMPONENT;
        if (isReversed(spot) && Objects.equals(spot.block(), region)) {
            cells.add(new Cell(
                    new BitRange(spot.pieces().getFirst().low(), spot.width()),
                    content,
                    fragment.variable() + suffix + ", bytes reversed"));
        } else {
            int shift = fragment.encoding() instanceof Encoding.Numeric numeric ? numeric.shift() : 0;
            add(cells, spot, region, new Label(content, fragment.variable(), suffix, shift));
        }
    }

    /** A scattered spot shows which bits of the value each piece holds, counted from the least significant. */
    private static void add(List<Cell> cells, Spot spot, @Nullable Block region, Label label) {
        if (!Objects.equals(spot.block(), region)) {
            return;
        }
        int low = label.shift() + spot.width();
        String suffix = label.suffix();
        for (BitRange piece : spot.pieces()) {
            low -= piece.width();
            String which = spot.pieces().size() == 1 ? "" : "[" + new BitRange(low, piece.width()) + "]";
            cells.add(new Cell(piece, label.content(), label.name() + which + suffix));
            suffix = "";
        }
    }

    private static boolean isReversed(Spot spot) {
        List<BitRange> pieces = spot.pieces();
        for (int i = 0; i < pieces.size(); i++) {
            if (!pieces.get(i).equals(new BitRange(pieces.getFirst().low() + i * Byte.SIZE, Byte.SIZE))) {
                return false;
            }
        }
        return pieces.size() > 1;
    }
}
