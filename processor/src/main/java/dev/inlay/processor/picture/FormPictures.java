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
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Draws each form of a layout as rows of cells, most significant first: one row for the word, and one for each block. */
final class FormPictures {
    private static final int LINE = 116;
    private static final int LONGEST_ALIGNED_NAME = 16;
    private static final int MOST_RIVALS = 4;

    private record Cell(BitRange bits, String text) {}

    /** What a spot holds. Its least significant bit is bit {@code shift} of the value. */
    private record Label(String name, String suffix, int shift) {}

    private final Layout layout;
    private final Labels labels;
    private final int margin;
    private final List<String> lines = new ArrayList<>();

    /** Tells {@code mentioned} of each layout that the picture names. */
    FormPictures(Layout layout, Consumer<Layout> mentioned) {
        this.layout = layout;
        this.labels = new Labels(mentioned);
        this.margin = 2
                + layout.forms().stream()
                        .mapToInt(form -> form.name().length())
                        .filter(length -> length <= LONGEST_ALIGNED_NAME)
                        .max()
                        .orElse(0);
    }

    List<String> lines() {
        layout.forms().forEach(this::draw);
        return lines;
    }

    private void draw(Form form) {
        row(form.name(), form, null);
        if (!isWholeVariant(form)) {
            note("holds " + PatternPrinter.print(form.provenance(), layout.type()));
        }
        List<String> rivals = form.conditions().stream()
                .filter(Condition.Unlike.class::isInstance)
                .map(condition -> ((Condition.Unlike) condition).sibling())
                .toList();
        if (!rivals.isEmpty()) {
            note("unless the bits read as "
                    + (rivals.size() > MOST_RIVALS
                            ? "one of " + rivals.size() + " siblings"
                            : String.join(" or ", rivals)));
        }
        for (Fragment fragment : form.fragments()) {
            if (fragment.encoding() instanceof Encoding.Digit digit) {
                note(fragment.variable() + labels.suffix(digit) + " = " + Labels.formula(digit));
            }
            labels.detail(fragment).ifPresent(this::note);
        }
        for (Block block : form.blocks()) {
            note(nameOf(block, form) + ": " + block.bytes() + " bytes, " + Labels.of(block.pointer()));
            row("", form, block);
        }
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

    private void note(String text) {
        lines.add(" ".repeat(margin + 2) + text);
    }

    private void row(String name, Form form, @Nullable Block region) {
        Numbering numbering = Numbering.of(layout, region);
        StringBuilder line = new StringBuilder(name)
                .repeat(' ', Math.max(2, margin - name.length()))
                .append('|');
        int start = line.length();
        for (Cell cell : cells(form, region, numbering.size())) {
            String text = " " + numbering.write(List.of(cell.bits())) + " " + cell.text() + " |";
            if (line.length() > start && line.length() + text.length() > LINE) {
                lines.add(line.toString());
                line = new StringBuilder().repeat(' ', margin).append('|');
            }
            line.append(text);
        }
        lines.add(line + (numbering.size() == 0 ? " no bits |" : ""));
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
                            run, "= " + Labels.of(content.and(run.mask()).shiftRight(run.low()))));
                }
                mask = mask.or(spot.mask());
            }
        }
        form.within()
                .ifPresent(within -> add(cells, within.spot(), region, new Label("n", " in " + within.numbers(), 0)));
        form.blocks()
                .forEach(block ->
                        add(cells, block.address(), region, new Label("pointer", " to " + nameOf(block, form), 0)));
        form.fragments().stream()
                .filter(fragment -> !(fragment.encoding() instanceof Encoding.Digit))
                .forEach(fragment -> add(cells, fragment, region));
        BigInteger unused = BigInteger.ONE.shiftLeft(size).subtract(BigInteger.ONE);
        for (Cell cell : cells) {
            unused = unused.andNot(cell.bits().mask());
        }
        Numbering.runsOf(unused).forEach(run -> cells.add(new Cell(run, "-")));
        cells.sort(Comparator.comparingInt(cell -> -cell.bits().low()));
        return cells;
    }

    private void add(List<Cell> cells, Fragment fragment, @Nullable Block region) {
        Spot spot = fragment.spot();
        String suffix = labels.suffix(fragment.encoding());
        if (isReversed(spot) && Objects.equals(spot.block(), region)) {
            cells.add(new Cell(
                    new BitRange(spot.pieces().getFirst().low(), spot.width()),
                    fragment.variable() + suffix + ", bytes reversed"));
        } else {
            int shift = fragment.encoding() instanceof Encoding.Numeric numeric ? numeric.shift() : 0;
            add(cells, spot, region, new Label(fragment.variable(), suffix, shift));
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
            cells.add(new Cell(piece, label.name() + which + suffix));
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
