package org.aleng.lang.nodes.parameters;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.lang.syntax.TypeName;
import org.aleng.lang.values.AlengClass;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengType;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.nodes.ExpressionNode;

/** Holds an argument, or each of a variadic parameter's, to the parameter's type. It gives the value. */
public final class TypeCheckNode extends ExpressionNode {
    @Child
    private ExpressionNode value;

    @Child
    private ExpressionNode wantedClass;

    private final AlengType wanted;
    private final String parameter;
    private final boolean variadic;

    /** The type is {@code wanted}, or if that is null, the value of {@code wantedClass}. */
    public TypeCheckNode(
            ExpressionNode value, AlengType wanted, ExpressionNode wantedClass, String parameter, boolean variadic) {
        this.value = value;
        this.wanted = wanted;
        this.wantedClass = wantedClass;
        this.parameter = parameter;
        this.variadic = variadic;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object given = value.execute(frame);
        AlengClass type = wanted != null ? null : asClass(wantedClass.execute(frame));
        if (variadic) {
            checkEach((AlengList) given, type);
        } else {
            check(given, type);
        }
        return given;
    }

    private AlengClass asClass(Object type) {
        if (type instanceof AlengClass found) {
            return found;
        }
        throw wantedClass.fail(ErrorKind.TYPE, "A parameter's type must be a class, but this is {type}.", type);
    }

    @TruffleBoundary
    private void checkEach(AlengList list, AlengClass type) {
        for (int i = 0; i < list.size; i++) {
            check(list.get(i), type);
        }
    }

    private void check(Object given, AlengClass type) {
        if (wanted != null ? !wanted.matches(given) : !type.isInstance(given)) {
            expectFailure();
            refuseUnlessForeign(given, type);
        }
    }

    @TruffleBoundary
    private void refuseUnlessForeign(Object given, AlengClass type) {
        if (wanted == null || !wanted.resembles(given)) {
            String name = wanted == null
                    ? type.name()
                    : TypeName.valueOf(wanted.name()).spelling();
            throw fail(
                            ErrorKind.TYPE,
                            Messages.WRONG_ARGUMENT,
                            getRootNode().getName(),
                            Messages.withArticle(name),
                            parameter,
                            given)
                    .atCaller();
        }
    }
}
