package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Objects;
import org.aleng.lang.AlengLanguage;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.AlengType;
import org.aleng.lang.values.BuiltinObject;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.ClassLayout;
import org.aleng.lang.values.Field;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Instance;
import org.aleng.lang.values.MapKeys;
import org.aleng.lang.values.Sequence;
import org.aleng.lang.values.Shape;
import org.aleng.lang.values.ShapedObject;
import org.aleng.shared.calls.BoundMethod;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.library.BuiltinFunction;
import org.aleng.shared.library.Library;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/**
 * Looks up one name on whatever stands before the dot. For maps and instances it caches by {@link Shape}, which tells
 * at once where the field is, or that there is none and which method the name means.
 */
public abstract class MemberNode extends LocatedNode {
    static final int CACHE_SIZE = 8;

    protected final String name;
    protected final TruffleString key;
    private final boolean isLength;
    private final boolean isMessage;

    /** Whether a call follows, which passes the receiver itself and so needs no bound method. */
    private final boolean forCall;

    private ForeignMethod foreignMethod;

    protected MemberNode(String name, boolean forCall) {
        this.name = name;
        this.key = Strings.of(name);
        this.isLength = name.equals("length");
        this.isMessage = name.equals("message");
        this.forCall = forCall;
    }

    public abstract Object execute(Object receiver);

    @Specialization(guards = "object.shape == shape", assumptions = "currentness(shape)", limit = "CACHE_SIZE")
    final Object known(
            ShapedObject object,
            @Cached("regularShape(object)") Shape shape,
            @Cached("object.shape.find(key)") Field field,
            @Cached("findMethod(object)") ClassLayout.Method method) {
        if (field != null) {
            return field.read(object);
        } else if (method != null) {
            return bind(method.constant() != null ? method.constant() : method.in(((Instance) object).type), object);
        } else if (isLength && shape.layout() == null) {
            return shape.size();
        }
        expectFailure();
        throw MapKeys.missing(object, key, this);
    }

    @Specialization(guards = "object.hasTable()")
    final Object inTable(ShapedObject object, @Cached ReadEntryNode read) {
        Object value = read.execute(object, key, null);
        return value != null ? value : unknown(object);
    }

    /** Apart from the next case, so that meeting one obsolete shape does not end the caching. */
    @Specialization(guards = {"!object.hasTable()", "object.shape.isIrregular()"})
    final Object irregular(ShapedObject object) {
        return unknown(object);
    }

    @Specialization
    @TruffleBoundary
    final Object unknown(ShapedObject object) {
        Object value = object.get(key);
        if (value != null) {
            return value;
        } else if (object instanceof Instance instance && instance.type.findMethod(name) != null) {
            return bind(instance.type.findMethod(name), object);
        } else if (isLength && object instanceof AlengMap) {
            return object.size();
        }
        throw MapKeys.missing(object, key, this);
    }

    @Specialization
    final Object ofList(AlengList list, @Cached("methodOf(list)") BuiltinFunction method) {
        return isLength ? (Object) list.size : builtin(method, list);
    }

    @Specialization
    final Object ofString(TruffleString text, @Cached("methodOf(text)") BuiltinFunction method) {
        return isLength ? (Object) Strings.length(text) : builtin(method, text);
    }

    @Specialization(guards = "object.getClass() == type", limit = "CACHE_SIZE")
    final Object ofBuiltin(
            BuiltinObject object,
            @Cached("object.getClass()") Class<? extends BuiltinObject> type,
            @Cached("methodOf(object)") BuiltinFunction method) {
        int length = isLength ? CompilerDirectives.castExact(object, type).length() : -1;
        return length >= 0 ? (Object) length : builtin(method, object);
    }

    @Specialization(replaces = "ofBuiltin")
    @TruffleBoundary
    final Object ofAnyBuiltin(BuiltinObject object) {
        return ofBuiltin(object, object.getClass(), methodOf(object));
    }

