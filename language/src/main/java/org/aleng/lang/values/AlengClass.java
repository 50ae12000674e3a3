package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Arrays;
import java.util.List;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.calls.InboundCallNode;

/** A class. Calling it makes an instance. */
@ExportLibrary(InteropLibrary.class)
public final class AlengClass extends Callable {
    private final AlengClass parent;

    @CompilationFinal(dimensions = 1)
    private final Closure[] methods;

    /** The parent may be null. The methods are the class's own, in the order of its layout's definitions. */
    @TruffleBoundary
    public AlengClass(ClassLayout layout, AlengClass parent, List<Closure> own) {
        super(layout);
        this.parent = parent;
        int count = layout.methodNames().size();
        this.methods = parent == null ? new Closure[count] : Arrays.copyOf(parent.methods, count);
        for (int i = 0; i < own.size(); i++) {
            methods[layout.ownIndex(i)] = own.get(i);
        }
    }

    public ClassLayout layout() {
        return (ClassLayout) code;
    }

    /** Null if it extends none. */
    public AlengClass parent() {
        return parent;
    }

    Closure method(int index) {
        return methods[index];
    }

    /** Null if it has none of that name. */
    @TruffleBoundary
    public Closure findMethod(String name) {
        ClassLayout.Method method = layout().find(name);
        return method == null ? null : method.in(this);
    }

    public boolean isInstance(Object value) {
        if (value instanceof Instance instance) {
            for (AlengClass type = instance.type; type != null; type = type.parent) {
                if (type == this) {
                    return true;
                }
            }
        }
        return false;
    }

    @ExportMessage
    boolean isInstantiable() {
        return true;
    }

    @ExportMessage
    Object instantiate(Object[] arguments, @Exclusive @Cached InboundCallNode call) throws ArityException {
        return call.call(this, arguments);
    }

    @ExportMessage
    boolean isMetaObject() {
        return true;
    }

    @ExportMessage(name = "getMetaQualifiedName")
    @ExportMessage(name = "getMetaSimpleName")
    String typeName() {
        return name();
    }

    @ExportMessage
    boolean isMetaInstance(Object value) {
        return isInstance(value);
    }

    @ExportMessage
    boolean hasMetaParents() {
        return parent != null;
    }

    @ExportMessage
    Object getMetaParents() throws UnsupportedMessageException {
        if (parent == null) {
            throw UnsupportedMessageException.create();
        }
        return new AlengList(new Object[] {parent}, 1);
    }
}
