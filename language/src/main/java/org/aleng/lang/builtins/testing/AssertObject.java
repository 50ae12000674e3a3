package org.aleng.lang.builtins.testing;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.interop.MemberObject;

/**
 * {@code std/test}'s {@code Assert}. As a global it hides the built-in of that name, also from the code under test, so
 * calling it must still do what the built-in does.
 */
@ExportLibrary(InteropLibrary.class)
final class AssertObject extends MemberObject {
    @Override
    public ScriptLanguage language() {
        return AlengLanguage.get(null);
    }

    @Override
    protected String display() {
        return "<Function: Assert>";
    }

    @Override
    public List<String> memberNames() {
        return List.copyOf(Assertions.LIBRARY.names());
    }

    @Override
    public Object member(String name) {
        return language().builtin(Assertions.LIBRARY.find(name));
    }

    @Override
    protected boolean canSet(String name) {
        return false;
    }

    @Override
    protected void setMember(String name, Object value) {
        throw CompilerDirectives.shouldNotReachHere();
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    Object execute(Object[] arguments, @CachedLibrary(limit = "1") InteropLibrary functions)
            throws ArityException, UnsupportedMessageException, UnsupportedTypeException {
        // A cached library is a node of the call site, which gives a failure its place.
        return functions.execute(globalAssert(), arguments);
    }

    @TruffleBoundary
    private Object globalAssert() {
        return language().builtin(language().library().find("Assert"));
    }
}
