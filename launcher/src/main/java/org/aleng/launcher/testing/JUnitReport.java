package org.aleng.launcher.testing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Results in the XML that build servers read. Each file is a {@code testsuite}, and each suite a class name. */
final class JUnitReport {
    private JUnitReport() {}

    static String of(Map<String, List<TestResult>> files) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        List<TestResult> all = files.values().stream().flatMap(List::stream).toList();
        xml.append("<testsuites").append(totals(all)).append(">\n");
        files.forEach((file, results) -> {
            xml.append("  <testsuite")
                    .append(attribute("name", file))
                    .append(totals(results))
                    .append(">\n");
            results.forEach(result -> xml.append(testCase(file, result)));
            xml.append("  </testsuite>\n");
        });
        return xml.append("</testsuites>\n").toString();
    }

    private static String totals(List<TestResult> results) {
        List<TestResult> failed = results.stream().filter(TestResult::failed).toList();
        long failures =
                failed.stream().filter(result -> result.failure().isAssertion()).count();
        return attribute("tests", results.size())
                + attribute("failures", failures)
                + attribute("errors", failed.size() - failures)
                + time(results.stream().mapToDouble(TestResult::seconds).sum());
    }

    private static String testCase(String file, TestResult result) {
        String start = "    <testcase"
                + attribute("classname", Objects.requireNonNullElse(result.suite(), file))
                + attribute("name", result.description())
                + attribute("file", file)
                + time(result.seconds());
        if (!result.failed()) {
            return start + "/>\n";
        }
        TestResult.Failure failure = result.failure();
        String tag = failure.isAssertion() ? "failure" : "error";
        return start + ">\n      <" + tag + attribute("type", failure.kind()) + attribute("message", failure.message())
                + ">" + escape(failure.report()) + "</" + tag + ">\n    </testcase>\n";
    }

    private static String time(double seconds) {
        return attribute("time", String.format(Locale.ROOT, "%.3f", seconds));
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\""
                + escape(value.toString()).replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }

    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(code -> {
            switch (code) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\r' -> out.append("&#13;");
                default -> out.appendCodePoint(isAllowed(code) ? code : 0xFFFD);
            }
        });
        return out.toString();
    }

    /** XML has no way at all to write the others. */
    private static boolean isAllowed(int code) {
        boolean isNoCharacter = Character.getType(code) == Character.SURROGATE || code == 0xFFFE || code == 0xFFFF;
        return code == '\n' || code == '\t' || (code >= ' ' && !isNoCharacter);
    }
}
