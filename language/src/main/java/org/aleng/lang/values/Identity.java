package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;

/** A container as a key in Java's collections. Another language may wrap one object anew on each read. */
public record Identity(Object value) {
    @Override
    public boolean equals(Object other) {
        return other instanceof Identity identity && Equality.same(value, identity.value);
    }

    @Override
    public int hashCode() {
        try {
            InteropLibrary interop = InteropLibrary.getUncached();
            return Foreign.is(value) && interop.hasIdentity(value)
                    ? interop.identityHashCode(value)
                    : System.identityHashCode(value);
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
