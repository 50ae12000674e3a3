package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.aleng.shared.source.Span;

/** The parts of a program that give a value and may stand inside one another. */
public sealed interface Expression extends Tree {
    <R> R accept(Visitor<R> visitor);

    /** A walk that treats each kind of expression in its own way. No method has a default, so none can be forgotten. */
    interface Visitor<R> {
        R visit(Invalid invalid);

        R visit(NumberLiteral number);

        R visit(StringLiteral string);

        R visit(Interpolation interpolation);

        R visit(BooleanLiteral truth);

        R visit(NullLiteral nothing);

        R visit(ListLiteral list);

        R visit(Rest rest);

        R visit(MapLiteral map);

        R visit(FunctionLiteral function);

        R visit(Name name);

        R visit(Self self);

        R visit(SuperMember member);

        R visit(Import request);

        R visit(Group group);

        R visit(Unary unary);

        R visit(Binary binary);

        R visit(Conditional conditional);

        R visit(Assign assign);

        R visit(Call call);

        R visit(Member member);

        R visit(Index index);
    }

    /** Stands where an expression was expected. Its fault has been reported. */
    record Invalid(Span span) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record NumberLiteral(Span span, Numeral numeral) implements Expression {
        public double value() {
            return numeral.value();
        }

        @Override
        public List<Tree> children() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record StringLiteral(Span span, String value) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code $"a {b} c"}. A text stands before each hole, and one after the last. */
    record Interpolation(Span span, List<String> texts, List<Hole> holes) implements Expression {
        @Override
        public List<Tree> children() {
            List<Tree> parts = new ArrayList<>();
            for (Hole hole : holes) {
                parts.add(hole.value());
            }
            return parts;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Hole(Expression value, FieldSpec field) {}

    record BooleanLiteral(Span span, boolean value) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record NullLiteral(Span span) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** As a target it is a pattern, whose items are targets: see {@link Targets}. */
    record ListLiteral(Span span, List<Expression> items) implements Expression {
        @Override
        public List<Tree> children() {
            return List.copyOf(items);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code $target} in a pattern. */
    record Rest(Span span, Expression target) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of(target);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record MapLiteral(Span span, List<Entry> entries) implements Expression {
        @Override
        public List<Tree> children() {
            List<Tree> parts = new ArrayList<>();
            for (Entry entry : entries) {
                parts.add(entry.key());
                parts.add(entry.value());
            }
            return parts;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Entry(Expression key, Expression value) {}

    /** {@code Fn(…) … End}, and also what follows the name in a function's or method's definition. */
    record FunctionLiteral(Span span, List<Parameter> parameters, Block body) implements Expression {
        @Override
        public List<Tree> children() {
            List<Tree> parts = new ArrayList<>(parameters);
            parts.add(body);
            return parts;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Any use of a name: a variable, a member or a type. Its text is empty where half-typed code lacks it. */
    record Name(Span span, String text) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Self(Span span) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record SuperMember(Span span, Name name) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of(name);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Import(Span span, StringLiteral name) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of(name);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** An expression in parentheses. */
    record Group(Span span, Expression inner) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of(inner);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The operator is {@code MINUS}, {@code PLUS}, {@code TILDE} or {@code NOT}. */
    record Unary(Span span, TokenKind operator, Expression operand) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of(operand);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Binary(Span span, Expression left, Operator operator, Expression right) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of(left, right);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        /**
         * This operation and those down its left side, in the order in which they run. A chain of operators has no
         * bound on its length, so whoever walks one loops over this list and does not recurse.
         */
        public List<Binary> chain() {
            List<Binary> chain = new ArrayList<>();
            for (Expression next = this; next instanceof Binary link; next = link.left) {
                chain.add(link);
            }
            Collections.reverse(chain);
            return chain;
        }
    }

    /** {@code condition ? then : otherwise}. */
    record Conditional(Span span, Expression condition, Expression then, Expression otherwise) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of(condition, then, otherwise);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The target is one of the {@link Targets}. The operator is null for a plain {@code =}. */
    record Assign(Span span, Expression target, Operator operator, Expression value) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of(target, value);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Call(Span span, Expression callee, List<Expression> arguments) implements Expression {
        @Override
        public List<Tree> children() {
            List<Tree> parts = Tree.present(callee);
            parts.addAll(arguments);
            return parts;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Member(Span span, Expression receiver, Name name) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of(receiver, name);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    record Index(Span span, Expression receiver, Expression index) implements Expression {
        @Override
        public List<Tree> children() {
            return List.of(receiver, index);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }
}
