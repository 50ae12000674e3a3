package org.aleng.benchmarks;

/** Replaces figures in a Markdown page, between {@code <!-- NAME -->} and {@code <!-- /NAME -->}. */
final class Page {
    private record Span(int start, int end) {}

    private Page() {}

    static String replace(String page, String name, String content) {
        Span span = find(page, name);
        String block = "\n\n" + content.strip() + "\n\n";
        return page.substring(0, span.start())
                + (page.contains("\r\n") ? block.replace("\n", "\r\n") : block)
                + page.substring(span.end());
    }

    private static Span find(String page, String name) {
        String opening = "<!-- " + name + " -->";
        String closing = "<!-- /" + name + " -->";
        int start = page.indexOf(opening);
        int end = page.indexOf(closing, start);
        if (start < 0 || end < 0) {
            throw new BenchmarkFailure("the page has no " + opening + " followed by " + closing);
        }
        return new Span(start + opening.length(), end);
    }
}
