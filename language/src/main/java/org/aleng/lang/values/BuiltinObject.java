package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.List;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.calls.BoundMethod;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.interop.MemberObject;
import org.aleng.shared.library.BuiltinFunction;
import org.aleng.shared.library.Library;
import org.aleng.shared.library.ValueType;

/** A value of the library that has methods, such as a set or a file's writer. Their signatures start with its type's name. */
public abstract class BuiltinObject extends MemberObject {
    private final String typeName;

    /** The name is a literal, so that it can be compared by identity. */
    protected BuiltinObject(String typeName) {
        this.typeName = typeName;
    }

    public final String typeName() {
        return typeName;
    }

    /** The same for all values of one class. */
    public abstract Library methods();

    /** What {@code .length} gives, or -1 if there is none. A value of length 0 counts as false. */
    public int length() {
        return -1;
    }

    /** Starts a loop's walk, or gives null if there is nothing to walk. */
    public Cursor open(LocatedNode at) {
        return null;
    }

    /** The printed form. */
    protected String describe() {
        return "<" + typeName + ">";
    }

    /** The type that a name in a built-in's signature stands for. */
    @SuppressWarnings("ReferenceEquality")
    public static ValueType typeNamed(String name) {
        String literal = name.intern();
        return value -> value instanceof BuiltinObject object && object.typeName == literal;
    }

    @Override
    public final ScriptLanguage language() {
        return AlengLanguage.get(null);
    }

    @Override
    public final List<String> memberNames() {
        return List.copyOf(methods().names());
    }

    @Override
    public final Object member(String name) {
        BuiltinFunction method = language().builtin(methods().find(name));
        return method == null ? null : new BoundMethod(method, this);
    }

    @Override
    protected final boolean canSet(String name) {
        return false;
    }

    @Override
    protected final void setMember(String name, Object value) {
        throw CompilerDirectives.shouldNotReachHere();
    }
}
