package dev.inlay.processor.lower.graph;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.Walks;
import dev.inlay.processor.match.Seat;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Starts walks. Each method names the root's step, which brings all the steps that it leads to into the program, and calls
 * the runtime's {@code Graphs}. A value here is a stored word, a part with a seat, or a carrier's choice of those.
 */
public final class GraphWalks implements Walks {
    /** The static method by which the class of a layout with pointers gives other classes its {@link #steps}. */
    public static final String STEPS = "$steps";

    /** What that method returns. */
    public static final IrType STEPS_TYPE = Hosts.typeOf(Cursor.runtime("Steps"));

    /** The start of a walk. */
    public static final ClassName START = Cursor.runtime("Start");

    private final Lowering lowering;

    public GraphWalks(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Whether the records of a flat layout print all of their value. If not, {@link #text} does. */
    public static boolean printsItself(Layout layout) {
        return ReadSteps.printsItself(layout);
    }

    /** The steps for the words of the layout whose class this program is. */
    public Expr steps(Layout layout) {
        NodeType type = NodeType.of(layout);
        List<Expr> steps = Stream.of(Operation.values())
                .map(operation -> switch (operation) {
                    case PACK -> new BuildSteps(lowering).pack(BuildSteps.slotOf(layout));
                    case UNPACK -> new UnpackSteps(lowering).step(type);
                    case COPY -> new BuildSteps(lowering).copy(type);
                    case SURVEY -> new SurveySteps(lowering).step(type);
                    case READ -> new ReadSteps(lowering).step(type);
                })
                .toList();
        return lowering.program().constant(STEPS, "allSteps", () -> Hosts.construct(Hosts.javaType(STEPS_TYPE), steps));
    }

    @Override
    public Expr pack(Code code, Expr object, Layout layout, Expr memory) {
        Expr step = new BuildSteps(lowering).pack(BuildSteps.slotOf(layout));
        return build(code, Hosts.callStatic(Hosts.typeOf(START), START, "ofObject", step, object), layout, memory);
    }

    /** A {@code List<long[]>} of the words for a list of plain objects, which may share parts with each other. */
    public Expr packAll(Code code, Expr objects, Layout layout, Expr memory) {
        TypeName words = ParameterizedTypeName.get(ClassName.get(List.class), ArrayTypeName.of(TypeName.LONG));
        Expr step = new BuildSteps(lowering).pack(BuildSteps.slotOf(layout));
        return code.let("words", graphs(Hosts.typeOf(words), "packAll", step, objects, memory));
    }

    @Override
    public Expr rebuild(Code code, Seat seat, Value.Stored word, Layout layout, Expr memory) {
        Value node = seat.in(word);
        Expr step = new BuildSteps(lowering).step(node, BuildSteps.slotOf(layout), memory.equals(word.memory()));
        return build(code, root(code, step, node), layout, memory);
    }

    private static Expr build(Code code, Expr root, Layout layout, Expr memory) {
        IrType word = IrType.word(layout.bits());
        return code.let("word", graphs(word, "build" + Cursor.noun(word), root, memory));
    }

    @Override
    public Expr unpack(Code code, Value.Stored word) {
        return object(code, word);
    }

    /** The plain object of a value. */
    public Expr object(Code code, Value value) {
        Expr root = root(code, value, new UnpackSteps(lowering)::step);
        return code.let(
                "value", Hosts.cast(Hosts.typeOf(value.type().javaType()), graphs(Hosts.OBJECT, "unpack", root)));
    }

    /** Checks a value, and for a part with a seat all of the word around it. */
    public void verify(Code code, Value value) {
        if (value instanceof Value.Choice choice) {
            lowering.matching().resolve(code, choice, IrType.BOOLEAN, each -> {
                verify(code, each);
                return Exprs.TRUE;
            });
        } else if (NodeType.holder(value).memory() == null) {
            lowering.verifying().whole(code, NodeType.holder(value));
        } else {
            code.evaluate(graphs(IrType.VOID, "verify", surveyRoot(code, NodeType.holder(value))));
        }
    }

    /** The size of the blocks that a word with pointers reaches, as a long. */
    public Expr blockBytes(Code code, Value.Stored word) {
        return code.let("bytes", graphs(IrType.LONG, "blockBytes", surveyRoot(code, word)));
    }

    public Expr equal(Code code, Value left, Value right) {
        return graphs(IrType.BOOLEAN, "equal", readRoot(code, left), readRoot(code, right));
    }

    public Expr hash(Code code, Value value) {
        return graphs(IrType.INT, "hash", readRoot(code, value));
    }

    public Expr text(Code code, Value value) {
        return graphs(Hosts.STRING, "text", readRoot(code, value));
    }

    private Expr surveyRoot(Code code, Value.Stored word) {
        return root(code, word, new SurveySteps(lowering)::step);
    }

    private Expr readRoot(Code code, Value value) {
        return root(code, value, new ReadSteps(lowering)::step);
    }

    private Expr root(Code code, Value value, Function<NodeType, Expr> steps) {
        return value instanceof Value.Choice choice
                ? lowering.matching().resolve(code, choice, Hosts.typeOf(START), each -> root(code, each, steps))
                : root(code, steps.apply(NodeType.of(value)), value);
    }

    /** The runtime's {@code Node} for a stored word, or a part that has a seat, under a step. */
    public static Expr root(Code code, Expr step, Value node) {
        Value.Stored holder = NodeType.holder(node);
        Expr heap = Objects.requireNonNullElse(holder.memory(), Exprs.zero(IrType.MEMORY));
        Expr bits = Places.word(code, holder.place());
        return code.let(
                "root",
                Hosts.callStatic(Hosts.typeOf(START), START, "of" + Cursor.noun(bits.type()), step, heap, bits));
    }

    private static Expr graphs(IrType result, String method, Expr... arguments) {
        return Hosts.callStatic(result, Cursor.runtime("Graphs"), method, arguments);
    }
}
