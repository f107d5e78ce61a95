package dev.inlay.benchmarks.machine;

import dev.inlay.samples.machine.Code;
import dev.inlay.samples.machine.Instruction;
import java.util.ArrayList;
import java.util.List;

/**
 * A program as rows of four ints, for the contenders that cannot read records: the kind of instruction, two operands and
 * the row of the next. Row 0 is the end, and the last row is the start.
 */
final class Listing {
    private final List<Integer> cells = new ArrayList<>(List.of(0, 0, 0, 0));

    static int[] of(Code program) {
        Listing listing = new Listing();
        listing.add(program);
        return listing.cells.stream().mapToInt(Integer::intValue).toArray();
    }

    private int add(Code code) {
        if (!(code instanceof Code.Next(var instruction, var rest))) {
            return 0;
        }
        int next = add(rest);
        List<Integer> row = switch (instruction) {
            case Instruction.Load(var number) -> List.of(0, number, 0, next);
            case Instruction.Push _ -> List.of(1, 0, 0, next);
            case Instruction.Compute(var operator) ->
                List.of(2, List.of(Instruction.Operator.values()).indexOf(operator), 0, next);
            case Instruction.Test(var ifZero, var otherwise) -> List.of(3, add(ifZero), add(otherwise), next);
            case Instruction.Extend _ -> List.of(4, 0, 0, next);
            case Instruction.Search(var depth) -> List.of(5, depth, 0, next);
            case Instruction.PushScope _ -> List.of(6, 0, 0, next);
            case Instruction.PopScope _ -> List.of(7, 0, 0, next);
            case Instruction.Function(var body) -> List.of(8, add(body), 0, next);
            case Instruction.Recursive(var body) -> List.of(8, add(body), 1, next);
            case Instruction.Apply _ -> List.of(9, 0, 0, next);
        };
        cells.addAll(row);
        return cells.size() / 4 - 1;
    }
}
