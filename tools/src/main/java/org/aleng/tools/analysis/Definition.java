package org.aleng.tools.analysis;

import java.util.List;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Targets;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.scope.Variable;

/** A place where a name is declared or gets a value. Two are equal only if they are the same place. */
public record Definition(SourceFile file, Name name) {
    static List<Definition> all(SourceFile file, Variable variable) {
        return file.writes(variable).stream()
                .map(name -> new Definition(file, name))
                .toList();
    }

    /** The statement, parameter or assignment that the name belongs to. */
    public Tree owner() {
        Tree owner = file.parent(name);
        while (owner instanceof Expression.Member
                || owner instanceof Expression.ListLiteral
                || owner instanceof Expression.Rest) {
            owner = file.parent(owner);
        }
        return owner;
    }

    /** The expression or class whose value the name gets, or null if the text does not show one. */
    public Tree value() {
        Tree owner = owner();
        if (owner instanceof Expression.Assign assign) {
            return assign.operator() == null ? share(assign.target(), assign.value()) : null;
        } else if (owner instanceof Statement.Declare declare) {
            return share(declare.target(), declare.value());
        } else if (owner instanceof Statement.DefineFunction definition) {
            return definition.function();
        }
        return owner instanceof Statement.DefineClass ? owner : null;
    }

    /** This name's part of a value. A pattern shows it only against a list that is written out, as in {@code [a, b] = [0, 1]}. */
    private Expression share(Expression target, Expression value) {
        if (!(target instanceof Expression.ListLiteral pattern)) {
            return value;
        }
        if (value instanceof Expression.ListLiteral list
                && list.items().size() == pattern.items().size()
                && Targets.restIndex(pattern) < 0) {
            for (int i = 0; i < list.items().size(); i++) {
                if (pattern.items().get(i).span().touches(name.span().start())) {
                    return share(pattern.items().get(i), list.items().get(i));
                }
            }
        }
        return null;
    }

    /** Whether the name is the first word of a plain assignment, so that {@code Local} or {@code Global} can go before it. */
    public boolean startsStatement() {
        return file.parent(owner()) instanceof Statement.Evaluate statement
                && statement.span().start() == name.span().start();
    }
}
