package org.aleng.tools.lsp;

import java.util.List;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Expression.StringLiteral;
import org.aleng.lang.syntax.Token;
import org.aleng.tools.analysis.SourceFile;

/** A place in a file, and what stands there. */
record Cursor(SourceFile file, int offset, Meanings meanings) {
    /** The name that the cursor touches, or null. */
    Name name() {
        return file.all(Name.class).stream()
                .filter(name -> !name.text().isEmpty() && name.span().touches(offset))
                .findFirst()
                .orElse(null);
    }

    /** The name of a module that the cursor is in, or null. */
    StringLiteral request() {
        return file.requests().stream()
                .filter(request -> request.span().start() < offset
                        && offset < request.span().end())
                .findFirst()
                .orElse(null);
    }

    /** The index of the last token that starts before the cursor, or -1. */
    int tokenIndex() {
        List<Token> tokens = file.program().tokens();
        int index = tokens.size() - 2;
        while (index >= 0 && tokens.get(index).span().start() >= offset) {
            index--;
        }
        return index;
    }

    /** Before the first token stands, for all purposes here, the end of the file. */
    Token token(int index) {
        List<Token> tokens = file.program().tokens();
        return tokens.get(index < 0 ? tokens.size() - 1 : index);
    }

    boolean isInComment() {
        return file.program().comments().stream()
                .anyMatch(comment -> comment.start() < offset
                        && offset < comment.end() + (file.text().startsWith("##", comment.start()) ? 0 : 1));
    }
}
