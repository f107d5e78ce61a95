package dev.inlay.runtime.internal;

import static dev.inlay.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.MalformedValueException;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Wtf8Test {
    private static final HexFormat HEX = HexFormat.of();

    @Test
    void aSurrogateWithNoPartnerTakesThreeBytes() {
        String text = "\0é€🐸" + (char) 0xdc00 + (char) 0xd800;
        String bytes = "00" + "c3a9" + "e282ac" + "f09f90b8" + "edb080" + "eda080";
        assertEquals(bytes, HEX.formatHex(Wtf8.encode(text)));
        assertEquals(text, Wtf8.decode(HEX.parseHex(bytes)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"80", "c3", "c328", "c080", "e08080", "f0808080", "f4908080", "f8", "ff", "eda080edb080"})
    void whatNoStringEncodesToIsMalformed(String bytes) {
        thrown(MalformedValueException.class, () -> Wtf8.decode(HEX.parseHex(bytes)), "WTF-8");
    }

    @Test
    void everyStringComesBack() {
        char[] edges = {0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xe000, 0xffff};
        Random random = new Random(1);
        for (int round = 0; round < 10_000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(round % 6, 0, edges.length).forEach(i -> text.append(edges[i]));
            assertEquals(text.toString(), Wtf8.decode(Wtf8.encode(text.toString())));
        }
    }
}
