package dev.inlay.samples.packets;

import dev.inlay.annotations.BitOrder;
import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Endian;
import dev.inlay.annotations.Layout;

/** The fixed part of a TCP header (RFC 9293). Four reserved bits follow {@code words}. */
@Layout(bits = 160, endian = Endian.BIG, bitOrder = BitOrder.MSB_FIRST)
public record Tcp(
        @Bits(16) int sourcePort,
        @Bits(16) int destinationPort,
        @Bits(32) long sequence,
        @Bits(32) long acknowledged,
        @Bits(4) int words,
        @Bits(at = "104:111") Flags flags,
        @Bits(at = "112:127") int window,
        @Bits(at = "128:143") int checksum,
        @Bits(at = "144:159") int urgentPointer) {
    /** A record with no layout of its own is its components in order. */
    public record Flags(
            boolean cwr, boolean ece, boolean urg, boolean ack, boolean psh, boolean rst, boolean syn, boolean fin) {}
}
