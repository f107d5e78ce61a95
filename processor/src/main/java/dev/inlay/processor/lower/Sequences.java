package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.add;
import static dev.inlay.processor.ir.Exprs.convert;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;
import static dev.inlay.processor.ir.Exprs.mul;
import static dev.inlay.processor.ir.Exprs.sub;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Source;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.List;

/** Reads arrays, lists and strings, stored or plain. The elements of a string are its WTF-8 bytes. */
public final class Sequences {
    /** The longest array that every JVM can make. */
    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private record Length(Value sequence) {}

    private record Contents(Value sequence) {}

    private final Lowering lowering;

    Sequences(Lowering lowering) {
        this.lowering = lowering;
    }

    /** How many elements there are, as a stable int. For a stored sequence they are then known to be in bounds. */
    public Expr length(Code code, Value sequence) {
        return code.once(new Length(sequence), () -> code.let("length", measure(code, Forms.unwrapped(sequence))));
    }

    private Expr measure(Code code, Value sequence) {
        if (sequence instanceof Value.Plain plain) {
            Expr array = array(code, plain);
            return array.type() instanceof IrType.ArrayOf
                    ? new Expr.Length(array)
                    : Hosts.field(IrType.INT, array, "length");
        }
        Value.Stored stored = (Value.Stored) sequence;
        if (stored.encoding() instanceof Encoding.Inline inline) {
            return sequence.type() == Type.Builtin.STRING ? unpadded(code, stored, inline) : int32(inline.length());
        }
        Encoding.Counted counted = (Encoding.Counted) stored.encoding();
        Source.Bytes head = new Source.Bytes(target(stored), counted.bigEndian(), counted.start());
        Place header = Place.of(head, counted.countBytes());
        int shift = counted.header().shift();
        int granule = counted.header().granule();
        Expr count = code.let("count", Places.bits(code, header.range(shift, Long.SIZE)));
        Expr room = sub(new Expr.Limit(stored.heap()), add(offset(code, stored), int64(counted.start())));
        Expr bytes = mul(count, int64(granule > 0 ? granule : counted.element().stride() / Byte.SIZE));
        String name = sequence.type().displayName();
        code.require(
                Exprs.and(
                        Exprs.within(count, Math.min(granule, 1), LONGEST / Math.max(granule, 1)),
                        Exprs.le(bytes, room)),
                Fault.Kind.MALFORMED.saying("a " + name + " with the count ", count, " does not fit the heap"));
        Fault damaged = Fault.Kind.MALFORMED.saying("the block of a " + name + " is damaged");
        code.require(
                Places.holds(
                        code,
                        header.range(0, shift),
                        BigInteger.valueOf(counted.header().tag())),
                damaged);
        if (granule == 0) {
            return convert(IrType.INT, count);
        }
        Expr last = sub(bytes, int64(1));
        Expr zeros = code.let(
                "zeros",
                new Expr.Load(stored.heap(), add(add(offset(code, stored), int64(counted.start())), last), 1, false));
        code.require(Exprs.lt(zeros, int64(granule)), damaged);
        return convert(IrType.INT, sub(last, zeros));
    }

    /** The length of an inline string: up to its last byte that is not zero. */
    private Expr unpadded(Code code, Value.Stored text, Encoding.Inline inline) {
        Var length = code.variable("length", int32(0));
        code.repeat(
                int32(inline.length()),
                i -> code.when(Exprs.ne(byteAt(code, text, i), int32(0)), () -> code.assign(length, add(i, int32(1)))));
        return length;
    }

    /** Where the block of a sequence behind a pointer starts. */
    public static Expr offset(Code code, Value.Stored sequence) {
        return Pointers.follow(code, target(sequence), ((Encoding.Counted) sequence.encoding()).start());
    }

    /** The size of the block that holds {@code length} elements, an int, padding included. */
    public static Expr blockBytes(Encoding.Counted counted, Expr length) {
        int align = counted.pointer().align();
        return Exprs.and(add(contentBytes(counted, length), int64(counted.start() + align - 1L)), int64(-align));
    }

    /** The bytes of the elements, and of the padding that the count includes. */
    static Expr contentBytes(Encoding.Counted counted, Expr length) {
        int granule = counted.header().granule();
        Expr elements =
                mul(convert(IrType.LONG, length), int64(counted.element().stride() / Byte.SIZE));
        return granule == 0 ? elements : add(Exprs.or(elements, int64(granule - 1)), int64(1));
    }

