package dev.inlay.samples.packets;

import dev.inlay.annotations.BitOrder;
import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Endian;
import dev.inlay.annotations.Layout;

/** The fixed part of an IPv4 header (RFC 791). {@code words} is its length with options, in units of 32 bits. */
@Layout(bits = 160, endian = Endian.BIG, bitOrder = BitOrder.MSB_FIRST)
public record Ipv4(
        @Bits(4) int version,
        @Bits(4) int words,
        @Bits(8) int service,
        @Bits(16) int length,
        @Bits(16) int id,
        boolean reserved,
        boolean dontFragment,
        boolean moreFragments,
        @Bits(value = 13, shift = 3) int fragmentOffset,
        @Bits(8) int timeToLive,
        @Bits(8) int protocol,
        @Bits(16) int checksum,
        @Bits(32) long source,
        @Bits(32) long destination) {}
