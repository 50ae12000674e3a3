package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.aleng.component.Installation.CHECKOUT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Types the {@code console} blocks of {@code README.md} and {@code docs/} into a shell, and compares what it shows.
 *
 * <p>Each page has a folder of its own, which holds {@code ./aleng}, a copy of {@code examples/}, and each block so far
 * whose fence says {@code file=NAME}. A fence such as {@code console prompts=Aleng$,......} names the prompts of an
 * interactive {@link Transcript}. {@code -Daleng.page=NAME.md} tests one page.
 */
class ConsoleBlocksTest {
    private static final Pattern BLOCK = Pattern.compile(
            "(?ms)^(?<indent> *)(?<fence>`{3,})(?<language>\\S*) *(?<mark>[^\n]*)\n(?<text>.*?)^ *\\k<fence>$");

    @TempDir
    Path folder;

    Installation installation() {
        return BUILT;
    }

    static List<Path> pages() throws IOException {
        String wanted = System.getProperty("aleng.page", ".md");
        try (Stream<Path> docs = Files.walk(CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of(CHECKOUT.resolve("README.md")), docs.sorted())
                    .filter(page -> Files.isRegularFile(page) && page.toString().endsWith(wanted))
                    .map(CHECKOUT::relativize)
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theSessionsAreTrue(Path page) throws Exception {
        Path launcher =
                Files.createSymbolicLink(folder.resolve("aleng"), installation().launcher());
        ProcessBuilder copy = new ProcessBuilder("cp", "-R", CHECKOUT + "/examples", folder.toString());
        assertEquals(Result.success(""), Result.of(copy));

        String markdown = Files.readString(CHECKOUT.resolve(page));
        for (Matcher block = BLOCK.matcher(markdown); block.find(); ) {
            String place = page + ":"
                    + markdown.substring(0, block.start() + 1).lines().count();
            String text = block.group("text").replaceAll("(?m)^" + block.group("indent"), "");
            String mark = block.group("mark").strip();
            if (mark.startsWith("file=")) {
                Path file = folder.resolve(valueOf(mark));
                Files.createDirectories(file.getParent());
                Files.writeString(file, text);
            } else if (block.group("language").equals("console")) {
                assertTrue(mark.isEmpty() || mark.startsWith("prompts="), place + " has an unknown mark");
                assertTrue(text.startsWith("$ "), place + " does not start with a command");
                replay(
                        place,
                        Transcript.parse(
                                text,
                                mark.isEmpty()
                                        ? List.of()
                                        : List.of(valueOf(mark).split(",", -1))));
            }
        }
        // JUnit warns of a link that leads out of the folder.
        Files.delete(launcher);
    }

    private void replay(String place, Transcript transcript) throws IOException, InterruptedException {
        String actual =
                Result.of(installation().shell(folder, transcript.script())).out();
        if (!transcript.shows(actual)) {
            fail(place + " shows\n" + transcript.output() + "\nbut the terminal shows\n" + actual);
        }
    }

    private static String valueOf(String mark) {
        return mark.substring(mark.indexOf('=') + 1);
    }
}
