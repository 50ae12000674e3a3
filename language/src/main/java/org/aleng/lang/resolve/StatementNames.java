package org.aleng.lang.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.FunctionLiteral;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Targets;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.shared.source.Span;

/**
 * What one statement declares, reads and opens.
 *
 * @param rest what follows the statement in its block, where its effects have surely happened
 */
record StatementNames(Resolver resolver, Span rest) implements Statement.Visitor<Void> {
    @Override
    public Void visit(Statement.Evaluate evaluate) {
        if (evaluate.expression() instanceof Expression.Assign assign) {
            resolver.assignment(assign, rest);
            return null;
        }
        if (evaluate.expression() instanceof Name name) {
            resolver.names.standsAlone(name);
        }
        return resolver.parts(evaluate);
    }

    @Override
    public Void visit(Statement.Declare declare) {
        Set<String> seen = new HashSet<>();
        for (Expression leaf : Targets.leaves(declare.target())) {
            if (leaf instanceof Name name) {
                resolver.rejectRepeated(name, !seen.add(name.text()));
                declare(name, declare);
            }
        }
        resolver.expression(declare.value());
        return null;
    }

    private void declare(Name name, Statement.Declare declare) {
        boolean constant = declare.keyword() == TokenKind.CONST;
        if (declare.keyword() == TokenKind.GLOBAL || resolver.isDirectlyInFile()) {
            resolver.names.declareGlobal(name, resolver.scope, constant);
        } else {
            // "Local x = x + 1" reads the outer x, but a function may call itself by its new name.
            boolean function = declare.value() instanceof FunctionLiteral;
            int visibleFrom = function ? declare.value().span().start() : rest.start();
            resolver.names.declareLocal(name, resolver.scope, constant, visibleFrom, rest);
        }
    }

    @Override
    public Void visit(Statement.DefineFunction definition) {
        resolver.names.declare(definition.name(), resolver.scope, rest);
        resolver.function(definition.function(), false);
        return null;
    }

    @Override
    public Void visit(Statement.DefineClass definition) {
        resolver.classDefinition(definition, rest);
        return null;
    }

    @Override
    public Void visit(Statement.If choice) {
        return resolver.parts(choice);
    }

    @Override
    public Void visit(Statement.While loop) {
        resolver.open(Scope.Kind.LOOP, loop.span());
        resolver.parts(loop);
        resolver.close(loop);
        return null;
    }

    @Override
    public Void visit(Statement.ForRange loop) {
        resolver.expression(loop.start());
        resolver.expression(loop.end());
        resolver.expression(loop.step());
        return forLoop(loop, loop.variable(), null);
    }

    @Override
    public Void visit(Statement.ForEach loop) {
        resolver.expression(loop.collection());
        return forLoop(loop, loop.first(), loop.second());
    }

    @Override
    public Void visit(Statement.Break jump) {
        return loopJump(jump, "Break");
    }

    @Override
    public Void visit(Statement.Continue jump) {
        return loopJump(jump, "Continue");
    }

    @Override
    public Void visit(Statement.Return exit) {
        if (resolver.scope.function == resolver.result.topLevel) {
            resolver.result.diagnostics.add(
                    exit.span(), "'Return' can only stand inside a function.", "To end the program, call 'Exit()'.");
        }
        return resolver.parts(exit);
    }

    @Override
    public Void visit(Statement.Try attempt) {
        resolver.block(attempt.body());
        for (Statement.Handler handler : attempt.handlers()) {
            resolver.expression(handler.type());
            if (handler.error() != null) {
                resolver.names.declare(
                        handler.error(), resolver.scope, handler.body().span());
            }
            resolver.block(handler.body());
        }
        resolver.block(attempt.cleanup());
        return null;
    }

    @Override
    public Void visit(Statement.Throw raise) {
        return resolver.parts(raise);
    }

    @Override
    public Void visit(Statement.Include include) {
        return null;
    }

    private Void forLoop(Statement.Loop loop, Expression first, Expression second) {
        Span body = loop.body().span();
        resolver.open(Scope.Kind.LOOP, body);
        List<Expression> leaves = Targets.leaves(first);
        leaves.addAll(Targets.leaves(second));
        for (Expression leaf : leaves) {
            if (leaf instanceof Name name) {
                resolver.declareOnce(name, body);
            } else {
                resolver.expression(leaf);
            }
        }
        resolver.block(loop.body());
        resolver.close(loop);
        return null;
    }

    private Void loopJump(Statement jump, String keyword) {
        Scope.Kind around = resolver.scope.home.kind;
        if (around != Scope.Kind.LOOP) {
            String hint = around == Scope.Kind.FUNCTION ? "To leave a function, use 'Return'." : null;
            resolver.result.diagnostics.add(jump.span(), "'" + keyword + "' can only stand inside a loop.", hint);
        }
        return null;
    }
}
