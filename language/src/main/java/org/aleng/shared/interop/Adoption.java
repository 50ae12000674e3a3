package org.aleng.shared.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/**
 * Brings a value from the host or another language into a language's own forms. Every way in passes through here, so
 * the nodes meet only one kind of null, string and boolean, and the language's own numbers. Collections and functions
 * stay as they are, and stay shared.
 */
public final class Adoption {
    private Adoption() {}

    public static Object adopt(ScriptLanguage language, Object value) {
        if (value instanceof Integer number) {
            return language.adoptNumber(number);
        } else if (value instanceof Double number) {
            return language.adoptNumber(number);
        } else if (value instanceof Long number) {
            return language.adoptNumber(number);
        } else if (value instanceof Boolean truth) {
            return language.adoptBoolean(truth);
        }
        return adoptOther(language, value);
    }

    @TruffleBoundary
    private static Object adoptOther(ScriptLanguage language, Object value) {
        if (value instanceof ScriptObject own && own.language() == language) {
            return value;
        } else if (value instanceof String text) {
            return Strings.of(text);
        }
        InteropLibrary interop = InteropLibrary.getUncached(value);
        try {
            if (interop.isNull(value)) {
                return Null.VALUE;
            } else if (interop.isString(value)) {
                return interop.asTruffleString(value).switchEncodingUncached(Strings.ENCODING);
            } else if (interop.isBoolean(value)) {
                return language.adoptBoolean(interop.asBoolean(value));
            } else if (value instanceof Float number) {
                return language.adoptNumber(number.doubleValue());
            } else if (interop.fitsInLong(value)) {
                return language.adoptNumber(interop.asLong(value));
            } else if (interop.fitsInBigInteger(value)) {
                return language.adoptNumber(interop.asBigInteger(value));
            } else if (interop.fitsInDouble(value)) {
                return language.adoptNumber(interop.asDouble(value));
            }
            language.expectForeignValues();
            return value;
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
