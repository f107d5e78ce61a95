package dev.inlay.processor.lower.handle;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.model.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a layout's class contains.
 *
 * @param carrier the type of the field that handles and views keep their bits in
 * @param variants the sealed interface of the views; null unless the type is sealed
 * @param array the members of the class of arrays
 */
public record HandleUnit(
        Layout layout,
        IrType carrier,
        List<Member> members,
        @Nullable ClassName variants,
        List<View> views,
        List<Member> array,
        Codec codec,
        Program program) {
    /** The class of the handles that are known to be one variant. */
    public record View(ClassName name, String doc, List<Member> members) {}

    /**
     * The class that tells the runtime how to save and open.
     *
     * @param arguments the constants that its superclass is made with
     */
    public record Codec(ClassName name, TypeName superclass, List<Object> arguments, List<Member> members) {
        /** The field with its one instance. */
        public static final String INSTANCE = "INSTANCE";
    }

    public HandleUnit withProgram(Program newProgram) {
        return new HandleUnit(layout, carrier, members, variants, views, array, codec, newProgram);
    }
}
