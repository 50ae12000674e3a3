package org.aleng.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Markdown table, padded so that it also reads well in a terminal. Names go left and figures right. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    Table(String first, Stream<String> rest) {
        add(first, rest);
    }

    void add(String first, Stream<String> rest) {
        rows.add(Stream.concat(Stream.of(first), rest).toList());
    }

    /** Nothing, if there is only a header. */
    String markdown() {
        if (rows.size() == 1) {
            return "";
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(line(column -> pad(row.get(column), column)));
        }
        lines.add(1, line(column -> "-".repeat(width(column) - 1) + (column == 0 ? "-" : ":")));
        return String.join("", lines);
    }

    private String line(IntFunction<String> cell) {
        return IntStream.range(0, rows.get(0).size()).mapToObj(cell).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private String pad(String text, int column) {
        String padding = " ".repeat(width(column) - text.length());
        return column == 0 ? text + padding : padding + text;
    }

    private int width(int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).reduce(3, Math::max);
    }
}
