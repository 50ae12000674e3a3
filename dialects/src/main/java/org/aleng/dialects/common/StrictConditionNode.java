package org.aleng.dialects.common;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;

/** The condition of a language in which only a boolean is true or false. */
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class StrictConditionNode extends ConditionNode {
    private final String keyword;

    protected StrictConditionNode(String keyword) {
        this.keyword = keyword;
    }

    /** The keyword is that of the statement or operator that needs the boolean. */
    public static ConditionNode of(String keyword, ExpressionNode value) {
        return value instanceof ConditionNode condition ? condition : StrictConditionNodeGen.create(keyword, value);
    }

    @Specialization
    static boolean truth(boolean value) {
        return value;
    }

    @Fallback
    final boolean other(Object value) {
        throw fail(ErrorKind.TYPE, "'{}' needs a boolean, but got {type}.", keyword, value)
                .hint("Compare it with something, as in 'x != 0'.");
    }
}