    @Specialization(guards = "module == known", limit = "2")
    static Object ofModule(
            @SuppressWarnings("unused") Namespace module,
            @SuppressWarnings("unused") @Cached("ownModule(module)") Namespace known,
            @Cached("create(module, name)") ModuleMemberNode read) {
        return read.execute();
    }

    @Specialization
    final Object ofError(ScriptError error) {
        if (isMessage && error.kind() == ErrorKind.THROWN && error.value() instanceof TruffleString text) {
            return text;
        }
        Object value = error.member(name);
        if (value == null) {
            expectFailure();
            throw MapKeys.missing(error, key, this);
        }
        return Numbers.isExact(value) ? value : Adoption.adopt(language(), value);
    }

    @Specialization(guards = "isOther(receiver)")
    @TruffleBoundary
    final Object ofOther(Object receiver) {
        if (receiver instanceof Sequence) {
            return builtin(methodOf(receiver), receiver);
        } else if (!Foreign.is(receiver)) {
            throw fail(ErrorKind.TYPE, "Cannot read '{}' of {type}.", name, receiver);
        } else if (forCall
                ? ForeignMethod.exists(receiver, name)
                : ForeignMethod.takesFloats(receiver, name, context().env())) {
            foreignMethod = foreignMethod != null ? foreignMethod : new ForeignMethod(language(), name);
            return bind(foreignMethod, receiver);
        }
        Object value = Foreign.isMap(receiver) ? Foreign.get(receiver, key, this) : null;
        if (value == null && isLength && (Foreign.isList(receiver) || Foreign.isMap(receiver))) {
            value = Objects.requireNonNullElse(Foreign.member(receiver, name, this), Foreign.length(receiver, this));
        }
        value = value != null ? value : Foreign.member(receiver, name, this);
        if (value == null && Foreign.isList(receiver)) {
            return builtin(methodOf(receiver), receiver);
        } else if (value == null) {
            throw MapKeys.missing(receiver, key, this);
        }
        return value;
    }

    private Object bind(Callable method, Object receiver) {
        return forCall ? method : new BoundMethod(method, receiver);
    }

    private Object builtin(BuiltinFunction method, Object receiver) {
        if (method == null) {
            expectFailure();
            throw noMethod(receiver);
        }
        return bind(method, receiver);
    }

    @TruffleBoundary
    private ScriptError noMethod(Object receiver) {
        Library methods = methodsOf(receiver);
        AlengLanguage aleng = AlengLanguage.get(this);
        return fail(
                        ErrorKind.TYPE,
                        "A {} has no method '{}'.",
                        receiver instanceof Bytes ? "Bytes value" : AlengType.nameOf(receiver),
                        name)
                .hintLazily(() -> aleng.hintForMethod(name, methods));
    }

    static boolean isOther(Object receiver) {
        return !(receiver instanceof ShapedObject
                || receiver instanceof AlengList
                || receiver instanceof TruffleString
                || receiver instanceof BuiltinObject
                || receiver instanceof ScriptError);
    }

    static Shape regularShape(ShapedObject object) {
        return object.shape.isIrregular() ? null : object.shape;
    }

    static Assumption currentness(Shape shape) {
        return shape == null ? Assumption.NEVER_VALID : shape.current();
    }

    final ClassLayout.Method findMethod(ShapedObject object) {
        return object.shape.layout() == null ? null : object.shape.layout().find(name);
    }

    final BuiltinFunction methodOf(Object receiver) {
        return language().builtin(methodsOf(receiver).find(name));
    }

    private Library methodsOf(Object receiver) {
        if (receiver instanceof BuiltinObject object) {
            return object.methods();
        }
        return AlengLanguage.get(this).methodsOf(Foreign.is(receiver) ? "List" : AlengType.nameOf(receiver));
    }

    final Namespace ownModule(Namespace module) {
        return module.language() == language() ? module : null;
    }
}
