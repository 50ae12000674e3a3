package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.lang.AlengLanguage;
import org.aleng.lang.values.AlengClass;
import org.aleng.lang.values.ClassLayout;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.Code;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.source.Suggestions;

/** Finds a method in the parent of the class that the running method is written in. */
@NodeChild(value = "parentClass", type = ExpressionNode.class)
public abstract class SuperMethodNode extends ExpressionNode {
    protected final String name;

    protected SuperMethodNode(String name) {
        this.name = name;
    }

    @Specialization(
            guards = {"parent.code == layout", "method != null"},
            limit = "3")
    static Callable known(
            AlengClass parent,
            @SuppressWarnings("unused") @Cached("parent.code") Code layout,
            @Cached("parent.layout().find(name)") ClassLayout.Method method) {
        return method.in(parent);
    }

    @Specialization(
            guards = {"parent.code == layout", "nothing != null"},
            limit = "3")
    static Callable absentConstructor(
            @SuppressWarnings("unused") AlengClass parent,
            @SuppressWarnings("unused") @Cached("parent.code") Code layout,
            @Cached("emptyConstructor(parent)") Callable nothing) {
        return nothing;
    }

    @Specialization
    @TruffleBoundary
    final Callable unknown(AlengClass parent) {
        Callable method = parent.findMethod(name) != null ? parent.findMethod(name) : emptyConstructor(parent);
        if (method == null) {
            throw fail(ErrorKind.KEY, "The class {} has no method '{}'.", parent.name(), name)
                    .hint(Suggestions.didYouMean(name, parent.layout().methodNames()));
        }
        return method;
    }

    /** A class without an {@code Init} acts as if it had an empty one, so a child need not know whether it has. */
    final Callable emptyConstructor(AlengClass parent) {
        boolean absent = name.equals(ClassLayout.CONSTRUCTOR) && parent.findMethod(name) == null;
        return absent ? AlengLanguage.get(this).emptyConstructor() : null;
    }
}
