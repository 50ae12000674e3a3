package org.aleng.tools.analysis;

import java.util.List;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Statement;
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
            return assign.operator() == null && !(assign.target() instanceof Expression.ListLiteral)
                    ? assign.value()
                    : null;
        } else if (owner instanceof Statement.Declare declare) {
            return declare.target() instanceof Name ? declare.value() : null;
        } else if (owner instanceof Statement.DefineFunction definition) {
            return definition.function();
        }
        return owner instanceof Statement.DefineClass ? owner : null;
    }
}
