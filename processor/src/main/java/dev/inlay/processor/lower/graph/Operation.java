package dev.inlay.processor.lower.graph;

import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import java.util.Locale;

/** What a step does. The order is that of the components of the runtime's {@code Steps}. */
enum Operation {
    PACK("Builder"),
    UNPACK("Graph"),
    COPY("Copier"),
    SURVEY("Survey"),
    READ("Walk");

    private final String walk;

    Operation(String walk) {
        this.walk = walk;
    }

    /** The class of the walks that run it. */
    IrType walk() {
        return Hosts.typeOf(Cursor.runtime(walk));
    }

    /** Its name in generated code and in the runtime. */
    String verb() {
        return name().toLowerCase(Locale.ROOT);
    }
}
