package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Passes the arguments of a helper in a {@link Frame} where they would take more slots than a method has. */
final class LongParameterLists {
    static final int MOST_SLOTS = 255;

    private final Map<String, Function> originals = new HashMap<>();

    private LongParameterLists() {}

    static Program run(Program program, int mostSlots) {
        LongParameterLists pass = new LongParameterLists();
        for (Function function : program.functions()) {
            if (Bytecode.slots(function.parameters()) > mostSlots
                    && !program.entries().contains(function.name())) {
                pass.originals.put(function.name(), function);
            }
        }
        return pass.originals.isEmpty() ? program : Rewrite.functions(program, pass::rewrite);
    }

    private Function rewrite(Function function) {
        List<Stmt> body = passFrames(function.body());
        if (!originals.containsKey(function.name())) {
            return function.withBody(body);
        }
        Frame frame = new Frame(function.parameters());
        return new Function(function.name(), frame.arrays(), function.result(), frame.rewrite(body));
    }

    private List<Stmt> passFrames(List<Stmt> body) {
        return Code.write(code -> body.forEach(statement -> {
            if (statement instanceof Stmt.Call call
                    && originals.containsKey(call.callee().name())) {
                passFrame(call, originals.get(call.callee().name()), code);
            } else {
                code.add(Rewrite.bodies(statement, this::passFrames));
            }
        }));
    }

    private static void passFrame(Stmt.Call call, Function callee, Code code) {
        Frame frame = new Frame(callee.parameters());
        frame.allocate(code);
        for (int i = 0; i < call.arguments().size(); i++) {
            frame.write(callee.parameters().get(i), call.arguments().get(i), code);
        }
        Signature signature = new Function(callee.name(), frame.arrays(), callee.result(), List.of()).signature();
        code.add(new Stmt.Call(call.result(), signature, List.<Expr>copyOf(frame.arrays())));
    }
}
