package dev.inlay.processor.match;

import java.util.List;

/**
 * Compiles rows whose shared graph would explode, as a chain of small graphs whose size is the sum of theirs. A row that
 * explodes by itself is split into one for each of its alternatives.
 */
final class InTurn {
    private final Decisions decisions;
    private final Budget budget;
    private final Fusion fusion;

    InTurn(Decisions decisions, Budget budget) {
        this.decisions = decisions;
        this.budget = budget;
        this.fusion = new Fusion(decisions);
    }

    Decision compile(List<Row> rows, Decision miss) {
        Decision nextRow = miss;
        Decision nextArm = miss;
        int arm = -1;
        for (Row row : rows.reversed()) {
            if (row.arm() != arm) {
                arm = row.arm();
                nextArm = nextRow;
            }
            nextRow = link(row, nextRow, nextArm);
        }
        return nextRow;
    }

    /** A row is fused before the one above is linked to it, which could else share a first test with it and spoil both. */
    private Decision link(Row row, Decision nextRow, Decision nextArm) {
        List<Row> parts = row.split();
        try {
            Budget share = parts.size() > 1 ? budget.forOneRow() : budget;
            return fusion.fuse(new Matrix(decisions, share, nextRow, nextArm).compile(List.of(row)));
        } catch (Budget.Spent spent) {
            if (parts.size() <= 1) {
                throw spent;
            }
            Decision next = nextRow;
            for (Row part : parts.reversed()) {
                next = link(part, next, nextArm);
            }
            return next;
        }
    }
}
