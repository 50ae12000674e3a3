package org.aleng.lang.lower;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.List;
import org.aleng.lang.resolve.Resolution;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Program;
import org.aleng.lang.syntax.Statement;
import org.aleng.shared.assemble.FunctionBuilder;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.SequenceNode;

/** Turns a resolved Aleng tree into nodes. {@link Statements} and {@link Expressions} say what each part becomes. */
public final class Lowering {
    private Lowering() {}

    public static RootNode lower(SourceUnit unit, Program program, Resolution resolution) {
        FunctionBuilder topLevel =
                FunctionBuilder.program(unit, resolution.inputs(), resolution.locals(program.body()));
        boolean givesValue = !unit.source().isInteractive() || endsInBareExpression(program.body());
        ExpressionNode body = Statements.of(unit, resolution, topLevel).block(program.body(), givesValue);
        return topLevel.finishProgram(givesValue ? body : SequenceNode.of(List.of(body, ConstantNode.ofNull())));
    }

    /** A REPL echoes {@code 1 + 2}, but not an assignment or a definition. */
    private static boolean endsInBareExpression(Block body) {
        List<Statement> statements = body.statements();
        return !statements.isEmpty()
                && statements.get(statements.size() - 1) instanceof Statement.Evaluate last
                && !(last.expression() instanceof Expression.Assign);
    }
}
