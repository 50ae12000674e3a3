package org.aleng.tests.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a script says of itself in its comments, one directive to a line:
 *
 * <ul>
 *   <li>{@code expect: TEXT} is the next line of output. White space at the end of a line does not count.
 *   <li>{@code expect stderr: PART} is a part of the next line of error output.
 *   <li>{@code expect error: Kind: PART} is an error on this line. Each syntax error needs its own.
 *   <li>{@code expect error at FILE:LINE: Kind: PART} is an error elsewhere. Without {@code FILE:} it is in this file.
 *   <li>{@code expect hint: PART} is a part of a hint in the error's report.
 *   <li>{@code expect report: PART} is any part of that report.
 *   <li>{@code expect exit: N} is the status given to {@code Exit}.
 *   <li>{@code input: LINE} is the next line of standard input.
 * </ul>
 *
 * <p>Output, an error or a status that no directive announces fails the test.
 */
public final class Expectations {
    private static final Pattern ERROR = Pattern.compile("expect error(?: at (?:(\\S+):)?(\\d+))?: (\\w+): ?(.*)");

    private final List<String> output = new ArrayList<>();
    private final List<String> errorOutput = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> hints = new ArrayList<>();
    private final List<String> reportParts = new ArrayList<>();
    private final StringBuilder input = new StringBuilder();
    private int exit;
    private boolean stated;

    private Expectations() {}

    public static Expectations parse(TestedLanguage language, String text) {
        Pattern comment = Pattern.compile("(?:" + language.commentPattern() + ") *((expect\\b[^:]*|input): ?(.*))");
        Expectations result = new Expectations();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher found = comment.matcher(lines.get(i));
            if (found.find()) {
                result.add(found.group(1), found.group(2), found.group(3), i + 1);
            }
        }
        return result;
    }

    private void add(String directive, String name, String text, int line) {
        stated |= !name.equals("input");
        switch (name) {
            case "input" -> input.append(text).append('\n');
            case "expect" -> output.add(text.stripTrailing());
            case "expect stderr" -> errorOutput.add(text.strip());
            case "expect hint" -> hints.add(text.strip());
            case "expect report" -> reportParts.add(text.strip());
            case "expect exit" -> exit = Integer.parseInt(text.strip());
            default -> faults.add(fault(directive, line));
        }
    }

    private static Fault fault(String directive, int line) {
        Matcher error = ERROR.matcher(directive);
        if (!error.matches()) {
            throw new IllegalArgumentException("Line " + line + " has an unknown directive: " + directive);
        }
        int place = error.group(2) == null ? line : Integer.parseInt(error.group(2));
        return new Fault(error.group(3), error.group(4).strip(), error.group(1), place);
    }

    /** Whether the script expects anything. One that does not is a module for others. */
    public boolean areStated() {
        return stated;
    }

    public String input() {
        return input.toString();
    }

    public void check(String scriptName, Outcome outcome) {
        checkFaults(scriptName, outcome);
        checkOutput(
                scriptName, outcome.output().lines().map(String::stripTrailing).toList());
        List<String> errorLines = outcome.errorOutput().lines().toList();
        boolean same = errorLines.size() == errorOutput.size();
        for (int i = 0; same && i < errorLines.size(); i++) {
            same = errorLines.get(i).contains(errorOutput.get(i));
        }
        assertTrue(same, () -> scriptName + ": expected error output " + errorOutput + " but got " + errorLines);
        assertEquals(exit, outcome.exit(), scriptName + ": exit status");
    }

    private void checkOutput(String scriptName, List<String> actual) {
        for (int i = 0; i < Math.max(output.size(), actual.size()); i++) {
            assertEquals(
                    i < output.size() ? output.get(i) : null,
                    i < actual.size() ? actual.get(i) : null,
                    scriptName + ": line " + (i + 1) + " of the output");
        }
    }

    private void checkFaults(String scriptName, Outcome outcome) {
        String got = " but got " + (outcome.faults().isEmpty() ? "no error" : "\n" + outcome.report());
        boolean same = faults.size() == outcome.faults().size();
        for (int i = 0; same && i < faults.size(); i++) {
            same = faults.get(i).describes(outcome.faults().get(i), scriptName);
        }
        assertTrue(same, scriptName + ": expected " + (faults.isEmpty() ? "no error" : faults) + got);
        for (String hint : hints) {
            boolean shown = outcome.report().lines().anyMatch(line -> line.contains("= hint: ") && line.contains(hint));
            assertTrue(shown, scriptName + ": expected the hint <" + hint + ">" + got);
        }
        for (String part : reportParts) {
            assertTrue(outcome.report().contains(part), scriptName + ": expected a report with <" + part + ">" + got);
        }
    }
}
