package org.aleng.shared.library;

import com.oracle.truffle.api.dsl.GenerateNodeFactory;
import org.aleng.shared.errors.LocatedNode;

/**
 * The body of a {@link Builtin}. It extends the nested class for its number of parameters, a method's receiver among
 * them. Its arguments have been checked against its signature, so it specialises only on what that allows.
 */
@GenerateNodeFactory
public abstract class BuiltinNode extends LocatedNode {
    abstract Object call(Object a, Object b, Object c, Object d);

    /** Without parameters. */
    public abstract static class Nullary extends BuiltinNode {
        public abstract Object execute();

        @Override
        final Object call(Object a, Object b, Object c, Object d) {
            return execute();
        }
    }

    /** With one parameter. */
    public abstract static class Unary extends BuiltinNode {
        public abstract Object execute(Object a);

        @Override
        final Object call(Object a, Object b, Object c, Object d) {
            return execute(a);
        }
    }

    /** With two parameters. */
    public abstract static class Binary extends BuiltinNode {
        public abstract Object execute(Object a, Object b);

        @Override
        final Object call(Object a, Object b, Object c, Object d) {
            return execute(a, b);
        }
    }

    /** With three parameters. */
    public abstract static class Ternary extends BuiltinNode {
        public abstract Object execute(Object a, Object b, Object c);

        @Override
        final Object call(Object a, Object b, Object c, Object d) {
            return execute(a, b, c);
        }
    }

    /** With four parameters. */
    public abstract static class Quaternary extends BuiltinNode {
        public abstract Object execute(Object a, Object b, Object c, Object d);

        @Override
        final Object call(Object a, Object b, Object c, Object d) {
            return execute(a, b, c, d);
        }
    }
}
