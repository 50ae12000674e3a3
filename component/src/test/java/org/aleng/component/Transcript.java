package org.aleng.component;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A {@code console} block, split into what the user types and what the terminal shows.
 *
 * @param script the commands, as a shell script
 * @param output in which an ellipsis stands for text that varies
 */
record Transcript(String script, String output) {
    private static final String ELLIPSIS = "…";

    /** What follows one of the prompts is typed into the running command; a pipe shows the prompt but not the answer. */
    static Transcript parse(String block, List<String> prompts) {
        List<String> commands = new ArrayList<>();
        List<StringBuilder> inputs = new ArrayList<>();
        StringBuilder output = new StringBuilder();
        for (String line : block.replace("\\\n", "").lines().toList()) {
            String prompt = prompts.stream()
                    .filter(start -> (line + " ").startsWith(start + " "))
                    .findFirst()
                    .orElse(null);
            if (line.startsWith("$ ")) {
                commands.add(line.substring(2));
                inputs.add(new StringBuilder());
            } else if (prompt != null && !inputs.isEmpty()) {
                String typed = line.substring(Math.min(line.length(), prompt.length() + 1));
                inputs.get(inputs.size() - 1).append(typed).append('\n');
                output.append(prompt).append(' ');
            } else {
                output.append(line).append('\n');
            }
        }
        StringBuilder script = new StringBuilder("exec 2>&1\n");
        for (int i = 0; i < commands.size(); i++) {
            script.append("{ %s\n} <<'END OF INPUT'\n%sEND OF INPUT\n".formatted(commands.get(i), inputs.get(i)));
        }
        return new Transcript(script.toString(), output.toString());
    }

    /** An ellipsis on a line of its own matches any number of lines, and elsewhere any text within its line. */
    boolean shows(String actual) {
        String pattern = trimmed(output).lines().map(Transcript::linePattern).collect(joining());
        return trimmed(actual).matches(pattern);
    }

    private static String linePattern(String line) {
        if (line.strip().equals(ELLIPSIS)) {
            return "(?ms:.*^|.*\\z)";
        }
        return Arrays.stream(line.split(ELLIPSIS, -1)).map(Pattern::quote).collect(joining(".*", "", "\n"));
    }

    /** A page cannot show white space at the end of a line or of the output. */
    private static String trimmed(String text) {
        return text.stripTrailing()
                .lines()
                .map(line -> line.stripTrailing() + "\n")
                .collect(joining());
    }
}
