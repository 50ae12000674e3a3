package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.syntax.Expression.FunctionLiteral;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Expression.StringLiteral;
import org.aleng.shared.source.Span;

/** The parts of a program that stand directly in a block. Optional parts are null when left out. */
public sealed interface Statement extends Tree {
    <R> R accept(Visitor<R> visitor);

    /** A walk that treats each kind of statement in its own way. No method has a default, so none can be forgotten. */
    interface Visitor<R> {
        R visit(Evaluate evaluate);

        R visit(Declare declare);

        R visit(DefineFunction definition);

        R visit(DefineClass definition);

        R visit(If choice);

        R visit(While loop);

        R visit(ForRange loop);

        R visit(ForEach loop);

        R visit(Break jump);

        R visit(Continue jump);

        R visit(Return exit);

        R visit(Try attempt);

        R visit(Throw raise);

        R visit(Include include);
    }

    /** A statement that runs its body any number of times. */
    sealed interface Loop extends Statement {
        Block body();
    }

    record Evaluate(Span span, Expression expression) implements Statement {
        @Override
        public List<Tree> children() {
            return List.of(expression);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The keyword is {@code LOCAL}, {@code CONST} or {@code GLOBAL}. The target is a name, or a pattern of names. */
    record Declare(Span span, TokenKind keyword, Expression target, Expression value) implements Statement {
        @Override
        public List<Tree> children() {
            return List.of(target, value);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record DefineFunction(Span span, Name name, FunctionLiteral function) implements Statement {
        @Override
        public List<Tree> children() {
            return List.of(name, function);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record DefineClass(Span span, Name name, Expression parent, List<DefineFunction> methods) implements Statement {
        @Override
        public List<Tree> children() {
            List<Tree> parts = Tree.present(name, parent);
            parts.addAll(methods);
            return parts;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** An {@code If} with all its {@code Else If} branches. */
    record If(Span span, List<Branch> branches, Block otherwise) implements Statement {
        @Override
        public List<Tree> children() {
            List<Tree> parts = new ArrayList<>();
            for (Branch branch : branches) {
                parts.add(branch.condition());
                parts.add(branch.body());
            }
            parts.addAll(Tree.present(otherwise));
            return parts;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Branch(Expression condition, Block body) {}

    record While(Span span, Expression condition, Block body) implements Loop {
        @Override
        public List<Tree> children() {
            return List.of(condition, body);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record ForRange(
            Span span, Name variable, Expression start, Expression end, boolean inclusive, Expression step, Block body)
            implements Loop {
        @Override
        public List<Tree> children() {
            return Tree.present(variable, start, end, step, body);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code For first in …} or {@code For first, second in …}. Each of the two is a name or a pattern. */
    record ForEach(Span span, Expression first, Expression second, Expression collection, Block body) implements Loop {
        @Override
        public List<Tree> children() {
            return Tree.present(first, second, collection, body);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Break(Span span) implements Statement {
        @Override
        public List<Tree> children() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Continue(Span span) implements Statement {
        @Override
        public List<Tree> children() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Return(Span span, Expression value) implements Statement {
        @Override
        public List<Tree> children() {
            return Tree.present(value);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** One {@code Catch}. Its type is a name, or a member of one. */
    record Handler(Name error, Expression type, Block body) {}

    record Try(Span span, Block body, List<Handler> handlers, Block cleanup) implements Statement {
        @Override
        public List<Tree> children() {
            List<Tree> parts = Tree.present(body);
            for (Handler handler : handlers) {
                parts.addAll(Tree.present(handler.error(), handler.type(), handler.body()));
            }
            parts.addAll(Tree.present(cleanup));
            return parts;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Throw(Span span, Expression value) implements Statement {
        @Override
        public List<Tree> children() {
            return List.of(value);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code Module "name"}. */
    record Include(Span span, StringLiteral name) implements Statement {
        @Override
        public List<Tree> children() {
            return List.of(name);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
