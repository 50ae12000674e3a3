package org.aleng.tools.check;

import java.util.List;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Values;

/** Warnings for code that cannot run, and for a {@code Not} that covers less than it seems to. */
record FlowRules(SourceFile file, Values values, Findings findings) {

    void check() {
        file.all(Block.class).forEach(this::unreachable);
        file.all(Expression.Binary.class).forEach(this::negation);
    }

    private void unreachable(Block block) {
        List<Statement> statements = block.statements();
        for (int i = 1; i < statements.size(); i++) {
            if (statements.get(i - 1).accept(new Leaving(file, values))) {
                Span rest = statements
                        .get(i)
                        .span()
                        .to(statements.get(statements.size() - 1).span());
                int line = file.lines().line(statements.get(i - 1).span().start());
                findings.deadCode(
                        rest, "This code is never reached.", "Nothing gets past the statement on line " + line + ".");
                return;
            }
        }
    }

    private void negation(Expression.Binary binary) {
        String operator = binary.operator().spelling();
        if (binary.operator().isComparison() && isNegation(binary.left()) && !isNegation(binary.right())) {
            findings.warning(
                    binary.span(),
                    "'Not' applies only to the left side of this '" + operator + "'.",
                    "Write 'Not (a " + operator + " b)' to negate the comparison, or '(Not a) " + operator + " b'.",
                    Fix.replace(
                            "Negate the comparison",
                            binary.span(),
                            "Not ("
                                    + file.text(new Span(
                                            ((Expression.Unary) binary.left())
                                                    .operand()
                                                    .span()
                                                    .start(),
                                            binary.span().end()))
                                    + ")"));
        }
    }

    private static boolean isNegation(Expression expression) {
        return expression instanceof Expression.Unary unary && unary.operator() == TokenKind.NOT;
    }
}
