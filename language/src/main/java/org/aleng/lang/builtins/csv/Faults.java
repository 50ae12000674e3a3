package org.aleng.lang.builtins.csv;

import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;

/**
 * Words what is wrong with some CSV.
 *
 * @param source the file's quoted path, or what else it is
 */
record Faults(String source, LocatedNode reader) {
    ScriptError at(long line, String what) {
        return reader.fail(ErrorKind.VALUE, "Cannot read line {} of {}: {}.", line, source, what);
    }
}
