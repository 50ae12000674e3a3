package org.aleng.dialects.axe;

import java.util.List;
import org.aleng.dialects.common.Token;
import org.aleng.shared.source.Span;

/**
 * A token, or a pair of brackets with the forms between them.
 *
 * @param token for brackets, the opening one
 * @param parts null for a lone token
 */
record Form(Token token, List<Form> parts, Span span) {
    boolean isBracketed() {
        return parts != null;
    }

    boolean is(Token.Kind kind) {
        return parts == null && token.kind() == kind;
    }

    /** Whether a fault among its own tokens has been reported, after which its shape says nothing. */
    boolean isSpoilt() {
        for (Form part : isBracketed() ? parts : List.of(this)) {
            if (part.is(Token.Kind.INVALID)) {
                return true;
            }
        }
        return false;
    }
}
