package org.aleng.tests.fuzzing;

import org.aleng.lang.syntax.Parser;
import org.aleng.lang.syntax.Program;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.source.Span;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/**
 * Holds one language's decoder, lexer, parser, resolver and lowering to a promise: any bytes give either a program or
 * a syntax error with a report and a place. It goes through {@link Context#parse}, so it serves every language on the
 * class path as it is. Nothing is run.
 */
final class FrontEnd implements AutoCloseable {
    private final String language;
    private final Context context;

    FrontEnd(String language) {
        this.language = language;
        this.context = Context.newBuilder(language)
                .option("engine.WarnInterpreterOnly", "false")
                .build();
    }

    /** Gives whether the file is a program. */
    boolean check(byte[] file) {
        String text = SourceDecoder.decode(file).text();
        if (language.equals("aleng")) {
            checkSpans(text);
        }
        try {
            context.parse(
                    Source.newBuilder(language, text, "input").cached(false).buildLiteral());
            return true;
        } catch (PolyglotException e) {
            if (!e.isSyntaxError() || e.getSourceLocation() == null) {
                throw e;
            }
            String report = e.getGuestObject().getMember("report").asString();
            if (!report.contains("input:")) {
                throw new AssertionError("The report has no place: " + report, e);
            }
            return false;
        }
    }

    /** The tools cut the text by these, even where it has errors. */
    private static void checkSpans(String text) {
        Program program = Parser.parse(text);
        program.tokens().forEach(token -> checkSpan(token.span(), text));
        program.comments().forEach(comment -> checkSpan(comment, text));
        checkSpans(program.body(), text);
    }

    private static void checkSpans(Tree tree, String text) {
        checkSpan(tree.span(), text);
        tree.children().forEach(child -> checkSpans(child, text));
    }

    private static void checkSpan(Span span, String text) {
        if (span.start() < 0 || span.length() < 0 || span.end() > text.length()) {
            throw new AssertionError(span + " lies outside a text of length " + text.length());
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
