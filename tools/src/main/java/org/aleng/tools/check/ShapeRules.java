package org.aleng.tools.check;

import java.util.Set;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Targets;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.Builtins;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Value;
import org.aleng.tools.analysis.Values;

/** Warnings for a value that surely cannot be unpacked, called, indexed or put in its field of an interpolation. */
record ShapeRules(SourceFile file, Values values, Findings findings) {
    void check() {
        file.all(Expression.Assign.class).forEach(assign -> unpacking(assign.target(), assign.value()));
        file.all(Statement.Declare.class).forEach(declare -> unpacking(declare.target(), declare.value()));
        file.all(Statement.ForEach.class).forEach(this::pairs);
        file.all(Expression.Call.class).forEach(this::call);
        file.all(Expression.Index.class).forEach(this::index);
        file.all(Expression.Interpolation.class).forEach(text -> text.holes().forEach(this::field));
    }

    private void unpacking(Expression target, Expression value) {
        if (!(target instanceof Expression.ListLiteral pattern)) {
            return;
        }
        String type = TypeRules.plainType(file, value, values);
        if (type != null && !type.equals("List")) {
            findings.failure(
                    value, "Only a List can be unpacked, but this is " + TypeRules.described(type) + ".", null);
        } else if (value instanceof Expression.ListLiteral list) {
            boolean hasRest = Targets.restIndex(pattern) >= 0;
            int needed = pattern.items().size() - (hasRest ? 1 : 0);
            int given = list.items().size();
            if (given < needed || (given > needed && !hasRest)) {
                findings.failure(
                        pattern,
                        "This pattern needs " + (hasRest ? "at least " : "") + Messages.count(needed, "item")
                                + ", but the list has " + given + ".",
                        given > needed ? "To take the others too, end the pattern with '$rest'." : null);
            }
        }
    }

    /** In Python two names unpack each pair. Here they are its position and the pair itself. */
    private void pairs(Statement.ForEach loop) {
        if (loop.first() instanceof Expression.Name first
                && loop.second() instanceof Expression.Name second
                && loop.collection() instanceof Expression.Call call
                && values.of(file, call.callee()) instanceof Value.BuiltinFunction builtin
                && Set.of("Items", "Zip").contains(builtin.signature().name())
                && file.resolution().uses().stream()
                        .noneMatch(
                                use -> use.variable().equals(file.resolution().variable(second))
                                        && isTakenApart(use.name()))) {
            Span both = first.span().to(second.span());
            String pattern = "[" + first.text() + ", " + second.text() + "]";
            findings.warning(
                    both,
                    "'" + first.text() + "' gets the position, and '" + second.text() + "' the whole pair.",
                    "To take each pair apart, write 'For " + pattern + " in ...'.",
                    Fix.replace("Unpack the pair", both, pattern));
        }
    }

    private boolean isTakenApart(Expression.Name name) {
        Tree parent = file.parent(name);
        return (parent instanceof Expression.Index index && index.receiver().equals(name))
                || (parent instanceof Expression.Member member
                        && Builtins.methods("List").containsKey(member.name().text()))
                || parent.children().get(0) instanceof Expression.ListLiteral;
    }

    /** {@link TypeRules} speaks of a member that is called. */
    private void call(Expression.Call call) {
        String type = TypeRules.plainType(file, call.callee(), values);
        if (type != null && !(call.callee() instanceof Expression.Member)) {
            findings.failure(
                    call.callee(), "Cannot call " + TypeRules.described(type) + ", as it is not a function.", null);
        }
    }

    private void index(Expression.Index index) {
        String type = TypeRules.plainType(file, index.receiver(), values);
        if ("Number".equals(type) || "Boolean".equals(type)) {
            findings.failure(
                    index.receiver(),
                    "Cannot index " + TypeRules.described(type) + ".",
                    "Lists, strings and maps can be indexed.");
        } else if (("List".equals(type) || "String".equals(type))
                && index.index() instanceof Expression.Unary sign
                && sign.operator() == TokenKind.MINUS
                && sign.operand() instanceof Expression.NumberLiteral number
                && number.value() >= 1) {
            String distance = file.text(number.span());
            findings.failure(
                    sign,
                    "A negative index does not count from the end.",
                    index.receiver() instanceof Expression.Name name
                            ? "Write '" + name.text() + "[" + name.text() + ".length - " + distance + "]'."
                            : "Subtract from its '.length'.");
        }
    }

    private void field(Expression.Hole hole) {
        String type = TypeRules.plainType(file, hole.value(), values);
        if (hole.field().kind() != 's' && type != null && !type.equals("Number")) {
            findings.failure(
                    hole.value(),
                    "The field '" + hole.field().spelling() + "' needs a Number, but this is "
                            + TypeRules.described(type) + ".",
                    "A field that ends in 's' takes any value.");
        }
    }
}
