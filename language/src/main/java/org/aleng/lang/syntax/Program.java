package org.aleng.lang.syntax;

import java.util.List;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Span;

/**
 * A parsed file. With faults, the tree holds all that could be understood.
 *
 * @param tokens every token, the last being the end of the file
 * @param comments where the comments stand, in order
 */
public record Program(Block body, List<Token> tokens, List<Span> comments, List<Diagnostic> diagnostics) {}
