package org.aleng.shared.assemble;

import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.scope.Variable;

/**
 * Puts together {@code a + b + c ...} from left to right. Such a chain may be any length, but each level of a tree
 * costs stack, so a long one is cut into pieces that pass their value on in a variable.
 */
public final class OperatorChain {
    private static final int LONGEST_PIECE = 64;

    private final VariableNodes variables;
    private final List<ExpressionNode> pieces = new ArrayList<>();
    private Variable held;
    private ExpressionNode last;
    private int links;

    public OperatorChain(VariableNodes variables, ExpressionNode first) {
        this.variables = variables;
        this.last = first;
    }

    /** The left operand of the next link. */
    public ExpressionNode left() {
        if (links == 0 || links % LONGEST_PIECE != 0) {
            return last;
        }
        if (held == null) {
            held = variables.temporary();
        }
        pieces.add(variables.write(held, last));
        return variables.read(held);
    }

    /** Adds an operator whose left operand came from {@link #left}. */
    public void add(ExpressionNode link) {
        last = link;
        links++;
    }

    public ExpressionNode finish() {
        pieces.add(last);
        return SequenceNode.of(pieces);
    }
}
