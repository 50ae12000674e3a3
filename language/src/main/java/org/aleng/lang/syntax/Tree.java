package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.source.Span;

/**
 * A part of an Aleng program. The tree is immutable and knows nothing of Truffle, so the checker, the formatter and the
 * language server share it with the runtime. Two parts may be equal as records, so tables key them by identity.
 */
public sealed interface Tree permits Expression, Statement, Block, Parameter {
    Span span();

    /** The direct parts, in text order. Names count, be they variables, members or types. */
    List<Tree> children();

    /** Those of some optional parts that are there, in a list that can grow. */
    static List<Tree> present(Tree... optionalParts) {
        List<Tree> parts = new ArrayList<>();
        for (Tree part : optionalParts) {
            if (part != null) {
                parts.add(part);
            }
        }
        return parts;
    }
}
