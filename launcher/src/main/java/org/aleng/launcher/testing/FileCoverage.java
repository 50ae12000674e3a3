package org.aleng.launcher.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Parser;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.source.LineMap;
import org.aleng.shared.source.Span;

/** How often each line of one file ran. Only the lines on which a statement starts count. */
final class FileCoverage {
    private final LineMap lineMap;

    /** By their start. */
    private final NavigableMap<Integer, Span> statements = new TreeMap<>();

    private final Map<Span, Long> runs = new HashMap<>();

    /** The runtime tells only what ran, so the parser must tell what did not. */
    FileCoverage(String text) {
        lineMap = new LineMap(text);
        Deque<Tree> pending = new ArrayDeque<>(List.of(Parser.parse(text).body()));
        while (!pending.isEmpty()) {
            Tree tree = pending.pop();
            if (tree instanceof Block block) {
                block.statements()
                        .forEach(statement -> statements.put(statement.span().start(), statement.span()));
            }
            pending.addAll(tree.children());
        }
    }

    /** A statement's node may stand for only a part of it, such as its operator. */
    void add(int offset, long count) {
        statements.headMap(offset, true).descendingMap().values().stream()
                .filter(span -> offset < span.end())
                .findFirst()
                .ifPresent(span -> runs.merge(span, count, Long::sum));
    }

    /** A line with several statements has the count of the one that ran most. */
    NavigableMap<Integer, Long> lines() {
        NavigableMap<Integer, Long> lines = new TreeMap<>();
        statements.forEach((start, span) -> lines.merge(lineMap.line(start), runs.getOrDefault(span, 0L), Math::max));
        return lines;
    }

    long linesReached() {
        return lines().values().stream().filter(count -> count > 0).count();
    }

    /** As in {@code 4, 9-12}. Lines without a statement do not break a range. */
    String missed() {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (Map.Entry<Integer, Long> line : lines().entrySet()) {
            if (line.getValue() > 0) {
                first = 0;
            } else if (first == 0) {
                first = line.getKey();
                ranges.add(Integer.toString(first));
            } else {
                ranges.set(ranges.size() - 1, first + "-" + line.getKey());
            }
        }
        return String.join(", ", ranges);
    }
}
