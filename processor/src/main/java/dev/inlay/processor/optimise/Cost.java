package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.List;

/** Rough measures by which passes choose between two ways of writing one thing. */
final class Cost {
    private Cost() {}

    /** The machine operations of an expression. */
    static int operations(Expr value) {
        int cost = ofNode(value);
        for (Expr operand : Walk.operands(value)) {
            cost += operations(operand);
        }
        return cost;
    }

    /** The machine operations of an expression without those of its operands. */
    static int ofNode(Expr value) {
        return switch (value) {
            case Var _, Expr.Const _ -> 0;
            case Expr.Extract(var word, var low, var width, var signed) ->
                low + width == Constants.width(word.type()) || (low == 0 && !signed) ? 1 : 2;
            case Expr.Apply apply when apply.op().divides() || apply.op() == Op.SQRT -> 20;
            default -> 1;
        };
    }

    /** The statements and the nodes of expressions in a list, at any depth. */
    static int size(List<Stmt> body) {
        int size = 0;
        for (Stmt statement : body) {
            size++;
            for (Expr operand : Walk.operands(statement)) {
                size += Walk.size(operand);
            }
            for (List<Stmt> inner : Flow.bodies(statement)) {
                size += size(inner);
            }
        }
        return size;
    }
}
