package dev.inlay.processor.lower.kernel;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.List;
import java.util.function.Consumer;

/** Reads and writes the elements of a caller's arrays, packed or primitive, and reads those of components. */
final class Elements {
    private final Frame frame;
    private final Code code;

    Elements(Frame frame) {
        this.frame = frame;
        this.code = frame.code();
    }

    /** The length of a sequence, as the int that {@code term} is. */
    Value length(Term term, Value sequence) {
        return new Choices(frame).apply(term, List.of(sequence), known -> {
            Expr length = count(known.getFirst());
            if (length.type().equals(IrType.LONG)) {
                code.require(
                        Exprs.le(length, Exprs.int64(Integer.MAX_VALUE)),
                        Fault.Kind.ARITHMETIC.saying(
                                "the length ", length, " is no int; only a for-each loop can walk so long an array"));
            }
            return new Value.Scalar(Primitive.INT, Exprs.convert(IrType.INT, length));
        });
    }

    Value load(Term.Element term) {
        Value sequence = frame.terms().value(term.sequence());
        Expr index = code.let("index", frame.terms().scalar(term.index()));
        return new Choices(frame).apply(term, List.of(sequence), known -> {
            check(known.getFirst(), index);
            return element(known.getFirst(), index);
        });
    }

    Value store(Term.Store term) {
        Value array = frame.terms().value(term.array());
        Expr index = code.let("index", frame.terms().scalar(term.index()));
        Value value = frame.terms().value(term.value());
        frame.pass().findings().change(term.array().type());
        new Choices(frame).each(List.of(array), known -> {
            if (!(known.getFirst() instanceof Value.Plain target)) {
                throw new Refusal(
                        ErrorCode.OUTSIDE_SUBSET,
                        term.origin(),
                        "a kernel cannot store into an array that is a component of a record, as a packed value never"
                                + " changes; store into an array that the caller passes");
            }
            check(target, index);
            store(target, index, value);
        });
        return value;
    }

    private void store(Value.Plain array, Expr index, Value value) {
        PackedArray rows = frame.packedArray(array);
        if (rows == null) {
            code.add(new Stmt.SetElement(array.object(), index, frame.read(value)));
        } else {
            Value element = value.type() instanceof DataType ? frame.cast(value, rows.layout()) : value;
            rows.store(frame.lowering(), code, Exprs.convert(IrType.LONG, index), element);
        }
    }

    /** Writes a loop over a sequence, for each of the sequences that it may be. */
    void forEach(Value sequence, Consumer<Value> body) {
        new Choices(frame).each(List.of(sequence), known -> {
            Value each = known.getFirst();
            Expr count =
                    each instanceof Value.Stored ? frame.lowering().sequences().prepare(code, each) : count(each);
            code.repeat(count, index -> body.accept(element(each, index)));
        });
    }

    /** A long for a packed array, and an int for any other. */
    private Expr count(Value sequence) {
        PackedArray rows = frame.packedArray(sequence);
        return rows == null ? frame.lowering().sequences().length(code, sequence) : rows.length();
    }

    private Value element(Value sequence, Expr index) {
        PackedArray rows = frame.packedArray(sequence);
        return rows == null
                ? frame.lowering().sequences().element(code, sequence, index)
                : rows.load(frame.lowering(), code, Exprs.convert(IrType.LONG, index));
    }

    private void check(Value sequence, Expr index) {
        if (frame.statements().isInBounds(sequence, index)) {
            return;
        }
        Expr length = count(sequence);
        Expr position = Exprs.convert((IrType.Scalar) length.type(), index);
        Fault fault = Fault.Kind.BAD_INDEX.saying("Index ", index, " out of bounds for length ", length);
        code.require(
                Exprs.and(Exprs.le(Exprs.int32(0), index), Exprs.lt(position, length)),
                ((Type.Sequence) sequence.type()).isList()
                        ? fault
                        : new Fault(
                                fault.kind(), ClassName.get(ArrayIndexOutOfBoundsException.class), fault.message()));
    }
}
