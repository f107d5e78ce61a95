package dev.inlay.processor.lower;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.ir.ProgramBuilder;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Layouts;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The operations on values, for one program. Each writes its statements to the {@code Code} that it is given, and adds
 * to the program the helper functions that it needs. None emits a host operation unless it meets a plain value or a
 * face, or the lowering has {@link Walks}.
 */
public final class Lowering {
    private final ProgramBuilder program;
    private final Layouts layouts;
    private final Origin origin;
    private final @Nullable ClassName owner;
    private final @Nullable Function<Lowering, Walks> makeWalks;
    private final Map<Layout, Carrier> carriers = new HashMap<>();
    private final Writing writing = new Writing(this, false);
    private final Writing normalising = new Writing(this, true);
    private @Nullable Walks walks;

    private Lowering(
            ProgramBuilder program,
            Layouts layouts,
            Origin origin,
            @Nullable ClassName owner,
            @Nullable Function<Lowering, Walks> makeWalks) {
        this.program = program;
        this.layouts = layouts;
        this.origin = origin;
        this.owner = owner;
        this.makeWalks = makeWalks;
    }

    /** For functions that every back end can print. {@code origin} is where a passed limit is reported. */
    public static Lowering portable(ProgramBuilder program, Layouts layouts, Origin origin) {
        return new Lowering(program, layouts, origin, null, null);
    }

    /** For the methods of the generated class {@code owner}, which never recurse as deep as the data. */
    public static Lowering inClass(
            ClassName owner, ProgramBuilder program, Layouts layouts, Origin origin, Function<Lowering, Walks> walks) {
        return new Lowering(program, layouts, origin, owner, walks);
    }

    public ProgramBuilder program() {
        return program;
    }

    public Layouts layouts() {
        return layouts;
    }

    public Origin origin() {
        return origin;
    }

    /** Whether the program is the handle class of {@code layout}. */
    public boolean isHandleOf(Layout layout) {
        Layout.Declared declared = layout.declared();
        return declared != null && declared.handle().equals(owner);
    }

    public boolean hasWalks() {
        return makeWalks != null;
    }

    public Walks walks() {
        if (walks == null) {
            walks = Objects.requireNonNull(makeWalks, "portable code has no walks")
                    .apply(this);
        }
        return walks;
    }

    public Matching matching() {
        return new Matching(this);
    }

    public Scalars scalars() {
        return new Scalars(this);
    }

    public Sequences sequences() {
        return new Sequences(this);
    }

    /** Writes values, copying bits that are already encoded as they should be. */
    public Writing writing() {
        return writing;
    }

    /**
     * Writes values afresh, so that equal values of a flat layout get equal words: every code is checked, the form is
     * chosen again, and every NaN becomes the same one.
     */
    public Writing normalising() {
        return normalising;
    }

    public Padding padding() {
        return new Padding(this);
    }

    public Verifying verifying() {
        return new Verifying(this);
    }

    public Plains plains() {
        return new Plains(this);
    }

    public Faces faces() {
        return new Faces(this);
    }

    public Handles handles() {
        return new Handles(this);
    }

    public Carrier carrier(Layout layout) {
        return carriers.computeIfAbsent(layout, _ -> new Carrier(this, layout));
    }
}
