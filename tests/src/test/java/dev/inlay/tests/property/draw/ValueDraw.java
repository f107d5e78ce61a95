package dev.inlay.tests.property.draw;

import static java.math.BigInteger.ONE;

import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Kind;
import dev.inlay.tests.property.model.Pattern;
import dev.inlay.tests.property.model.Span;
import dev.inlay.tests.property.model.Type;
import dev.inlay.tests.property.model.Value;
import dev.inlay.tests.property.model.Variant;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws values, mostly at the edges of their fields. Equal parts of one value are often the same object. */
public final class ValueDraw {
    private static final int DEPTH = 5;
    private static final List<String> LETTERS = List.of(
            "a", "b", "\"", "\\", "\0", "\u007f", "\u0080", "\u07ff", "\u0800", "\uffff", "🐸", "\ud800", "\udfff");
    private static final List<Double> REALS = List.of(
            0.0, -0.0, 1.0, -1.5, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MIN_VALUE);

    private final Dice dice;
    private final int misfits;
    private final List<Value.Node> earlier = new ArrayList<>();

    /** Takes the chance, in percent, that a part is drawn with no regard to its field. */
    public ValueDraw(Dice dice, int misfits) {
        this.dice = dice;
        this.misfits = misfits;
    }

    public Value of(Type type) {
        earlier.clear();
        return of(type, dice.between(1, DEPTH));
    }

    /** A value that a pattern with no alternatives matches. */
    Value matching(Pattern pattern) {
        return switch (pattern) {
            case Pattern.Any(var type) -> of(type, 2);
            case Pattern.Bind bind -> matching(bind.inner());
            case Pattern.Constructor(var variant, var parts) ->
                new Value.Node(variant, parts.stream().map(this::matching).toList());
            case Pattern.Literal(var value) -> value;
            case Pattern.Range(var low, var high) -> dice.pick(List.of(low, high));
            case Pattern.Or _ -> throw new IllegalArgumentException(pattern.toString());
        };
    }

    private Value of(Type type, int depth) {
        boolean wild = dice.percent(misfits);
        return switch (type) {
            case Type.Numeric numeric -> new Value.Scalar(numeric.kind(), wild ? beside(numeric) : within(numeric));
            case Type.Enumerated enumerated ->
                new Value.Constant(dice.between(0, enumerated.codes().size() - 1));
            case Type.Text text -> new Value.Text(wild || text.isCounted() ? text(12) : shortText(text.length()));
            case Type.Sequence sequence -> {
                int length =
                        wild || sequence.isCounted() ? dice.between(0, Math.clamp(depth, 0, 3)) : sequence.length();
                yield new Value.Items(dice.some(length, length, _ -> of(sequence.element(), depth - 2)));
            }
            case Data data -> node(data, depth);
        };
    }

    private Value node(Data type, int depth) {
        List<Value.Node> known = earlier.stream()
                .filter(node -> node.variant().owner().equals(type))
                .toList();
        if (depth >= 0 && !known.isEmpty() && dice.percent(15)) {
            return dice.pick(known);
        }
        Variant variant = depth < 0 ? type.variants().getFirst() : dice.pick(type.variants());
        Value.Node node = new Value.Node(
                variant,
                IntStream.range(0, variant.components().size())
                        .mapToObj(i -> of(variant.typeOf(i), depth - 1))
                        .toList());
        earlier.add(node);
        return node;
    }

    private BigInteger within(Type.Numeric type) {
        Span steps = type.steps();
        BigInteger count = steps.high().subtract(steps.low()).add(ONE);
        BigInteger step = switch (dice.between(0, 7)) {
            case 0 -> steps.low();
            case 1 -> steps.high();
            case 2, 3, 4 ->
                type.kind().isFloating()
                        ? real(type.kind()).shiftRight(type.shift())
                        : BigInteger.valueOf(dice.between(-2, 2))
                                .max(steps.low())
                                .min(steps.high());
            default -> steps.low().add(dice.bits(count.bitLength()).mod(count));
        };
        return step.shiftLeft(type.shift());
    }

    /** A number that is probably just outside its field. */
    private BigInteger beside(Type.Numeric type) {
        BigInteger number = dice.pick(List.of(
                type.steps().low().subtract(ONE).shiftLeft(type.shift()),
                type.steps().high().add(ONE).shiftLeft(type.shift()),
                within(type).flipBit(dice.between(0, Math.min(type.kind().bits(), 150) - 1)),
                type.kind().span().low(),
                type.kind().span().high()));
        return type.kind().span().contains(number) ? number : within(type);
    }

    /** The bits of a special value, or of a NaN with a payload. */
    private BigInteger real(Kind kind) {
        double special = dice.pick(REALS);
        BigInteger bits = kind.unbox(kind == Kind.FLOAT ? (Object) (float) special : (Object) special);
        return Double.isInfinite(special) && dice.percent(50) ? bits.or(dice.bits(kind.bits())) : bits;
    }

    private String text(int most) {
        return String.join("", dice.some(0, dice.between(0, most), _ -> dice.pick(LETTERS)));
    }

    /** A string that is sure to fit in some bytes. */
    private String shortText(int bytes) {
        String text = text(bytes);
        int needed = text.chars().map(c -> c < 0x80 ? 1 : c < 0x800 ? 2 : 3).sum();
        return needed <= bytes && !text.endsWith("\0") ? text : shortText(bytes);
    }
}
