package dev.inlay.processor.lower.handle;

import com.palantir.javapoet.ClassName;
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
        Program program) {
    /** The class of the handles that are known to be one variant. */
    public record View(ClassName name, String doc, List<Member> members) {}

    public HandleUnit withProgram(Program newProgram) {
        return new HandleUnit(layout, carrier, members, variants, views, array, newProgram);
    }
}
