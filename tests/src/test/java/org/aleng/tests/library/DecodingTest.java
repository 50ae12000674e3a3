package org.aleng.tests.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.aleng.shared.source.LineReader;
import org.aleng.shared.source.SourceDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bytes that are not all UTF-8 read alike, whichever way they come. */
class DecodingTest {
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final List<String> WAYS = List.of(
            "Io.ReadFile(\"f\")",
            "Io.ReadLines(\"f\").Join(\"\\n\") + \"\\n\"",
            "Os.Run([\"cat\", \"f\"]).output",
            "Io.ReadInput()");

    @TempDir
    Path folder;

    private void assertReads(String expected, byte[] bytes, String warning) throws IOException {
        Files.write(folder.resolve("f"), bytes);
        for (String way : WAYS) {
            try (Host host = new Host(builder ->
                    builder.allowAllAccess(true).currentWorkingDirectory(folder).in(new ByteArrayInputStream(bytes)))) {
                assertEquals(expected, host.eval(way), way);
                assertEquals(1, host.errorOutput().lines().count(), way);
                assertTrue(host.errorOutput().contains(warning), host.errorOutput());
            }
        }
    }

    /** Each character of the text stands for the byte of its code. */
    private static byte[] raw(String text) {
        return text.getBytes(ISO_8859_1);
    }

    @Test
    void aStrayByteHarmsOnlyItself() throws IOException {
        assertReads("café\nbad ÿ\n", raw("caf\303\251\nbad \377\n"), "stray bytes");
        assertReads("Zoë, café, 日\n", raw("Zo\353, caf\303\251, \346\227\245\n"), "stray bytes");
        assertReads("â‚ €\n", raw("\342\202 \342\202\254\n"), "stray bytes");
        assertReads("é à é\n", raw("\357\273\277\351 \340 \303\251\n"), "stray bytes");
    }

    @Test
    void windows1252IsThatEvenWhereItLooksLikeUtf8() throws IOException {
        String text = "NESCAFÉ®\n„Fuß“\nété\u00A0»\nà é Ã©\n";
        assertReads(text, text.getBytes(LEGACY), "so it was read as Windows-1252");
    }

    @Test
    void aLineOfUtf8InAWindowsLogIsKept() throws IOException {
        assertReads("à\né\nü\ncafé\n", raw("\340\n\351\n\374\ncaf\303\251\n"), "Windows-1252");
    }

    @Test
    void aModuleIsDecodedAlike() throws IOException {
        Files.write(folder.resolve("m.aleng"), raw("word = \"caf\303\251\" # \377\n"));
        try (Host host = Host.withFiles(folder)) {
            assertEquals("café", host.eval("(Import \"m\").word"));
            assertEquals(1, host.errorOutput().lines().count());
        }
    }

    @Test
    void linesAgreeWithTheWholeTextHoweverTheStreamIsCut() throws IOException {
        Random random = new Random(10);
        String[] pieces = {"a", "\n", "\r", "\r\n", "é", "€", "😀", "x".repeat(9000)};
        for (int round = 0; round < 200; round++) {
            String text = "\uFEFF"
                    + random.ints(80, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());
            byte[] bytes = text.getBytes(List.of(UTF_8, UTF_16LE, UTF_16BE).get(round % 3));
            boolean keepsEnds = round % 2 == 0;
            LineReader reader = new LineReader(
                    new ByteArrayInputStream(bytes) {
                        @Override
                        public synchronized int read(byte[] target, int offset, int length) {
                            return super.read(
                                    target,
                                    offset,
                                    Math.min(length, 1 + random.nextInt(random.nextBoolean() ? 3 : 9000)));
                        }
                    },
                    Integer.MAX_VALUE,
                    keepsEnds);
            List<String> lines = new ArrayList<>();
            while (reader.advance()) {
                lines.add(reader.text());
            }
            assertEquals(
                    keepsEnds
                            ? List.of(text.substring(1).split("(?<=\n)|(?<=\r)(?!\n)", 0))
                            : SourceDecoder.decode(bytes).text().lines().toList(),
                    lines);
        }
    }

    @Test
    void aNamedEncodingIsUsedAndHeldTo() throws IOException {
        try (Host host = Host.withFiles(folder)) {
            host.eval("Io.WriteFile(\"f\", \"ok\\r\\nŁódź\", {\"encoding\": \"iso-8859-2\"})");
            assertEquals("ok\r\nŁódź", Files.readString(folder.resolve("f"), Charset.forName("ISO-8859-2")));
            assertEquals(
                    "[\"ok\\r\\n\", \"Łódź\"]",
                    host.eval("Io.ReadLines(\"f\", {\"encoding\": \"latin2\", \"keepLineEnds\": true})"));
            assertEquals(
                    "IOError: Cannot read \"f\": line 2 is not valid UTF-8.",
                    host.error("Io.ReadFile(\"f\", {\"encoding\": \"utf-8\"})"));
            assertEquals(
                    "IOError: Cannot write \"f\": there is no \"日\" in ISO-8859-2.",
                    host.error("Io.WriteFile(\"f\", \"日\", {\"encoding\": \"latin2\"})"));
            assertEquals("ok\nŁódź", host.eval("Io.ReadFile(\"f\", {\"encoding\": \"latin2\"})"));
            assertEquals("", host.errorOutput());
        }
    }

    @Test
    void gzipIsUnpackedInAllItsPartsAndMayNotBeCutShort() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (String part : List.of("one\r\n", "twø\n")) {
            try (OutputStream out = new GZIPOutputStream(packed)) {
                out.write(part.getBytes(UTF_8));
            }
        }
        Files.write(folder.resolve("f.gz"), packed.toByteArray());
        Files.write(folder.resolve("cut.gz"), Arrays.copyOf(packed.toByteArray(), packed.size() - 9));
        try (Host host = Host.withFiles(folder)) {
            assertEquals("[\"one\", \"twø\"]", host.eval("Io.ReadLines(\"f.gz\")"));
            assertEquals("one\ntwø\n", host.eval("Io.ReadFile(\"f.gz\")"));
            assertEquals("IOError: Cannot read \"cut.gz\": it is cut short.", host.error("Io.ReadLines(\"cut.gz\")"));
        }
    }
}
