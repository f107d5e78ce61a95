package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The variables of one function. An immutable one is only a name for its value; a mutable one has a cell. */
final class Locals {
    /** A holder with its variable. */
    final class Cell {
        private final Holder holder;
        private final Var variable;

        private Cell(Holder holder, String name) {
            this.holder = holder;
            this.variable = frame.code().variable(name, holder.nothing());
        }

        void set(Value value) {
            frame.code().assign(variable, holder.hold(frame, value));
        }

        Value get() {
            return holder.value(frame.surroundings(), frame.code().let(variable.hint(), variable));
        }
    }

    private final Frame frame;
    private final Map<Variable, Value> values = new HashMap<>();
    private final Map<Variable, Cell> cells = new HashMap<>();

    Locals(Frame frame) {
        this.frame = frame;
    }

    /** Declares a cell for what {@code variable} describes, on behalf of a node of the syntax tree. */
    Cell cell(Object node, Variable variable) {
        return new Cell(frame.pass().holder(frame.instance(), node, variable, picked(variable)), variable.name());
    }

    /** Declares a mutable variable. */
    void declare(Variable variable) {
        cells.put(variable, cell(variable, variable));
    }

    /** Gives a parameter its argument. */
    void receive(Variable parameter, Value argument) {
        if (parameter.mutable()) {
            declare(parameter);
            set(parameter, argument);
        } else {
            values.put(parameter, argument);
        }
    }

    /** Gives a variable a value. An immutable one reads nothing of it yet, so a part that goes unused costs nothing. */
    void set(Variable variable, Value value) {
        if (variable.mutable()) {
            Objects.requireNonNull(cells.get(variable)).set(value);
            return;
        }
        Optional<Holder> holder = picked(variable).map(frame.pass()::holder);
        Code code = frame.code();
        values.put(
                variable,
                holder.map(each -> each.value(frame.surroundings(), code.let(variable.name(), each.hold(frame, value))))
                        .orElseGet(() -> once(value, variable)));
    }

    /** As {@link #set}, but a scalar is computed now, and not wherever it is used. */
    void compute(Variable variable, Value value) {
        set(
                variable,
                Scalars.includes(variable.type())
                        ? new Value.Scalar(variable.type(), frame.code().let(variable.name(), frame.read(value)))
                        : value);
    }

    Value get(Variable variable) {
        return variable.mutable()
                ? Objects.requireNonNull(cells.get(variable)).get()
                : Objects.requireNonNull(values.get(variable));
    }

    private Optional<Layout> picked(Variable variable) {
        return variable.layout() == null ? Optional.empty() : frame.homes().carrying(variable);
    }

    /** A new value is built once, however often it is used. A record with no layout stays as its components. */
    private Value once(Value value, Variable variable) {
        if (!(value instanceof Value.Built built) || built.seated() != null) {
            return value;
        }
        if (((DataType) variable.type()).kind() != DataType.Kind.RECORD
                || frame.homes().declared(variable).isPresent()) {
            return frame.built(value, variable);
        }
        List<Value> components = new ArrayList<>();
        for (var component : built.variant().components()) {
            Value part = once(
                    built.components().get(components.size()),
                    Variable.temporary(component.name(), component.type(), variable.origin()));
            components.add(frame.terms().asComponent(part, component.type(), variable.origin()));
        }
        return new Value.Built(built.variant(), components);
    }
}
