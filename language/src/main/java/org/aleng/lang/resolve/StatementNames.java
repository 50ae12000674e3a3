package org.aleng.lang.resolve;

import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.FunctionLiteral;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Statement;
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
        boolean constant = declare.keyword() == TokenKind.CONST;
        if (declare.keyword() == TokenKind.GLOBAL || resolver.isDirectlyInFile()) {
            resolver.names.declareGlobal(declare.name(), resolver.scope, constant);
        } else {
            // "Local x = x + 1" reads the outer x, but a function may call itself by its new name.
            boolean function = declare.value() instanceof FunctionLiteral;
            int visibleFrom = function ? declare.value().span().start() : rest.start();
            resolver.names.declareLocal(declare.name(), resolver.scope, constant, visibleFrom, rest);
        }
        resolver.expression(declare.value());
        return null;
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
        if (attempt.error() != null) {
            resolver.names.declare(
                    attempt.error(), resolver.scope, attempt.handler().span());
        }
        resolver.block(attempt.handler());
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

    private Void forLoop(Statement.Loop loop, Name first, Name second) {
        Span body = loop.body().span();
        resolver.open(Scope.Kind.LOOP, body);
        resolver.names.declare(first, resolver.scope, body);
        if (second != null) {
            resolver.declareOnce(second, body);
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
