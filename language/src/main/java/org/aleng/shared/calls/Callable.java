package org.aleng.shared.calls;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.interop.ScriptObject;

/** A value that a script can call, and so can the host and other languages. */
@ExportLibrary(InteropLibrary.class)
public abstract class Callable extends ScriptObject {
    public final Code code;

    protected Callable(Code code) {
        this.code = code;
    }

    /** Null for a literal. */
    public final String name() {
        return code.name();
    }

    @Override
    public final ScriptLanguage language() {
        return code.language();
    }

    /** Calls without a cache, from code that is not compiled. The node may be null. */
    @TruffleBoundary
    public final Object callSlowly(Node at, Object self, Object... arguments) {
        if (at instanceof LocatedNode located) {
            code.checkArity(arguments.length, located);
        }
        return code.target().call(at, Arguments.pack(this, self, arguments));
    }

    @ExportMessage
    public final boolean isExecutable() {
        return true;
    }

    @ExportMessage
    public final Object execute(Object[] arguments, @Cached InboundCallNode call) throws ArityException {
        return call.call(this, arguments);
    }

    @ExportMessage
    public final boolean hasExecutableName() {
        return name() != null;
    }

    @ExportMessage
    public final Object getExecutableName() throws UnsupportedMessageException {
        if (name() == null) {
            throw UnsupportedMessageException.create();
        }
        return name();
    }

    @ExportMessage
    public final boolean hasSourceLocation() {
        return code instanceof FunctionTemplate;
    }

    @ExportMessage
    public final SourceSection getSourceLocation() throws UnsupportedMessageException {
        if (code instanceof FunctionTemplate template) {
            return template.section();
        }
        throw UnsupportedMessageException.create();
    }
}
