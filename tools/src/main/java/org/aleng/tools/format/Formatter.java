package org.aleng.tools.format;

import java.util.Optional;
import org.aleng.lang.resolve.Resolver;
import org.aleng.lang.syntax.Parser;
import org.aleng.lang.syntax.Program;
import org.aleng.shared.source.SourceDecoder;

/**
 * Gives Aleng source its one style.
 *
 * <p>The formatter prints the tokens and comments that are there, and asks the tree only what each token is for. Line
 * breaks can change a program's meaning and usually carry the author's, so it never joins lines or wraps long ones.
 */
public final class Formatter {
    private Formatter() {}

    /** The formatted text, with the same byte-order mark and line ends, or nothing if it has syntax errors. */
    public static Optional<String> format(String source) {
        String mark = source.indexOf(SourceDecoder.BYTE_ORDER_MARK) == 0 ? source.substring(0, 1) : "";
        String text = source.substring(mark.length()).replace("\r\n", "\n").replace('\r', '\n');
        Program program = Parser.parse(text);
        if (!program.diagnostics().isEmpty()
                || !Resolver.resolve(program).diagnostics().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(mark + Printer.print(text, program).replace("\n", commonestLineEnd(source)));
    }

    private static String commonestLineEnd(String text) {
        int both = text.length() - text.replace("\r\n", "\n").length();
        long feeds = text.chars().filter(c -> c == '\n').count() - both;
        long returns = text.chars().filter(c -> c == '\r').count() - both;
        if (feeds >= both && feeds >= returns) {
            return "\n";
        }
        return both >= returns ? "\r\n" : "\r";
    }
}
