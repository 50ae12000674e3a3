package org.aleng.tools.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.FunctionLiteral;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Values;

/** Collects what the rules find in one file. */
final class Findings {
    private final SourceFile file;
    private final List<Finding> found = new ArrayList<>();

    Findings(SourceFile file) {
        this.file = file;
    }

    /**
     * Reports code that fails if it runs. A correct program may do that on purpose, so it is only a warning where a
     * {@code Catch} is waiting, and nothing at all where a test asserts that it throws.
     */
    void error(String kind, Tree at, String message, String hint) {
        boolean caught = false;
        for (Tree inner = at; inner != null; inner = file.parent(inner)) {
            Tree outer = file.parent(inner);
            if (inner instanceof FunctionLiteral && outer instanceof Expression.Call call && assertsThrow(call)) {
                return;
            }
            caught |= outer instanceof Statement.Try attempt
                    && attempt.handler() != null
                    && attempt.body().span().equals(inner.span());
        }
        found.add(new Finding(caught ? Finding.WARNING : kind, new Diagnostic(at.span(), message, hint), false));
    }

    private static boolean assertsThrow(Expression.Call call) {
        Name name = Values.nameOf(call.callee());
        return name != null && name.text().equals("Throws");
    }

    void warning(Span span, String message, String hint) {
        found.add(new Finding(Finding.WARNING, new Diagnostic(span, message, hint), false));
    }

    void deadCode(Span span, String message, String hint) {
        found.add(new Finding(Finding.WARNING, new Diagnostic(span, message, hint), true));
    }

    List<Finding> inTextOrder() {
        return found.stream()
                .sorted(Comparator.comparingInt(
                        finding -> finding.diagnostic().span().start()))
                .toList();
    }
}
