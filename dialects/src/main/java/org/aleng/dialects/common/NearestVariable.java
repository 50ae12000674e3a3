package org.aleng.dialects.common;

import java.util.List;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.assemble.VariableNodes;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.IfNode;
import org.aleng.shared.nodes.control.NotNode;
import org.aleng.shared.nodes.control.ShortCircuitNode;
import org.aleng.shared.nodes.variables.WriteNode;
import org.aleng.shared.scope.Variable;

/**
 * Makes the nodes for a name that means the first of its candidates to have a value, or the very first if none has.
 *
 * <p>They ask about the outer candidates first. Mostly that is one global which nothing ever sets, so the compiler folds
 * the test away and the name costs what a plain local does.
 */
public final class NearestVariable {
    private final VariableNodes variables;
    private final BlockScope.Use use;
    private final List<Variable> candidates;

    public NearestVariable(VariableNodes variables, BlockScope.Use use) {
        this.variables = variables;
        this.use = use;
        this.candidates = use.candidates();
    }

    /** The language says whether a name has a meaning without a variable, as a built-in's has. */
    public ExpressionNode read(ScriptLanguage language) {
        int last = candidates.size() - 1;
        ExpressionNode node = variables.read(candidates.get(last));
        boolean lastExists = use.isSure() || language.valueWhenUnset(name()) != null;
        for (int i = last - 1; i >= 0; i--) {
            node = new IfNode(passesOver(i, lastExists), node, variables.read(candidates.get(i)));
        }
        return node;
    }

    /** Writes the nearest variable that exists, and else creates the innermost. */
    public ExpressionNode write(ExpressionNode value) {
        return candidates.size() == 1 ? variables.write(candidates.get(0), value) : choosing(value, null);
    }

    /**
     * Writes the nearest variable that exists, and else fails.
     *
     * @param advice the hint for a name that resembles no other
     */
    public ExpressionNode assign(ExpressionNode value, String advice) {
        return use.isSure() ? write(value) : choosing(value, new DeclaredNode(anyExists(0), name(), advice));
    }

    private ExpressionNode choosing(ExpressionNode value, DeclaredNode check) {
        ConditionNode[] passes = new ConditionNode[candidates.size() - 1];
        WriteNode[] writes = new WriteNode[candidates.size()];
        for (int i = 0; i < writes.length; i++) {
            writes[i] = variables.write(candidates.get(i), null);
            if (i < passes.length) {
                passes[i] = passesOver(i, use.isSure());
            }
        }
        return new WriteNearestNode(value, check, passes, writes);
    }

    /** Whether the name means a candidate beyond the one at an index, given that it means none before it. */
    private ConditionNode passesOver(int index, boolean lastExists) {
        ConditionNode unset = new NotNode(variables.isSet(candidates.get(index)));
        return index > 0 || lastExists ? unset : ShortCircuitNode.and(anyExists(1), unset);
    }

    private ConditionNode anyExists(int from) {
        ConditionNode any = variables.isSet(candidates.get(from));
        for (Variable outer : candidates.subList(from + 1, candidates.size())) {
            any = ShortCircuitNode.or(any, variables.isSet(outer));
        }
        return any;
    }

    private String name() {
        return candidates.get(0).name();
    }
}
