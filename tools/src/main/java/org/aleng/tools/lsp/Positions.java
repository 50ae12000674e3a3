package org.aleng.tools.lsp;

import org.aleng.shared.source.LineMap;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.SourceFile;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets and the protocol's positions. Both count UTF-16 units, but positions start at line 0. */
final class Positions {
    private Positions() {}

    /** A position past the end of its line, or of the text, means that end. */
    static int offset(SourceFile file, Position position) {
        LineMap lines = file.lines();
        if (position.getLine() >= lines.lineCount()) {
            return file.text().length();
        }
        int line = Math.max(0, position.getLine()) + 1;
        int start = start(lines, line);
        return start + Math.max(0, Math.min(position.getCharacter(), lines.lineEnd(line) - start));
    }

    static Position position(SourceFile file, int offset) {
        int line = file.lines().line(offset);
        return new Position(line - 1, offset - start(file.lines(), line));
    }

    static Range range(SourceFile file, Span span) {
        return new Range(position(file, span.start()), position(file, span.end()));
    }

    /** An editor that sends a byte-order mark also counts it. */
    private static int start(LineMap lines, int line) {
        return line == 1 ? 0 : lines.lineStart(line);
    }
}
