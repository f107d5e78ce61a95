package dev.inlay.llvm.print;

import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.spi.Crossing;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Prints the native side of the {@link Crossing}. What does not depend on the program is in {@code jni.ll}. */
final class JniPrinter {
    private static final Operand VALUES = new Operand("ptr", "%values");

    private final Plan plan;
    private final Crossing crossing;

    JniPrinter(Plan plan, Crossing crossing) {
        this.plan = plan;
        this.crossing = crossing;
    }

    /** The symbol under which the JVM looks for a method that has no overload (JNI specification, chapter 2). */
    static String symbol(String binaryClassName, String method) {
        StringBuilder symbol = new StringBuilder("Java_");
        (binaryClassName + "." + method).chars().forEach(c -> {
            if (c == '.') {
                symbol.append('_');
            } else if (c == '_') {
                symbol.append("_1");
            } else if (c < 0x80 && Character.isLetterOrDigit(c)) {
                symbol.append((char) c);
            } else {
                symbol.append("_0").append(HexFormat.of().toHexDigits((char) c));
            }
        });
        return symbol.toString();
    }

    /** The function that the JVM calls. */
    static String entry(String symbol) {
        String parameters = "(ptr %env, ptr %class, i32 %function, i64 %values, i64 %spans, i32 %count, ptr %arrays,"
                + " ptr %self)";
        Body body = new Body();
        body.end("ret " + body.value("i32", "call i32 @inlay.jni" + parameters));
        return body.define("dllexport signext i32 @" + symbol + parameters + " #0");
    }

    /** An adapter for each function that Java calls, and the table in which {@code jni.ll} finds them. */
    String adapters() {
        StringBuilder text = new StringBuilder();
        List<String> table = new ArrayList<>();
        for (Signature function : crossing.functions()) {
            String symbol = plan.symbol(function, Plan.Version.BASELINE) + ".jni";
            table.add("ptr " + symbol);
            text.append(adapter(function, symbol));
        }
        return text + "@inlay.adapters = private constant [" + table.size() + " x ptr] [" + String.join(", ", table)
                + "]\n\n";
    }

    /** Takes the arguments from the buffer, and leaves the result there. */
    private String adapter(Signature function, String symbol) {
        Body body = new Body();
        Failures failures = new Failures(body);
        ExprPrinter expressions = new ExprPrinter(body);
        failures.handle(
                () -> {
                    List<Operand> arguments = arguments(function, body, expressions);
                    Operand result = new CallPrinter(body, plan, failures).enter(function, VALUES, arguments);
                    if (result != null && function.result() instanceof IrType.Scalar) {
                        Var held = new Var("result", function.result());
                        expressions.bind(held, result);
                        body.store(expressions.print(Crossing.toWord(held)), VALUES);
                    }
                },
                () -> {});
        body.end("ret void");
        return body.define("internal void " + symbol + Body.list(List.of(Operand.CALL, VALUES)) + " #0");
    }

    private List<Operand> arguments(Signature function, Body body, ExprPrinter expressions) {
        List<Operand> arguments = new ArrayList<>();
        int position = crossing.outputs(function);
        for (IrType type : function.parameters()) {
            Operand address = body.element("i64", VALUES, Operand.i32(position));
            position += Crossing.words(type);
            arguments.add(
                    switch (type) {
                        case IrType.Wide _ -> address;
                        case IrType.Scalar _ -> {
                            Var word = new Var("word", IrType.LONG);
                            expressions.bind(word, body.load("i64", address));
                            yield expressions.print(Crossing.fromWord(type, word));
                        }
                        default -> body.load("ptr", address);
                    });
        }
        return arguments;
    }
}
