package org.aleng.tests.compilation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Operator;
import org.aleng.lang.syntax.Parser;
import org.aleng.lang.syntax.Program;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Tree;
import org.aleng.tests.scripts.TestedLanguage;
import org.junit.jupiter.api.Test;

/** Keeps the generated programs abreast of the language: new syntax fails here until the grammar has it. */
class GrammarTest {
    private final Set<Object> missing = new HashSet<>();

    @Test
    void programsUseEveryStatementExpressionAndOperator() {
        expect(Statement.class);
        expect(Expression.class);
        missing.addAll(List.of(Operator.values()));
        missing.remove(Expression.Invalid.class);

        Grammar grammar = new Grammar(TestedLanguage.ALENG, 1);
        for (int i = 0; i < 500; i++) {
            String text = grammar.write("Trial");
            Program program = Parser.parse(text);
            assertEquals(List.of(), program.diagnostics(), text);
            tickOff(program.body());
        }
        assertEquals(Set.of(), missing, "Add these to tests/grammars/aleng.txt.");
    }

    private void expect(Class<?> kind) {
        if (kind.isSealed()) {
            List.of(kind.getPermittedSubclasses()).forEach(this::expect);
        } else {
            missing.add(kind);
        }
    }

    private void tickOff(Tree tree) {
        missing.remove(tree.getClass());
        if (tree instanceof Expression.Binary binary) {
            binary.chain().forEach(link -> missing.remove(link.operator()));
        }
        tree.children().forEach(this::tickOff);
    }
}
