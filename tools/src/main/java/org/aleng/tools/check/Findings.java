package org.aleng.tools.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    private static final Pattern SUGGESTION = Pattern.compile("Did you mean '([^']+)'\\?");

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
                    && attempt.handlers().stream().anyMatch(handler -> mayCatch(handler, kind))
                    && attempt.body().span().equals(inner.span());
        }
        found.add(new Finding(
                caught ? Finding.WARNING : kind,
                new Diagnostic(at.span(), message, hint),
                false,
                respelling(at, hint)));
    }

    /** As {@link #error}, for what rests on inferred types. That is only ever a warning. */
    void failure(Tree at, String message, String hint) {
        error(Finding.WARNING, at, message, hint);
    }

    private static boolean mayCatch(Statement.Handler handler, String kind) {
        return handler.type() == null
                || (handler.type() instanceof Name name && name.text().equals(kind));
    }

    private static boolean assertsThrow(Expression.Call call) {
        Name name = Values.nameOf(call.callee());
        return name != null && name.text().equals("Throws");
    }

    private static List<Fix> respelling(Tree at, String hint) {
        Matcher suggestion = SUGGESTION.matcher(hint == null ? "" : hint);
        if (!suggestion.matches()) {
            return List.of();
        }
        String text = at instanceof Expression.StringLiteral ? '"' + suggestion.group(1) + '"' : suggestion.group(1);
        return List.of(Fix.replace("Change to " + text, at.span(), text));
    }

    /** A fix that is null is left out. */
    void warning(Span span, String message, String hint, Fix... fixes) {
        warn(new Diagnostic(span, message, hint), false, fixes);
    }

    void deadCode(Span span, String message, String hint, Fix... fixes) {
        warn(new Diagnostic(span, message, hint), true, fixes);
    }

    private void warn(Diagnostic diagnostic, boolean dead, Fix... fixes) {
        found.add(new Finding(
                Finding.WARNING,
                diagnostic,
                dead,
                Stream.of(fixes).filter(Objects::nonNull).toList()));
    }

    List<Finding> inTextOrder() {
        Set<Integer> silenced = Silencing.silencedLines(file);
        return found.stream()
                .filter(finding ->
                        finding.isError() || !silenced.contains(file.lines().line(start(finding))))
                .sorted(Comparator.comparingInt(Findings::start))
                .toList();
    }

    private static int start(Finding finding) {
        return finding.diagnostic().span().start();
    }
}
