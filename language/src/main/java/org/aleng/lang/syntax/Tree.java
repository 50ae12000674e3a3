package org.aleng.lang.syntax;

import org.aleng.shared.source.Span;

/**
 * A part of an Aleng program. The tree is immutable and knows nothing of Truffle, so the checker, the formatter and
 * the language server share it with the runtime. Two parts may be equal as records, so tables key them by identity.
 */
public sealed interface Tree permits Expression, Statement, Block, Parameter {
    Span span();
}