    private static Source.Pointed target(Value.Stored sequence) {
        return new Source.Pointed(
                sequence.heap(), sequence.place(), ((Encoding.Counted) sequence.encoding()).pointer());
    }

    /** The element at an int index that is known to be below the {@link #length}. */
    public Value element(Code code, Value sequence, Expr index) {
        Type type = Slot.elementOf(sequence.type());
        if (sequence instanceof Value.Plain plain) {
            return plainElement(code, plain, type, index);
        }
        Value.Stored stored = (Value.Stored) Forms.unwrapped(sequence);
        Encoding.Element element = Slot.elementOf(stored.encoding());
        Place place;
        if (stored.encoding() instanceof Encoding.Counted counted) {
            int bytes = element.stride() / Byte.SIZE;
            Expr first = add(offset(code, stored), int64(counted.start()));
            Expr at = code.let("at", add(first, mul(convert(IrType.LONG, index), int64(bytes))));
            place = Place.of(new Source.Bytes(new Source.At(stored.heap(), at), counted.bigEndian(), bytes), bytes);
        } else {
            place = new InlineElements(code, (Encoding.Inline) stored.encoding()).get(words(code, stored), index);
        }
        return new Value.Stored(type, element.encoding(), place.resize(element.bits()), stored.memory());
    }

    private Value plainElement(Code code, Value.Plain sequence, Type type, Expr index) {
        Expr array = array(code, sequence);
        if (array.type() instanceof IrType.ArrayOf) {
            return new Value.Scalar(type, code.let("element", new Expr.Element(array, index)));
        }
        Value.Handles handles = sequence.handles();
        Face face = new Face(type, handles == null ? null : handles.layout());
        IrType held = Hosts.typeOf(face.javaType());
        Expr object = ((Type.Sequence) sequence.type()).isList()
                ? Hosts.cast(held, new Expr.Host(Hosts.OBJECT, new HostOp.Index(), List.of(array, index)))
                : new Expr.Host(held, new HostOp.Index(), List.of(array, index));
        return lowering.faces().in(code, face, object, "an element", handles == null ? null : handles.memory());
    }

    /** Makes ready, outside a loop, what each round's {@link #element} would otherwise compute again. */
    public Expr prepare(Code code, Value sequence) {
        if (Forms.unwrapped(sequence) instanceof Value.Stored stored && stored.encoding() instanceof Encoding.Inline) {
            words(code, stored);
        }
        return length(code, sequence);
    }

    private static Expr words(Code code, Value.Stored inline) {
        InlineElements elements = new InlineElements(code, (Encoding.Inline) inline.encoding());
        return code.once(new Contents(inline), () -> elements.spread(inline.place()));
    }

    /** A plain sequence as an array. A list is copied, as its own {@code get} may be slow. */
    private static Expr array(Code code, Value.Plain plain) {
        return code.once(new Contents(plain), () -> {
            Expr object = Plains.evaluate(code, plain);
            if (!(plain.type() instanceof Type.Sequence sequence)) {
                IrType bytes = new IrType.ArrayOf(Primitive.BYTE);
                return code.let("bytes", Hosts.callStatic(bytes, Hosts.internal("Wtf8"), "encode", object));
            }
            IrType objects = Hosts.typeOf(ArrayTypeName.of(ClassName.OBJECT));
            return sequence.isList() ? code.let("elements", Hosts.call(objects, object, "toArray")) : object;
        });
    }

    /** Whether two strings are equal. */
    public Expr sameText(Code code, Value left, Value right) {
        Expr length = length(code, right);
        Var same = code.variable("same", Exprs.eq(length(code, left), length));
        code.when(same, () -> {
            prepare(code, left);
            prepare(code, right);
            code.block(
                    "compare",
                    done -> code.repeat(
                            length,
                            i -> code.when(Exprs.ne(byteAt(code, left, i), byteAt(code, right, i)), () -> {
                                code.assign(same, Exprs.FALSE);
                                code.leave(done);
                            })));
        });
        return code.let("same", same);
    }

    Expr byteAt(Code code, Value text, Expr index) {
        return convert(IrType.INT, lowering.scalars().read(code, element(code, text, index)));
    }
}
