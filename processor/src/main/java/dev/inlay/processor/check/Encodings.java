package dev.inlay.processor.check;

import dev.inlay.processor.declaration.Enums;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks that each fragment of a form has a width, a shift and a bias that suit its type. */
final class Encodings {
    private final String subject;
    private final Fragment fragment;
    private final List<Problem> problems;

    private Encodings(String subject, Fragment fragment, List<Problem> problems) {
        this.subject = subject;
        this.fragment = fragment;
        this.problems = problems;
    }

    static List<Problem> problems(Layout layout, Form form) {
        List<Problem> problems = new ArrayList<>();
        for (Fragment fragment : form.fragments()) {
            boolean isWhole =
                    layout.declared() != null && form.provenance().equals(Pattern.variable(fragment.variable()));
            String subject = isWhole ? "the layout " + layout : "in " + form.name() + ", " + fragment.variable();
            new Encodings(subject, fragment, problems)
                    .check(fragment.type(), fragment.encoding(), fragment.spot().width(), form.provenance());
        }
        return problems;
    }

    private void check(Type type, Encoding encoding, int width, Pattern provenance) {
        switch (encoding) {
            case Encoding.Numeric numeric
            when type.unboxed() instanceof Primitive primitive -> number(primitive, numeric, width);
            case Encoding.Numeric numeric -> bigInteger(numeric, width);
            case Encoding.Codes(var codes) -> codes((Type.EnumType) type, codes, width, provenance);
            case Encoding.Nested(var layout) -> nested(layout, width);
            case Encoding.Digit digit
            when !Layout.isFlat(digit.encoding()) ->
                report(
                        ErrorCode.STRATEGY_CANNOT_SERVE,
                        "has a pointer, which cannot be a digit of a number; use COMPACT");
            case Encoding.Digit digit -> check(type, digit.encoding(), digit.bits(), provenance);
            case Encoding.Inline inline -> element(type, inline.element());
            case Encoding.Counted counted -> element(type, counted.element());
        }
    }

    private void element(Type type, Encoding.Element element) {
        if (type instanceof Type.Sequence sequence) {
            check(sequence.element(), element.encoding(), element.bits(), Pattern.ANY);
        }
    }

    private void number(Primitive type, Encoding.Numeric numeric, int width) {
        String name = type.displayName();
        if (width == 0 || width > Long.SIZE) {
            badWidth("has " + width + " bits; give a primitive 1 to 64, or use BigInteger");
        } else if (numeric.shift() < 0 || numeric.shift() >= type.bits()) {
            badWidth("has shift = " + numeric.shift() + ", but " + name + " allows 0.." + (type.bits() - 1)
                    + "; pick one of those");
        } else if (numeric.signed() && (type.isFloating() || type == Primitive.BOOLEAN)) {
            badWidth("is a " + name + ", whose bits are not two's complement; remove signed");
        } else if (type.isFloating() && width + numeric.shift() < type.bits() - 1) {
            badWidth("has " + width + " bits, but a " + name + " needs " + type.bits()
                    + "; to keep only its high bits, give shift = " + (type.bits() - width));
        } else if (numeric.steps(type, width).isEmpty()) {
            badWidth("holds no " + name + " at all in " + width + " bits with bias = " + numeric.bias()
                    + "; change the bias, which is added before a value is stored");
        }
    }

    private void bigInteger(Encoding.Numeric numeric, int width) {
        if (width == 0) {
            badWidth("has 0 bits; give a BigInteger at least 1");
        } else if (numeric.shift() != 0 || numeric.bias() != 0) {
            badWidth("is a BigInteger, which cannot have a shift or a bias; remove them");
        }
    }

    private void codes(Type.EnumType type, Map<Integer, BigInteger> codes, int width, Pattern provenance) {
        if (width > Long.SIZE) {
            badWidth("has " + width + " bits; give an enum at most 64");
            return;
        }
        Map<BigInteger, String> owners = new HashMap<>();
        for (int ordinal : Enums.ordinals(type, fragment.variable(), provenance)) {
            String constant = type.displayName() + "." + type.constants().get(ordinal);
            BigInteger code = codes.get(ordinal);
            if (code == null) {
                report(
                        ErrorCode.VALUE_WITHOUT_FORM,
                        "has no code for " + constant + "; give it a constant of that name");
                return;
            }
            if (code.signum() < 0 || code.bitLength() > width) {
                int needed = codes.values().stream()
                        .mapToInt(BigInteger::bitLength)
                        .max()
                        .orElseThrow();
                report(
                        ErrorCode.ENUM_DOES_NOT_FIT,
                        "has " + width + (width == 1 ? " bit" : " bits") + ", which cannot hold the code " + code
                                + " of " + constant
                                + (code.signum() < 0 ? "; change the bias" : "; give it " + needed + " bits"));
                return;
            }
            String other = owners.put(code, constant);
            if (other != null) {
                report(
                        ErrorCode.ENUM_DOES_NOT_FIT,
                        "has the code " + code + " for both " + other + " and " + constant
                                + "; give each a @Tag of its own (a constant without one has its ordinal)");
                return;
            }
        }
    }

    private void nested(Layout layout, int width) {
        if (width >= layout.bits()) {
            return;
        }
        int needed = layout.forms().stream()
                .flatMap(each -> Stream.of(
                                each.conditions().stream().flatMap(Condition::spots),
                                each.blocks().stream().map(Block::address),
                                each.fragments().stream().map(Fragment::spot))
                        .flatMap(spots -> spots))
                .filter(spot -> spot.block() == null)
                .mapToInt(spot -> spot.mask().bitLength())
                .max()
                .orElse(0);
        if (width < needed) {
            badWidth(
                    "has " + width + " bits, but " + layout + " needs " + needed + "; widen it, or put it behind @Ptr");
        }
    }

    private void badWidth(String message) {
        report(ErrorCode.BAD_WIDTH, message);
    }

    private void report(ErrorCode code, String message) {
        problems.add(new Problem(code, fragment.origin(), subject + " " + message));
    }
}
