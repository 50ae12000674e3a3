package org.aleng.tools.check;

import java.util.List;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.FunctionLiteral;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Tree;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.SourceFile;

/** Works out whether a variable can have got a value by the time that it is read. */
final class FirstValues {
    private FirstValues() {}

    /** Neither {@code n += 1} nor {@code n = n + 1} can give a variable its first value. */
    static boolean isUpdate(Definition definition) {
        return isCompound(definition)
                || (definition.owner() instanceof Expression.Assign assign
                        && assign.value() instanceof Expression.Binary binary
                        && binary.chain().get(0).left() instanceof Name first
                        && first.text().equals(definition.name().text()));
    }

    static boolean isCompound(Definition definition) {
        return definition.owner() instanceof Expression.Assign assign && assign.operator() != null;
    }

    /**
     * Whether a read always runs before all the places that assign its variable. The order of the text is the order of
     * running only outside loops, and within the top level or the one call that the variable belongs to.
     */
    static boolean comeAfter(SourceFile file, Name read, boolean global, List<Definition> definitions) {
        if (!definitions.stream().allMatch(definition -> follows(definition, file, read))) {
            return false;
        }
        Tree around = repeater(file, read);
        if (global) {
            return around == null;
        }
        return around instanceof FunctionLiteral function
                && definitions.stream()
                        .map(definition -> file.enclosing(definition.name(), FunctionLiteral.class))
                        .allMatch(owner -> owner != null && owner.span().equals(function.span()));
    }

    /** An assignment takes effect at its end, and a parameter or a loop's variable before any of its uses. */
    private static boolean follows(Definition definition, SourceFile file, Name read) {
        return definition.file().equals(file)
                && definition.value() != null
                && definition.owner().span().end() >= read.span().end();
    }

    /** The innermost function or loop around a tree, or null. */
    private static Tree repeater(SourceFile file, Tree tree) {
        Tree outer = file.parent(tree);
        while (outer != null && !(outer instanceof FunctionLiteral || outer instanceof Statement.Loop)) {
            outer = file.parent(outer);
        }
        return outer;
    }
}
