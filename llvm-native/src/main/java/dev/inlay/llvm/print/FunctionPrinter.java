package dev.inlay.llvm.print;

import dev.inlay.llvm.prefetch.Hint;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import dev.inlay.processor.spi.Crossing;
import java.util.ArrayList;
import java.util.List;

/** Prints one version of one function, leaving the statements that nest or jump to a {@link ControlPrinter}. */
final class FunctionPrinter {
    /** What a function is printed as. */
    enum Role {
        WHOLE(""),
        /** Its {@link BaseCases} alone. For any other it fails, and says nothing. */
        BASE(".base"),
        /** One node of a {@link Fold}: it takes a queue first, and puts there what it would call itself with. */
        STEP(".step");

        private final String suffix;

        Role(String suffix) {
            this.suffix = suffix;
        }
    }

    private final Body body = new Body();
    private final ExprPrinter expressions = new ExprPrinter(body);
    private final Failures failures = new Failures(body);
    private final ControlPrinter control = new ControlPrinter(body, expressions, this::print);
    private final CallPrinter calls;
    private final Exit exit;
    private final Signature self;
    private final Role role;
    private final Plan.Version version;
    private final Crossing crossing;

    private FunctionPrinter(Signature self, Role role, Plan.Version version, Plan plan, Crossing crossing) {
        this.self = self;
        this.role = role;
        this.version = version;
        this.crossing = crossing;
        calls = new CallPrinter(body, plan, failures);
        exit = new Exit(body, self.result());
    }

    static String print(Function function, Role role, Plan.Version version, Plan plan, Crossing crossing) {
        Signature signature = function.signature();
        FunctionPrinter printer = new FunctionPrinter(signature, role, version, plan, crossing);
        String parameters = printer.declare(function.parameters());
        printer.printWhole(function.body());
        String inlining = role != Role.WHOLE ? " alwaysinline " : plan.hasLargeFrame(signature) ? " noinline " : " ";
        return printer.body.define("internal fastcc " + CallPrinter.returnType(function.result()) + " "
                + plan.symbol(signature, version) + role.suffix + parameters + inlining + version.attributes());
    }

    private String declare(List<Var> parameters) {
        List<Object> all = new ArrayList<>(role == Role.STEP ? List.of(CallPrinter.QUEUE) : List.of());
        all.add(Operand.CALL);
        if (self.result() instanceof IrType.Wide) {
            all.add(Exit.RESULT);
        }
        for (Var parameter : parameters) {
            Operand value = new Operand(Operand.typeOf(parameter.type()), "%p" + all.size());
            expressions.bind(parameter, value);
            // That a span can be read lets LLVM move those loads out of a loop that tests before it reads.
            boolean isSpan = parameter.type() instanceof IrType.Memory || parameter.type() instanceof IrType.ArrayOf;
            all.add(isSpan ? "ptr align 8 dereferenceable(40) " + value.text() : value);
        }
        return Body.list(all);
    }

    private void printWhole(List<Stmt> statements) {
        failures.handle(
                () -> {
                    if (role == Role.WHOLE) {
                        calls.begin(self);
                    }
                    print(statements);
                },
                exit::fail);
        exit.finish();
    }

    private void print(List<Stmt> statements) {
        for (Stmt statement : statements) {
            if (role == Role.BASE && !BaseCases.admit(statement)) {
                failures.pass();
                return;
            }
            print(statement);
        }
    }

    private void print(Stmt statement) {
        switch (statement) {
            case Stmt.Let(var variable, var value) -> expressions.declare(variable, value);
            case Stmt.Assign(var variable, var value) -> expressions.assign(variable, value);
            case Stmt.SetWord(var wide, var index, var value) ->
                body.store(expressions.print(value), expressions.word(wide, index));
            case Stmt.SetElement(var array, var index, var value) -> {
                String type = ExprPrinter.storedType(value.type());
                body.store(body.cast("zext", expressions.print(value), type), expressions.address(type, array, index));
            }
            case Stmt.Store store -> store(store);
            case Stmt.Allocate allocate -> allocate(allocate);
            case Stmt.Undoable undoable -> undoable(undoable);
            case Stmt.Call call -> call(call);
            case Stmt.Return(var value) -> exit.leave(value == null ? null : expressions.print(value));
            case Stmt.Fail fail -> fail(fail);
            case Stmt.If branch -> control.print(branch);
            case Stmt.Switch choice -> control.print(choice);
            case Stmt.Block block -> control.print(block);
            case Stmt.Loop loop -> control.print(loop);
            case Stmt.For loop -> control.print(loop);
            case Stmt.Break(var label) -> control.leave(label);
            case Stmt.Continue(var label) -> control.repeat(label);
            case Stmt.Evaluate _ -> throw new IllegalArgumentException("native code has no host operation");
        }
    }

    private void store(Stmt.Store store) {
        Operand span = expressions.print(store.memory());
        body.seldom(body.call("i1", "inlay.is.read.only", span), () -> {
            failures.show(0, body.cast("ptrtoint", span, "i64"));
            failures.fail(Failures.Inherent.READ_ONLY);
        });
        Operand value = body.resize(expressions.print(store.value()), store.bytes() * Byte.SIZE, false);
        body.store(
                expressions.inOrder(value, store.bigEndian()),
                expressions.address("i8", store.memory(), store.offset()));
    }

    private void allocate(Stmt.Allocate allocate) {
        Operand offset = body.call(
                "i64",
                "inlay.allocate",
                Operand.CALL,
                expressions.print(allocate.memory()),
                expressions.print(allocate.bytes()),
                Operand.i64(allocate.align()),
                Operand.i64(allocate.reach()));
        body.seldom(
                body.compare("icmp eq", offset, offset.constant(0)), () -> failures.fail(Failures.Inherent.NO_ROOM));
        expressions.bind(allocate.offset(), offset);
    }

    private void undoable(Stmt.Undoable undoable) {
        Operand span = expressions.print(undoable.memory());
        Operand mark = body.call("i64", "inlay.limit", span);
        failures.handle(() -> print(undoable.body()), () -> {
            body.run("inlay.release", span, mark);
            failures.pass();
        });
    }

    private void call(Stmt.Call call) {
        List<Operand> arguments =
                call.arguments().stream().map(expressions::print).toList();
        Hint hint = Hint.calledBy(call).orElse(null);
        if (hint != null) {
            body.run(hint.symbol(), arguments.toArray(Operand[]::new));
            return;
        }
        Operand result = role == Role.STEP
                ? calls.push(self, version, arguments)
                : calls.call(self, call.callee(), version, arguments);
        Var variable = call.result();
        if (variable != null && result != null) {
            expressions.bind(variable, result);
        }
    }

    private void fail(Stmt.Fail fail) {
        List<Expr> shown = Walk.operands(fail);
        for (int i = 0; i < shown.size(); i++) {
            failures.show(i, expressions.print(Crossing.toWord(shown.get(i))));
        }
        failures.fail(fail.fault().kind(), crossing.site(fail));
    }
}
