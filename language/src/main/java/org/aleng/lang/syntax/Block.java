package org.aleng.lang.syntax;

import java.util.List;
import org.aleng.shared.source.Span;

/** The statements between two keywords. Its span runs from the end of the header to the keyword that closes it. */
public record Block(Span span, List<Statement> statements) implements Tree {
    @Override
    public List<Tree> children() {
        return List.copyOf(statements);
    }
}
