package org.aleng.shared.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import org.aleng.shared.values.NameList;

/** A value with named members. A subclass answers a few plain questions, and this turns them into Truffle's messages. */
@ExportLibrary(InteropLibrary.class)
public abstract class MemberObject extends ScriptObject {
    public abstract List<String> memberNames();

    /** Null if there is no such member. */
    public abstract Object member(String name);

    /** Whether a member, present or not, may be written. */
    protected abstract boolean canSet(String name);

    /** Takes a value in the language's own form. */
    protected abstract void setMember(String name, Object value);

    protected boolean canRemove(String name) {
        return false;
    }

    protected void deleteMember(String name) {
        throw CompilerDirectives.shouldNotReachHere();
    }

    @ExportMessage
    public final boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    public final Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
        return new NameList(memberNames());
    }

    @ExportMessage
    @TruffleBoundary
    public final boolean isMemberReadable(String name) {
        return member(name) != null;
    }

    @ExportMessage
    @TruffleBoundary
    public final Object readMember(String name) throws UnknownIdentifierException {
        Object value = member(name);
        if (value == null) {
            throw UnknownIdentifierException.create(name);
        }
        return language().export(value);
    }

    @ExportMessage
    @TruffleBoundary
    public final boolean isMemberModifiable(String name) {
        return member(name) != null && canSet(name);
    }

    @ExportMessage
    @TruffleBoundary
    public final boolean isMemberInsertable(String name) {
        return member(name) == null && canSet(name);
    }

    @ExportMessage
    @TruffleBoundary
    public final void writeMember(String name, Object value) throws UnknownIdentifierException {
        if (!canSet(name)) {
            throw UnknownIdentifierException.create(name);
        }
        setMember(name, Adoption.adopt(language(), value));
    }

    @ExportMessage
    @TruffleBoundary
    public final boolean isMemberRemovable(String name) {
        return member(name) != null && canRemove(name);
    }

    @ExportMessage
    @TruffleBoundary
    public final void removeMember(String name) throws UnknownIdentifierException {
        if (!isMemberRemovable(name)) {
            throw UnknownIdentifierException.create(name);
        }
        deleteMember(name);
    }

    @ExportMessage
    @TruffleBoundary
    public final boolean isMemberInvocable(String name) {
        Object value = member(name);
        return value != null && InteropLibrary.getUncached().isExecutable(value);
    }

    @ExportMessage
    public final Object invokeMember(
            String name, Object[] arguments, @CachedLibrary(limit = "3") InteropLibrary functions)
            throws UnknownIdentifierException, UnsupportedMessageException, ArityException, UnsupportedTypeException {
        return functions.execute(readMember(name), arguments);
    }
}
