package org.aleng.tools.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Parser;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Walk;

/** Warnings for text that the parser divides otherwise than its layout suggests. */
record LayoutRules(SourceFile file, Findings findings) {
    void check() {
        for (Block block : file.all(Block.class)) {
            List<Statement> statements = block.statements();
            for (int i = 1; i < statements.size(); i++) {
                leadingSign(statements.get(i - 1), statements.get(i), i == statements.size() - 1 && givesValue(block));
            }
        }
        file.all(Statement.If.class).forEach(choice -> choice.branches().forEach(this::swallowedBody));
        file.program().comments().forEach(this::swallowedCode);
    }

    /** The file's own last value counts, since a host may ask for it. */
    private boolean givesValue(Block block) {
        return file.parent(block) == null || file.enclosing(block, Expression.FunctionLiteral.class) != null;
    }

    private void leadingSign(Statement before, Statement statement, boolean isResult) {
        Token sign = file.tokenFrom(statement.span().start());
        Token end = file.tokenBefore(sign.span().start());
        if (!isSign(sign) || !sign.startsLine() || end.kind() == TokenKind.SEMICOLON || end.kind() == TokenKind.END) {
            return;
        }
        int operand = file.tokenFrom(sign.span().end()).span().start();
        boolean dropsValue = before instanceof Statement.Evaluate evaluate
                && !(evaluate.expression() instanceof Expression.Assign
                        || evaluate.expression() instanceof Expression.Call);
        // A function may well end in "-x".
        if (!isResult
                || dropsValue
                || sign.kind() == TokenKind.PLUS
                || operand > sign.span().end()
                || column(statement) > column(before)) {
            Span moved = new Span(
                    sign.span().start(),
                    file.text(new Span(sign.span().end(), operand)).isBlank()
                            ? operand
                            : sign.span().end());
            findings.warning(
                    sign.span(),
                    "This '" + sign.text() + "' starts a new statement, so it does not continue the line above.",
                    "Move it to the end of that line, or put the whole expression in parentheses.",
                    new Fix(
                            "Move it to the line above",
                            List.of(
                                    new Fix.Edit(
                                            new Span(
                                                    end.span().end(), end.span().end()),
                                            " " + sign.text()),
                                    new Fix.Edit(moved, ""))));
        }
    }

    private static boolean isSign(Token token) {
        return token.kind() == TokenKind.PLUS || token.kind() == TokenKind.MINUS || token.kind() == TokenKind.TILDE;
    }

    private int column(Tree tree) {
        return tree.span().start() - file.lines().lineStart(file.line(tree));
    }

    private void swallowedBody(Statement.Branch branch) {
        if (!branch.body().statements().isEmpty()) {
            return;
        }
        boolean oneLine = !file.tokenFrom(branch.body().span().end()).startsLine();
        List<Token> starts = possibleStarts(branch.condition());
        Token start = starts.stream()
                .filter(token -> !isBlank(token.span().end()))
                .findFirst()
                .orElse(
                        oneLine
                                ? starts.stream()
                                        .filter(token -> token.kind() == TokenKind.MINUS)
                                        .findFirst()
                                        .orElse(null)
                                : null);
        if (start != null) {
            findings.warning(
                    start.span().to(branch.condition().span()),
                    "This is read as part of the condition, which leaves the branch empty.",
                    "Put a ';' after the condition.",
                    Fix.insert(
                            "End the condition here",
                            file.tokenBefore(start.span().start()).span().end(),
                            ";"));
        }
    }

    /** The signs and brackets, outside any others, that follow a value and a space, in text order. */
    private List<Token> possibleStarts(Expression condition) {
        List<Token> starts = new ArrayList<>();
        Set<Integer> valueEnds =
                Walk.all(condition).stream().map(part -> part.span().end()).collect(Collectors.toSet());
        int depth = 0;
        for (Token token = file.tokenFrom(condition.span().start());
                token.span().start() < condition.span().end();
                token = file.tokenFrom(token.span().start() + 1)) {
            boolean opens = token.kind() == TokenKind.LEFT_PAREN || token.kind() == TokenKind.LEFT_BRACKET;
            if (depth == 0
                    && (opens || isSign(token))
                    && isBlank(token.span().start() - 1)
                    && valueEnds.contains(
                            file.tokenBefore(token.span().start()).span().end())) {
                starts.add(token);
            }
            depth += switch (token.kind()) {
                case LEFT_PAREN, LEFT_BRACKET, TEXT_START -> 1;
                case RIGHT_PAREN, RIGHT_BRACKET, TEXT_END -> -1;
                default -> 0;
            };
        }
        return starts;
    }

    private boolean isBlank(int offset) {
        return Scanner.isSpace(file.text().charAt(offset));
    }

    /** Whoever comments code out gives the closing mark a line of its own. Two headings both have more on their lines. */
    private void swallowedCode(Span comment) {
        int first = file.lines().line(comment.start());
        int last = file.lines().line(comment.end());
        if (first == last) {
            return;
        }
        Span opener = marksAround(comment.start());
        Span closer = marksAround(comment.end() - 1);
        int start = file.lines().lineEnd(first);
        int end = closer.start();
        if (isHeading(opener, first) && isHeading(closer, last) && holdsCode(file.text(new Span(start, end)))) {
            findings.warning(
                    opener,
                    "This '##' opens a comment, which hides the code down to the '##' on line " + last + ".",
                    "Start a heading or a banner with a single '#', and put no two in a row.",
                    new Fix("Make both one-line comments", List.of(singleMark(opener), singleMark(closer))));
        }
    }

    private Span marksAround(int offset) {
        int start = offset;
        int end = offset;
        while (file.text().startsWith("#", start - 1)) {
            start--;
        }
        while (file.text().startsWith("#", end)) {
            end++;
        }
        return new Span(start, end);
    }

    private boolean isHeading(Span marks, int line) {
        return marks.length() > 2
                || !file.text(new Span(marks.end(), file.lines().lineEnd(line))).isBlank();
    }

    /** Prose often parses as a row of names, so code is what assigns, calls or defines. */
    private static boolean holdsCode(String text) {
        return Stream.concat(Stream.of(text), text.lines())
                .map(Parser::parse)
                .filter(program -> program.diagnostics().isEmpty())
                .map(program -> program.body().statements())
                .anyMatch(statements -> !statements.isEmpty()
                        && statements.stream()
                                .allMatch(statement -> !(statement instanceof Statement.Evaluate evaluate)
                                        || evaluate.expression() instanceof Expression.Assign
                                        || evaluate.expression() instanceof Expression.Call));
    }

    private static Fix.Edit singleMark(Span marks) {
        return new Fix.Edit(marks, marks.length() > 4 ? "#" + "-".repeat(marks.length() - 1) : "#");
    }
}
