package org.aleng.dialects.alang.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.source.Span;

/**
 * Pairs the lines that open and close blocks, and checks the indentation between them.
 *
 * <p>Keywords and indentation each say where a block ends. When they disagree, a closing line goes to the block that is
 * indented as it is, so a missing {@code EndIf} is blamed on the right {@code If} and on nothing after it.
 */
final class Layout {
    private static final int LEVEL = 4;
    private static final Set<String> CLOSERS = Set.of("Else", "EndIf", "EndWhile", "EndRoutine");

    /** A block that is being parsed, or the top level. */
    private static final class Open {
        final Token opener;
        final String keyword;
        final int width;

        /** The first wrong indentation among its own lines. It is no news if the block is never closed. */
        Diagnostic misfit;

        Open(Token opener, String keyword, int width) {
            this.opener = opener;
            this.keyword = keyword;
            this.width = width;
        }
    }

    private final String text;
    private final Tokens tokens;
    private final Diagnostics diagnostics;
    private final boolean strict;
    private final Deque<Open> blocks = new ArrayDeque<>();
    private final Open topLevel;

    /** A file that is indented by twos throughout gets one report, and is then held to its own step. */
    private int step = LEVEL;

    Layout(String text, Tokens tokens, Form form, Diagnostics diagnostics) {
        this.text = text;
        this.tokens = tokens;
        this.diagnostics = diagnostics;
        this.strict = form != Form.INPUT;
        this.topLevel = new Open(null, "", form.onlyDeclares() ? 0 : width(tokens.current()));
    }

    static boolean closes(String keyword) {
        return CLOSERS.contains(keyword);
    }

    boolean isAtTopLevel() {
        return blocks.isEmpty();
    }

    boolean isInside(String keyword) {
        for (Open block : blocks) {
            if (block.keyword.equals(keyword)) {
                return true;
            }
        }
        return false;
    }

    void open(Token opener, String keyword) {
        blocks.push(new Open(opener, keyword, width(opener)));
    }

    /** Whether the line at the cursor, which starts with a keyword or else with "", ends the innermost block's body. */
    boolean endsBody(String keyword) {
        if (tokens.atEnd() || blocks.isEmpty()) {
            return tokens.atEnd();
        } else if (keyword.equals("Routine")) {
            return strict && width(tokens.current()) <= topLevel.width;
        }
        return closes(keyword) && ownerOf(keyword) != null;
    }

    /** Whether the line at the cursor is an {@code Else} or a closer that belongs to the innermost block. */
    boolean belongsHere(String keyword) {
        Open block = blocks.element();
        if (!closes(keyword) || ownerOf(keyword) != block) {
            return false;
        }
        checkWidth(
                block,
                block.width,
                "This line must be indented as the '" + block.keyword + "' on line " + tokens.line(block.opener)
                        + " is.");
        return true;
    }

    private Open ownerOf(String closer) {
        String opener = closer.equals("Else") ? "If" : closer.substring("End".length());
        int width = width(tokens.current());
        Open innermost = null;
        for (Open block : blocks) {
            if (block.keyword.equals(opener) && (block.width == width || !strict)) {
                return block;
            }
            innermost = innermost == null && block.keyword.equals(opener) ? block : innermost;
        }
        boolean wrongWord = !closer.equals("Else") && blocks.element().width == width;
        return wrongWord ? blocks.element() : innermost;
    }

    /** Ends the innermost block at its closing line. */
    void close(String closer, Span where) {
        Open block = blocks.pop();
        if (!closer.equals("End" + block.keyword)) {
            diagnostics.add(
                    where,
                    "This '" + closer + "' does not fit the '" + block.keyword + "' on line "
                            + tokens.line(block.opener) + ".",
                    "Write 'End" + block.keyword + "'.");
        }
        reportMisfit(block);
    }

    /** Ends the innermost block, which has no closing line. */
    void abandon() {
        Open block = blocks.pop();
        String message = "This '" + block.keyword + "' has no 'End" + block.keyword + "'.";
        String hint = "Add 'End" + block.keyword + "' after its last statement, indented as it is.";
        if (tokens.atEnd()) {
            tokens.fail(block.opener.span(), message, hint);
            tokens.resume();
        } else {
            diagnostics.add(block.opener.span(), message, hint);
        }
    }

    void finish() {
        reportMisfit(topLevel);
    }

    /** Checks the statement at the cursor. */
    void checkStatement(boolean isFirst) {
        if (blocks.isEmpty()) {
            checkWidth(topLevel, topLevel.width, "A line of the top level cannot be indented.");
            return;
        }
        Open block = blocks.element();
        int found = width(tokens.current()) - block.width;
        checkWidth(
                block,
                block.width + step,
                "This line must be indented one level more than the '" + block.keyword + "' on line "
                        + tokens.line(block.opener) + ".");
        if (isFirst && found > 0 && found != step && block.width == topLevel.width) {
            step = found;
        }
    }

    private void checkWidth(Open block, int wanted, String message) {
        Token token = tokens.current();
        boolean followsComment =
                lineStart(token) + tokens.indent(token) < token.span().start();
        if (strict && block.misfit == null && !followsComment && width(token) != wanted) {
            block.misfit = new Diagnostic(token.span(), message, "A level is one tab or four spaces.");
        }
    }

    private void reportMisfit(Open block) {
        if (block.misfit != null) {
            diagnostics.add(block.misfit);
        }
    }

    /** The indentation of a token's line, in spaces. */
    private int width(Token token) {
        int start = lineStart(token);
        int width = 0;
        for (int i = start; i < start + tokens.indent(token); i++) {
            width += text.charAt(i) == '\t' ? LEVEL - width % LEVEL : 1;
        }
        return width;
    }

    private int lineStart(Token token) {
        int start = token.span().start();
        while (start > 0
                && !Scanner.isLineBreak(text.charAt(start - 1))
                && text.charAt(start - 1) != SourceDecoder.BYTE_ORDER_MARK) {
            start--;
        }
        return start;
    }
}
