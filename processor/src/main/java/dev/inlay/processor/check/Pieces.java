package dev.inlay.processor.check;

import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Spot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks that the constants, pointers and fragments of a form lie inside their word or block, each on bits of its own. */
final class Pieces {
    /**
     * Something that takes bits.
     *
     * @param content the bits of the whole word or block if it is a constant, and else null
     */
    private record Claim(
            String name,
            Spot spot,
            BigInteger mask,
            boolean isPointer,
            @Nullable BigInteger content,
            Origin origin) {}

    private final Layout layout;
    private final Form form;
    private final List<Claim> claims = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private boolean overflows;

    private Pieces(Layout layout, Form form) {
        this.layout = layout;
        this.form = form;
    }

    static List<Problem> problems(Layout layout, Form form) {
        Pieces pieces = new Pieces(layout, form);
        form.constants().forEach(pieces::constant);
        form.within().ifPresent(within -> pieces.claim("the number", within.spot(), false, null, form.origin()));
        form.blocks().forEach(pieces::pointer);
        for (Fragment fragment : form.fragments()) {
            if (!(fragment.encoding() instanceof Encoding.Digit)) {
                boolean isPointer = fragment.encoding() instanceof Encoding.Counted;
                String name = (isPointer ? "the pointer of " : "") + fragment.variable();
                pieces.claim(name, fragment.spot(), isPointer, null, fragment.origin());
            }
        }
        return pieces.problems;
    }

    private void constant(Condition.Constant constant) {
        Spot spot = constant.spot();
        String name = "the @Tag or @Fixed value " + constant.value();
        if (constant.value().signum() < 0 || constant.value().bitLength() > spot.width()) {
            report(
                    ErrorCode.TAG_DOES_NOT_FIT,
                    form.origin(),
                    name + " does not fit " + where(spot.mask(), spot) + "; widen its place");
        }
        claim(name, spot, false, spot.deposit(constant.value()), form.origin());
    }

    private void pointer(Block block) {
        List<Fragment> held = form.fragments().stream()
                .filter(fragment -> block.equals(fragment.spot().block()))
                .toList();
        boolean isComponent = held.size() == 1 && form.fragments().size() > 1;
        claim(
                held.size() == 1 ? "the pointer to " + held.getFirst().variable() : "the pointer",
                block.address(),
                true,
                null,
                isComponent ? held.getFirst().origin() : form.origin());
    }

    private void claim(String name, Spot spot, boolean isPointer, @Nullable BigInteger content, Origin origin) {
        Claim claim = new Claim(name, spot, spot.mask(), isPointer, content, origin);
        int size = Numbering.of(layout, spot.block()).size();
        // Whatever follows a component that leaves the word leaves it too, and that is no news.
        if (claim.mask().bitLength() > size && !overflows) {
            overflows = true;
            report(
                    ErrorCode.OUT_OF_WORD,
                    origin,
                    name + " would take " + placeOf(spot) + ", but the word has only " + size
                            + " bits, numbered from 0; "
                            + (isPointer
                                    ? "give it a narrower slot with @Bits"
                                    : "narrow or move it, put it behind @Ptr")
                            + ", or widen the layout");
        }
        if (isPointer && spot.width() > Long.SIZE) {
            report(ErrorCode.BAD_WIDTH, origin, name + " has " + spot.width() + " bits; give it at most 64");
        }
        if (claim.mask().bitCount() != spot.width()) {
            report(
                    ErrorCode.OVERLAP,
                    origin,
                    name + " takes " + where(takenTwice(spot), spot) + " twice; list each bit once");
        }
        claims.stream()
                .flatMap(earlier -> clash(earlier, claim).stream())
                .findFirst()
                .ifPresent(problems::add);
        claims.add(claim);
    }

    private Optional<Problem> clash(Claim earlier, Claim later) {
        BigInteger shared = earlier.mask().and(later.mask());
        if (earlier.content() != null && later.content() != null) {
            shared = shared.and(earlier.content().xor(later.content()));
        }
        if (shared.signum() == 0
                || !Objects.equals(earlier.spot().block(), later.spot().block())) {
            return Optional.empty();
        }
        String bits = where(shared, later.spot());
        if (earlier.isPointer() == later.isPointer()) {
            return Optional.of(problem(
                    ErrorCode.OVERLAP,
                    later.origin(),
                    earlier.name() + " (" + placeOf(earlier.spot()) + ") and " + later.name() + " ("
                            + placeOf(later.spot()) + ") both take " + bits + "; move or narrow one of them"));
        }
        Claim pointer = earlier.isPointer() ? earlier : later;
        Claim thief = earlier.isPointer() ? later : earlier;
        return Optional.of(problem(
                ErrorCode.STEALS_POINTER_BITS,
                thief.origin(),
                thief.name() + " takes " + bits + ", but " + pointer.name() + " needs "
                        + where(pointer.mask(), pointer.spot())
                        + "; use its spare bits, or free more of them with a greater align or @Ptr(at = ...)"));
    }

    private static BigInteger takenTwice(Spot spot) {
        BigInteger once = BigInteger.ZERO;
        BigInteger twice = BigInteger.ZERO;
        for (BitRange piece : spot.pieces()) {
            twice = twice.or(once.and(piece.mask()));
            once = once.or(piece.mask());
        }
        return twice;
    }

    /** A whole spot, as the user would write it. */
    private String placeOf(Spot spot) {
        return (spot.width() == 1 ? "bit " : "bits ")
                + Numbering.of(layout, spot.block()).write(spot.pieces());
    }

    private String where(BigInteger mask, Spot spot) {
        return Numbering.of(layout, spot.block()).describe(mask) + (spot.block() == null ? "" : " of the block");
    }

    private void report(ErrorCode code, Origin origin, String message) {
        problems.add(problem(code, origin, message));
    }

    private Problem problem(ErrorCode code, Origin origin, String message) {
        return new Problem(code, origin, "in " + form.name() + ", " + message);
    }
}
