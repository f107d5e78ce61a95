package dev.inlay.processor.model;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.ArrayLayout;
import dev.inlay.processor.diagnostic.Origin;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the bits of one type go. Layouts refer to each other in cycles, so one is made first and {@linkplain #define
 * defined} once afterwards. A layout is equal only to itself.
 */
public final class Layout {
    /**
     * What a user's {@code @Layout} adds to a layout. One that Inlay makes for a component has none.
     *
     * @param declaration the annotated type
     * @param handle the generated class
     * @param isPublic whether the generated class is
     * @param converts the declarations of the layouts that it converts from and to
     * @param arrays how the elements of its arrays lie
     */
    public record Declared(
            ClassName declaration, ClassName handle, boolean isPublic, List<ClassName> converts, ArrayLayout arrays) {
        public Declared {
            converts = List.copyOf(converts);
        }
    }

    /**
     * What messages and pictures need, and the bits do not.
     *
     * @param msbFirst whether the user numbers bits from the most significant
     * @param notes what a strategy chose, and why
     */
    public record Legend(boolean msbFirst, List<String> notes) {
        public static final Legend NONE = new Legend(false, List.of());

        public Legend {
            notes = List.copyOf(notes);
        }
    }

    private final Type type;
    private final int bits;
    private final boolean bigEndian;
    private final @Nullable Declared declared;
    private final Origin origin;
    private @Nullable List<Form> forms;
    private Legend legend = Legend.NONE;
    private @Nullable Boolean flat;

    public Layout(Type type, int bits, boolean bigEndian, @Nullable Declared declared, Origin origin) {
        this.type = type;
        this.bits = bits;
        this.bigEndian = bigEndian;
        this.declared = declared;
        this.origin = origin;
    }

    /** Gives the layout its forms, in the order in which a constructor tries them. */
    public void define(List<Form> forms) {
        define(forms, Legend.NONE);
    }

    public void define(List<Form> forms, Legend legend) {
        if (this.forms != null) {
            throw new IllegalStateException(this + " is already defined");
        }
        this.forms = List.copyOf(forms);
        this.legend = legend;
    }

    public Legend legend() {
        return legend;
    }

    /** A data type; or any other type, whose layout has one form with the whole value as its fragment. */
    public Type type() {
        return type;
    }

    /** The width of the word. */
    public int bits() {
        return bits;
    }

    /** The whole bytes that the word takes in memory. */
    public int bytes() {
        return Math.ceilDiv(bits, Byte.SIZE);
    }

    /** The byte order of the word and of its forms' blocks. */
    public boolean bigEndian() {
        return bigEndian;
    }

    public @Nullable Declared declared() {
        return declared;
    }

    /** How the elements of its arrays lie. */
    public ArrayLayout arrays() {
        return declared == null ? ArrayLayout.ROWS : declared.arrays();
    }

    public Origin origin() {
        return origin;
    }

    public List<Form> forms() {
        return Objects.requireNonNull(forms, "the layout is not defined yet");
    }

    /** Its name in messages: the declaration's, or else the type's. */
    public String name() {
        return declared == null ? type.displayName() : declared.declaration().simpleName();
    }

    /** Whether it has no name and tests no bit, and only moves the bits of a whole value. */
    public boolean isWrapper() {
        return declared == null
                && forms().size() == 1
                && forms().getFirst().provenance() instanceof Pattern.Bind
                && forms().getFirst().conditions().stream()
                        .flatMap(Condition::spots)
                        .allMatch(spot -> spot.width() == 0);
    }

    /** Whether no value of it has a pointer. Ask only once the layout is known to have a finite size. */
    public boolean isFlat() {
        if (flat == null) {
            flat = forms().stream().allMatch(form -> form.blocks().isEmpty())
                    && forms().stream()
                            .flatMap(form -> form.fragments().stream())
                            .allMatch(fragment -> isFlat(fragment.encoding()));
        }
        return flat;
    }

    /** Whether an encoding has no pointer. */
    public static boolean isFlat(Encoding encoding) {
        return switch (encoding) {
            case Encoding.Numeric _, Encoding.Codes _, Encoding.Digit _ -> true;
            case Encoding.Nested nested -> nested.layout().isFlat();
            case Encoding.Inline inline -> isFlat(inline.element().encoding());
            case Encoding.Counted _ -> false;
        };
    }

    @Override
    public String toString() {
        return name();
    }
}
