package dev.inlay.benchmarks.scan;

import com.google.flatbuffers.FlatBufferBuilder;
import com.google.flatbuffers.Struct;
import dev.inlay.benchmarks.harness.Trial;
import dev.inlay.benchmarks.sbe.CodeDecoder;
import dev.inlay.benchmarks.sbe.CodeEncoder;
import dev.inlay.samples.riscv.Reg;
import java.nio.ByteBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * The scan in FlatBuffers and in SBE. Neither has a union of inline values, so the fastest that they offer is a row of 8
 * bytes with a kind, three registers and an immediate.
 */
final class BySerializers {
    private static final int ROW = 8;

    private record Row(int kind, Reg a, Reg b, Reg c, int imm) {
        static Row of(int word) {
            return switch (PackedOp.ofBits(Integer.toUnsignedLong(word)).unpack()) {
                case Op.Add(var rd, var rs1, var rs2) -> new Row(0, rd, rs1, rs2, 0);
                case Op.Addi(var rd, var rs1, var imm) -> new Row(1, rd, rs1, Reg.X0, imm);
                case Op.Sw(var base, var source, var imm) -> new Row(2, base, source, Reg.X0, imm);
                case Op.Jal(var rd, var offset) -> new Row(3, rd, Reg.X0, Reg.X0, offset);
                case Op.Other _ -> new Row(4, Reg.X0, Reg.X0, Reg.X0, word);
            };
        }
    }

    /** The accessors that {@code flatc} gives a struct. */
    private static final class FlatRow extends Struct {
        FlatRow at(int position, ByteBuffer buffer) {
            __reset(position, buffer);
            return this;
        }

        int field(int index) {
            return bb.get(bb_pos + index);
        }

        int imm() {
            return bb.getInt(bb_pos + 4);
        }
    }

    private BySerializers() {}

    static Trial flatBuffers(int[] words) {
        FlatBufferBuilder builder = new FlatBufferBuilder(ROW * words.length + 64);
        builder.startVector(ROW, words.length, 4);
        for (int i = words.length - 1; i >= 0; i--) {
            Row row = Row.of(words[i]);
            builder.putInt(row.imm());
            builder.putByte(number(row.c()));
            builder.putByte(number(row.b()));
            builder.putByte(number(row.a()));
            builder.putByte((byte) row.kind());
        }
        builder.finish(builder.endVector());
        ByteBuffer buffer = builder.dataBuffer();
        int vector = buffer.position() + buffer.getInt(buffer.position());
        return new Trial(
                () -> {
                    FlatRow row = new FlatRow();
                    int count = 0;
                    for (int i = 0, length = buffer.getInt(vector); i < length; i++) {
                        row.at(vector + 4 + ROW * i, buffer);
                        count += fits(row.field(0), row.field(1), row.field(2), row.field(3), row.imm()) ? 1 : 0;
                    }
                    return count;
                },
                buffer.remaining());
    }

    static Trial sbe(int[] words) {
        UnsafeBuffer buffer = new UnsafeBuffer(ByteBuffer.allocateDirect(ROW * words.length + 64));
        CodeEncoder encoder = new CodeEncoder().wrap(buffer, 0);
        CodeEncoder.OpsEncoder ops = encoder.opsCount(words.length);
        for (int word : words) {
            Row row = Row.of(word);
            ops.next()
                    .kind((byte) row.kind())
                    .a(number(row.a()))
                    .b(number(row.b()))
                    .c(number(row.c()))
                    .imm(row.imm());
        }
        CodeDecoder decoder = new CodeDecoder();
        return new Trial(
                () -> {
                    int count = 0;
                    for (CodeDecoder.OpsDecoder op : decoder.wrap(
                                    buffer, 0, CodeDecoder.BLOCK_LENGTH, CodeDecoder.SCHEMA_VERSION)
                            .ops()) {
                        count += fits(op.kind(), op.a(), op.b(), op.c(), op.imm()) ? 1 : 0;
                    }
                    return count;
                },
                encoder.encodedLength());
    }

    private static boolean fits(int kind, int a, int b, int c, int imm) {
        return switch (kind) {
            case 0 -> a == b && a != 0 && c != 0;
            case 1 -> a == b && a != 0 && imm >= -32 && imm < 32;
            case 2 -> a >> 3 == 1 && b >> 3 == 1 && (imm & ~0x7c) == 0;
            case 3 -> a == 1 && imm >= -2048 && imm < 2048;
            default -> false;
        };
    }

    @SuppressWarnings("EnumOrdinal") // The ordinal is the register's number.
    private static byte number(Reg reg) {
        return (byte) reg.ordinal();
    }
}
