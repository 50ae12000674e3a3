package org.aleng.tools.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.aleng.lang.syntax.Program;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Span;

/** Prints a sound program's tokens and comments in order, choosing what stands between them. */
final class Printer {
    private final String text;
    private final Roles roles;
    private final Indentation indentation;
    private final Deque<Span> comments;
    private final Page page = new Page();

    /** How far the source has been read. */
    private int position;

    /** The most line breaks in a row since the last thing printed. */
    private int breaks;

    private Token previous;
    private boolean afterComment;
    private boolean afterSemicolon;

    private Printer(String text, Program program) {
        this.text = text;
        this.roles = new Roles(program);
        this.indentation = new Indentation(roles);
        this.comments = new ArrayDeque<>(program.comments());
    }

    static String print(String text, Program program) {
        Printer printer = new Printer(text, program);
        List<Span> semicolons = new ArrayList<>();
        for (Token token : withWholeStrings(program.tokens())) {
            if (token.kind() == TokenKind.SEMICOLON) {
                semicolons.add(token.span());
            } else {
                printer.gap(semicolons, token);
                semicolons.clear();
                printer.token(token);
            }
        }
        return printer.page.text();
    }

    /** Makes one token of each interpolation. Like any literal it keeps its text, in which a space may part two braces. */
    private static List<Token> withWholeStrings(List<Token> tokens) {
        List<Token> whole = new ArrayList<>();
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.kind() == TokenKind.TEXT_START) {
                open.push(token);
            } else if (open.isEmpty()) {
                whole.add(token);
            } else if (token.kind() == TokenKind.TEXT_END) {
                Token start = open.pop();
                if (open.isEmpty()) {
                    whole.add(new Token(TokenKind.STRING, start.span().to(token.span()), "", start.startsLine()));
                }
            }
        }
        return whole;
    }

    /** Prints the comments before a token. Semicolons are dropped here, and put back where they are needed. */
    private void gap(List<Span> semicolons, Token next) {
        afterSemicolon = !semicolons.isEmpty();
        for (Span semicolon : semicolons) {
            commentsBefore(semicolon, next);
            read(semicolon);
        }
        commentsBefore(next.span(), next);
    }

    private void commentsBefore(Span limit, Token next) {
        while (!comments.isEmpty() && comments.element().start() < limit.start()) {
            comment(comments.remove(), next);
        }
    }

    private void comment(Span span, Token next) {
        String comment = read(span).stripTrailing();
        if (breaks > 0 || page.isEmpty()) {
            page.startLine(commentDepth(span, next), breaks > 1 && !opensBody(next));
            page.append(comment);
        } else if (comment.startsWith("##")) {
            page.append(" " + comment);
        } else {
            page.endWith(comment);
        }
        breaks = 0;
        afterComment = true;
    }

    /** A comment above an Else may speak of either branch, and only its column tells which. */
    private int commentDepth(Span comment, Token next) {
        boolean endsBody = indentation.closes(next)
                || next.kind() == TokenKind.END_OF_FILE
                || (roles.has(next, Role.DIVIDES_BLOCK) && margin(comment) > margin(next.span()));
        return endsBody ? indentation.inside() : indentation.of(next);
    }

    private int margin(Span span) {
        int start = text.lastIndexOf('\n', span.start()) + 1;
        int end = start;
        while (Scanner.isSpace(text.charAt(end))) {
            end++;
        }
        return end - start;
    }

    private void token(Token token) {
        String spelled = read(token.span());
        // The comments inside an interpolation are part of its text.
        while (!comments.isEmpty() && comments.element().start() < position) {
            comments.remove();
        }
        if (token.kind() == TokenKind.END_OF_FILE) {
            return;
        }
        if (breaks > 0 || page.isEmpty() || roles.has(token, Role.STARTS_LINE)) {
            boolean endsBody = indentation.closes(token) || roles.has(token, Role.DIVIDES_BLOCK);
            page.startLine(indentation.of(token), breaks > 1 && !endsBody && !opensBody(token));
        } else if (roles.has(token, Role.STARTS_STATEMENT)) {
            page.append(afterSemicolon || !roles.has(token, Role.STARTS_BODY) ? "; " : " ");
        } else if (afterComment || isSpaced(token)) {
            page.append(" ");
        }
        page.append(
                token.kind().isKeyword() && !roles.has(token, Role.NAME)
                        ? token.kind().spelling()
                        : spelled);
        indentation.passed(token, page.depth());
        previous = token;
        breaks = 0;
        afterComment = false;
    }

    /** Whether nothing has yet been printed inside the block or bracket. */
    private boolean opensBody(Token next) {
        return previous != null
                && !afterComment
                && (roles.has(next, Role.STARTS_BODY) || Indentation.opensBracket(previous));
    }

    private boolean isSpaced(Token token) {
        if (Indentation.opensBracket(previous)
                || previous.kind() == TokenKind.DOT
                || previous.kind() == TokenKind.DOLLAR
                || roles.has(previous, Role.SIGN)) {
            return false;
        }
        return switch (token.kind()) {
            case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, COMMA, DOT -> false;
            case COLON -> roles.has(token, Role.DIVIDES_CHOICE);
            case LEFT_PAREN, LEFT_BRACKET -> roles.has(token, Role.OPENS_VALUE);
            default -> true;
        };
    }

    private String read(Span span) {
        int found = 0;
        for (int i = position; i < span.start(); i++) {
            found += text.charAt(i) == '\n' ? 1 : 0;
        }
        breaks = Math.max(breaks, found);
        position = span.end();
        return text.substring(span.start(), span.end());
    }
}
