package org.aleng.tests.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.aleng.shared.source.ByteScan;
import org.junit.jupiter.api.Test;

/** Searching eight bytes at a time finds what a plain loop finds. */
class ByteScanTest {
    private static final byte[] EDGES = {0, 1, '\t', '\n', '\r', '\r' + 1, ',', 127, -128, -127, -1};

    @Test
    void bothSearchesAgreeWithAPlainLoop() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            byte[] bytes = new byte[random.nextInt(40)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = random.nextInt(8) == 0 ? EDGES[random.nextInt(EDGES.length)] : (byte) 'a';
            }
            int to = random.nextInt(bytes.length + 1);
            int from = random.nextInt(to + 1);
            byte wanted = EDGES[random.nextInt(EDGES.length)];
            int least = wanted & 127;
            assertEquals(
                    IntStream.range(from, to)
                            .filter(i -> bytes[i] == wanted)
                            .findFirst()
                            .orElse(to),
                    ByteScan.find(bytes, from, to, wanted & 0xFF));
            assertEquals(
                    IntStream.range(from, to)
                            .filter(i -> bytes[i] < least)
                            .findFirst()
                            .orElse(to),
                    ByteScan.skipAtLeast(bytes, from, to, least));
        }
    }
}
