package org.aleng.shared.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.values.NameList;

/** Answers a debugger that stops on uncaught errors, by the member {@code catches} that Truffle defines for this. */
@ExportLibrary(InteropLibrary.class)
public final class TryBlock implements TruffleObject {
    private static final String CATCHES = "catches";

    /** The node that has the block and its handlers. */
    public interface Owner {
        /** A forecast, made when the error is thrown. None of the script's code may run. */
        boolean willCatch(ScriptError error);
    }

    private final Owner owner;

    TryBlock(Owner owner) {
        this.owner = owner;
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    /** Truffle wants every listed member to be readable, which a method is not. */
    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return new NameList(List.of());
    }

    @ExportMessage
    boolean isMemberInvocable(String name) {
        return CATCHES.equals(name);
    }

    @ExportMessage
    @TruffleBoundary
    Object invokeMember(String name, Object[] arguments) throws UnknownIdentifierException {
        if (!CATCHES.equals(name)) {
            throw UnknownIdentifierException.create(name);
        }
        return arguments.length != 1 || !(arguments[0] instanceof ScriptError error) || owner.willCatch(error);
    }
}
