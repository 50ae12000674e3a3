package org.aleng.lang.nodes.errors;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.aleng.lang.values.AlengClass;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Instance;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.HandlerNode;
import org.aleng.shared.nodes.variables.WriteNode;

/** {@code Catch e: Type}, where the type is a kind of error, a class, or a name that is both. */
public final class TypedHandlerNode extends HandlerNode {
    private final ErrorKind kind;

    @Child
    private ExpressionNode type;

    private final ConditionProfile fits = ConditionProfile.create();

    /** The kind is null unless the name spells one. If it does, the type may give anything. */
    public TypedHandlerNode(WriteNode errorVariable, ExpressionNode body, ErrorKind kind, ExpressionNode type) {
        super(errorVariable, body);
        this.kind = kind;
        this.type = type;
    }

    @Override
    protected boolean takes(VirtualFrame frame, ScriptError error) {
        return fits.profile(error.kind() == kind || isInstance(error.value(), type.execute(frame)));
    }

    /** The type cannot be evaluated yet, so a class goes by its name. */
    @Override
    protected boolean willTake(ScriptError error) {
        String written = "." + type.getEncapsulatingSourceSection().getCharacters();
        for (AlengClass own = error.value() instanceof Instance thrown ? thrown.type : null;
                own != null;
                own = own.parent()) {
            if (written.endsWith("." + own.name())) {
                return true;
            }
        }
        return error.kind() == kind || (kind == null && Foreign.is(error.value()));
    }

    private boolean isInstance(Object thrown, Object wanted) {
        return wanted instanceof AlengClass own
                ? own.isInstance(thrown)
                : kind == null && isForeignInstance(thrown, wanted);
    }

    @TruffleBoundary
    private boolean isForeignInstance(Object thrown, Object wanted) {
        if (!Foreign.isClass(wanted)) {
            throw type.fail(ErrorKind.TYPE, "'Catch' needs a kind of error or a class, but this is {type}.", wanted);
        }
        return Foreign.isInstance(thrown, wanted, this);
    }
}
