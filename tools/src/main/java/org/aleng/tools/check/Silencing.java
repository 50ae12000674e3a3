package org.aleng.tools.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.aleng.lang.syntax.Token;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.SourceFile;

/** The comment that silences the warnings of its own line, or of the next if it has a line to itself. */
public final class Silencing {
    private static final String COMMENT = "# check: ignore";
    private static final Pattern SPELLING = Pattern.compile("#\\h*check:\\h*ignore\\b");

    private Silencing() {}

    static Set<Integer> silencedLines(SourceFile file) {
        Set<Integer> lines = new HashSet<>();
        for (Span comment : file.program().comments()) {
            if (SPELLING.matcher(file.text(comment)).find()) {
                int line = file.lines().line(comment.start());
                Token before = file.tokenBefore(comment.start());
                lines.add(before != null && file.lines().line(before.span().end()) == line ? line : line + 1);
            }
        }
        return lines;
    }

    /** Adds the comment above a warning. There is no such fix if that line starts inside a string or a comment. */
    public static List<Fix> fixes(SourceFile file, Finding finding) {
        int line = file.lines().line(finding.diagnostic().span().start());
        int start = file.lines().lineStart(line);
        Token before = file.tokenBefore(start);
        boolean inText = (before != null && before.span().end() > start)
                || file.program().comments().stream()
                        .anyMatch(comment -> comment.start() < start && start < comment.end());
        if (finding.isError() || inText) {
            return List.of();
        }
        String text = file.text(new Span(start, file.lines().lineEnd(line)));
        String indent = text.substring(0, text.length() - text.stripLeading().length());
        String lineEnd = file.text().contains("\r\n") ? "\r\n" : "\n";
        return List.of(Fix.insert("Silence this warning", start, indent + COMMENT + lineEnd));
    }
}
