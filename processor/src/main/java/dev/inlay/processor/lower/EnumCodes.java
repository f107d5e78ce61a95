package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.convert;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;
import static java.util.stream.Collectors.joining;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Clause;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Passes between an enum's ordinals and its codes: by one addition where they run in step, and else by a match. */
final class EnumCodes {
    private record Decoder(Type type, Encoding.Codes codes, int width) {}

    private record Encoder(Type type, Encoding.Codes codes) {}

    private final Lowering lowering;
    private final Encoding.Codes encoding;
    private final SortedMap<Integer, BigInteger> codes;

    EnumCodes(Lowering lowering, Encoding.Codes encoding) {
        this.lowering = lowering;
        this.encoding = encoding;
        this.codes = encoding.codes();
    }

    Expr decode(Code code, Value.Stored stored) {
        int width = stored.place().width();
        Expr bits = code.let("code", Places.bits(code, stored.place()));
        if (runInStep()) {
            if (!Interval.ofWidth(width, false).size().equals(BigInteger.valueOf(codes.size()))) {
                code.require(Scalars.within(bits, ordinals().plus(distance())), Scalars.malformed(code, stored));
            }
            return convert(IrType.INT, Exprs.sub(bits, int64(distance().longValue())));
        }
        Var given = new Var("code", IrType.LONG);
        Value value = new Value.Stored(stored.type(), encoding, Place.of(given, width), null);
        Signature decoder = lowering.program()
                .helper(
                        new Decoder(stored.type(), encoding, width),
                        "decode" + stored.type().displayName(),
                        List.of(given),
                        IrType.INT,
                        body -> eachConstant(body, value, (arm, _) -> body.returning(int32(ordinal(arm)))));
        return code.call("ordinal", decoder, List.of(bits));
    }

    Expr encode(Code code, Expr ordinal, Slot slot, Fault.Kind misfit) {
        List<String> names = ((Type.EnumType) slot.type()).constants();
        if (codes.size() < names.size()) {
            Pattern held =
                    new Pattern.Or(codes.keySet().stream().map(Pattern::literal).toList());
            code.require(
                    lowering.matching().test(code, new Value.Scalar(slot.type(), ordinal), held),
                    misfit.saying(
                            slot.name() + " has the ordinal ",
                            ordinal,
                            codes.keySet().stream()
                                    .map(names::get)
                                    .collect(joining(", ", ", but its field holds only ", ""))));
        }
        if (runInStep()) {
            return code.let(
                    "code",
                    Exprs.add(convert(IrType.LONG, ordinal), int64(distance().longValue())));
        }
        Var given = new Var("ordinal", IrType.INT);
        List<BigInteger> inOrder = List.copyOf(codes.values());
        Signature encoder = lowering.program()
                .helper(
                        new Encoder(slot.type(), encoding),
                        "encode" + slot.type().displayName(),
                        List.of(given),
                        IrType.LONG,
                        body -> eachConstant(
                                body,
                                new Value.Scalar(slot.type(), given),
                                (arm, _) ->
                                        body.returning(int64(inOrder.get(arm).longValue()))));
        return code.call("code", encoder, List.of(ordinal));
    }

    /** A match with one arm for each constant that has a code. */
    private void eachConstant(Code code, Value value, Arms arms) {
        List<Clause> clauses = codes.keySet().stream()
                .map(ordinal -> Clause.of(Pattern.literal(ordinal)))
                .toList();
        lowering.matching().match(code, List.of(value), clauses, arms);
    }

    private int ordinal(int arm) {
        return codes.keySet().stream().skip(arm).findFirst().orElseThrow();
    }

    private boolean runInStep() {
        return !codes.isEmpty()
                && ordinals().size().intValue() == codes.size()
                && codes.entrySet().stream().allMatch(each -> distance(each).equals(distance()));
    }

    private Interval ordinals() {
        return Interval.of(codes.firstKey(), codes.lastKey());
    }

    private BigInteger distance() {
        return distance(codes.firstEntry());
    }

    private static BigInteger distance(Map.Entry<Integer, BigInteger> constant) {
        return constant.getValue().subtract(BigInteger.valueOf(constant.getKey()));
    }
}
