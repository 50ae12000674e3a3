package org.aleng.dialects.alang.nodes;

import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;

/** What Alang's operators ask of their operands. */
final class Operands {
    private Operands() {}

    static boolean isNumber(Object value) {
        return value instanceof Long || value instanceof Double;
    }

    static double toFloat(Object number) {
        return number instanceof Long whole ? (double) whole : (Double) number;
    }

    static ScriptError mismatch(String operator, Object left, Object right, LocatedNode at) {
        return at.fail(ErrorKind.TYPE, "Cannot apply '{}' to {type} and {type}.", operator, left, right);
    }
}
