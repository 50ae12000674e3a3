package org.aleng.lang.resolve;

import org.aleng.shared.scope.Variable;

/**
 * What a name stands for in one scope. That is usually a variable of the scope's own. But a scope that reads a name
 * before assigning it means an outer variable, and which one is known only at the end of the file.
 */
final class Binding {
    final Scope scope;
    final Variable own;

    /** From which offset a {@code Local} or {@code Const} counts. */
    int visibleFrom;

    boolean constant;

    /** Whether the scope read the name before it first assigned it. */
    boolean readFirst;

    Binding(Scope scope, Variable own) {
        this.scope = scope;
        this.own = own;
    }

    /** The binding that really holds the value. Asked only once the whole file has been seen. */
    Binding target() {
        Binding target = this;
        while (target.readFirst) {
            Binding outer = target.scope.parent.findForRead(
                    own.name(), target.own.declaration().start(), scope.function);
            if (outer == null) {
                break;
            }
            target = outer;
        }
        return target;
    }
}
