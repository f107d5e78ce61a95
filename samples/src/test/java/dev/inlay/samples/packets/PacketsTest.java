package dev.inlay.samples.packets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import dev.inlay.testing.Tool;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bytes come from the C library's own structs for these headers. */
class PacketsTest {
    private static final String PROGRAM = """
            #include <arpa/inet.h>
            #include <netinet/ip.h>
            #include <netinet/tcp.h>
            #include <stdio.h>

            int main(void) {
                struct { struct ip ip; struct tcphdr tcp; } packet = {
                    {.ip_v = 4, .ip_hl = 5, .ip_tos = 0xb8, .ip_len = htons(40), .ip_id = htons(54321),
                     .ip_off = htons(IP_DF | 185), .ip_ttl = 200, .ip_p = IPPROTO_TCP, .ip_sum = htons(0x9c01),
                     .ip_src = {inet_addr("192.0.2.1")}, .ip_dst = {inet_addr("198.51.100.7")}},
                    {.th_sport = htons(49152), .th_dport = htons(443), .th_seq = htonl(4000000000u), .th_ack = htonl(17),
                     .th_off = 5, .th_flags = TH_SYN | TH_ACK, .th_win = htons(65535), .th_sum = htons(0x1234),
                     .th_urp = htons(9)}};
                for (size_t i = 0; i < sizeof packet; i++) printf("%02x", ((unsigned char *) &packet)[i]);
            }
            """;

    @Test
    void headersAreReadAndWrittenAsCHasThem(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("packet.c"), PROGRAM);
        Tool.require("gcc").run(folder, "packet.c", "-o", "packet");
        byte[] packet = HexFormat.of().parseHex(new Tool(folder.resolve("packet")).run(folder));
        Ipv4 ip = new Ipv4(4, 5, 0xb8, 40, 54321, false, true, false, 1480, 200, 6, 0x9c01, 0xc0000201L, 0xc6336407L);
        Tcp.Flags synAck = new Tcp.Flags(false, false, false, true, false, false, true, false);
        Tcp tcp = new Tcp(49152, 443, 4_000_000_000L, 17, 5, synAck, 65535, 0x1234, 9);

        Heap received = Heap.wrap(MemorySegment.ofArray(packet));
        PackedIpv4 header = PackedIpv4.read(received, 0);
        assertEquals(ip, header.unpack());
        assertEquals(tcp, PackedTcp.read(received, 4L * header.words()).unpack());

        byte[] sent = new byte[packet.length];
        Arrays.fill(sent, (byte) 0xff);
        Heap sending = Heap.wrap(MemorySegment.ofArray(sent));
        PackedIpv4.pack(ip).write(sending, 0);
        PackedTcp.pack(tcp).write(sending, PackedIpv4.BYTES);
        assertArrayEquals(packet, sent);
    }
}
