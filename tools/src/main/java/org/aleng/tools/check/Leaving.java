package org.aleng.tools.check;

import java.util.List;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Statement;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Value;
import org.aleng.tools.analysis.Values;

/** Whether running never gets past a statement. */
record Leaving(SourceFile file, Values values) implements Statement.Visitor<Boolean> {
    @Override
    public Boolean visit(Statement.Evaluate evaluate) {
        return evaluate.expression() instanceof Expression.Call call
                && values.of(file, call.callee()) instanceof Value.BuiltinFunction builtin
                && builtin.signature().name().equals("Exit");
    }

    @Override
    public Boolean visit(Statement.Declare declare) {
        return false;
    }

    @Override
    public Boolean visit(Statement.DefineFunction definition) {
        return false;
    }

    @Override
    public Boolean visit(Statement.DefineClass definition) {
        return false;
    }

    @Override
    public Boolean visit(Statement.If choice) {
        for (Statement.Branch branch : choice.branches()) {
            if (!leaves(branch.body())) {
                return false;
            }
        }
        return leaves(choice.otherwise());
    }

    @Override
    public Boolean visit(Statement.While loop) {
        return false;
    }

    @Override
    public Boolean visit(Statement.ForRange loop) {
        return false;
    }

    @Override
    public Boolean visit(Statement.ForEach loop) {
        return false;
    }

    @Override
    public Boolean visit(Statement.Break jump) {
        return true;
    }

    @Override
    public Boolean visit(Statement.Continue jump) {
        return true;
    }

    @Override
    public Boolean visit(Statement.Return exit) {
        return true;
    }

    @Override
    public Boolean visit(Statement.Try attempt) {
        return leaves(attempt.cleanup())
                || (leaves(attempt.body()) && attempt.handlers().stream().allMatch(handler -> leaves(handler.body())));
    }

    @Override
    public Boolean visit(Statement.Throw raise) {
        return true;
    }

    @Override
    public Boolean visit(Statement.Include include) {
        return false;
    }

    private boolean leaves(Block block) {
        for (Statement statement : block == null ? List.<Statement>of() : block.statements()) {
            if (statement.accept(this)) {
                return true;
            }
        }
        return false;
    }
}
