package org.aleng.lang.syntax;

import java.util.List;
import org.aleng.shared.source.Span;

/**
 * One parameter of a function.
 *
 * @param type the name after the colon, or null
 * @param defaultValue null if the argument is required
 * @param variadic whether it is marked {@code $} and collects the remaining arguments
 */
public record Parameter(
        Span span, Expression.Name name, Expression.Name type, Expression defaultValue, boolean variadic)
        implements Tree {
    @Override
    public List<Tree> children() {
        return Tree.present(name, type, defaultValue);
    }
}
