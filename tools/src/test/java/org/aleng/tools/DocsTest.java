package org.aleng.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the {@code console} blocks of the page on tools that use the checker or the formatter, on the page's files. */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)(?: file=(\\S+))?\n(.*?)^```$");
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");

    @Test
    void commandsPrintWhatThePageShows(@TempDir Path root) {
        Folder folder = new Folder(root);
        int commands = 0;
        Matcher block = BLOCK.matcher(Folder.checkout().read("docs/tools.md"));
        while (block.find()) {
            if (block.group(2) != null) {
                folder.write(block.group(2), block.group(3));
            } else if (block.group(1).equals("console")
                    && block.group(3).matches("(?s)\\$ aleng --(check|format) .*")) {
                for (Matcher command = COMMAND.matcher(block.group(3)); command.find(); commands++) {
                    assertEquals(command.group(2), output(folder, command.group(1)), command.group(1));
                }
            }
        }
        assertTrue(commands >= 4, "Found only " + commands + " commands.");
    }

    private static String output(Folder folder, String command) {
        int space = command.lastIndexOf(' ');
        String path = command.substring(space + 1);
        return switch (command.substring(0, space)) {
            case "aleng --check" -> folder.check(path).out();
            case "aleng --format" -> folder.format(path).out();
            case "aleng --format --check" -> folder.checkFormat(path).out();
            case "cat" -> folder.read(path);
            default -> throw new AssertionError("Cannot run: " + command);
        };
    }
}
