package org.aleng.tools.lsp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.source.LineMap;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.Signature;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Value;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** What the editor shows about a name: one line of code, and the help or comment that goes with it. */
final class Descriptions {
    private Descriptions() {}

    static Hover hover(Cursor cursor, Abilities abilities) {
        Name name = cursor.name();
        if (name == null) {
            return null;
        }
        Meanings meanings = cursor.meanings();
        Value value = meanings.guess(cursor.file(), name);
        Definition definition = References.places(cursor.file(), name, meanings).stream()
                .findFirst()
                .orElse(null);
        if (value == null && definition == null) {
            return null;
        }
        String code = summary(name.text(), value, definition, meanings);
        String help = help(value, definition);
        MarkupContent content = abilities.markdown()
                ? new MarkupContent(MarkupKind.MARKDOWN, markdown(code, help))
                : new MarkupContent(MarkupKind.PLAINTEXT, (code + "\n\n" + help).strip());
        return new Hover(content, Positions.range(cursor.file(), name.span()));
    }

    private static String markdown(String code, String help) {
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        // A comment is plain text, so nothing in it may become a link or an image.
        String prose = help.replaceAll("[\\\\`*_\\[\\]<>&#|~]", "\\\\$0");
        return fence + "aleng\n" + code + "\n" + fence + (prose.isEmpty() ? "" : "\n\n" + prose);
    }

    /** Either the value or the definition may be null. */
    static String summary(String name, Value value, Definition definition, Meanings meanings) {
        Signature signature = meanings.values().signature(name, value);
        if (value instanceof Value.UserClass type) {
            Expression parent = type.definition().parent();
            return "Class " + (signature == null ? name : signature.label())
                    + (parent == null ? "" : " Extends " + firstLine(type.file(), parent));
        } else if (signature != null) {
            return "Fn " + signature.label();
        }
        if (definition == null) {
            return name;
        }
        return definition.owner() instanceof Statement.Try
                ? "Catch " + name
                : firstLine(definition.file(), definition.owner());
    }

    /** A built-in's help, or the comment above a definition. It may be empty. */
    static String help(Value value, Definition definition) {
        if (value instanceof Value.BuiltinFunction builtin) {
            return builtin.help();
        } else if (value instanceof Value.BuiltinConstant constant) {
            return constant.help();
        } else if (value instanceof Value.UserFunction function) {
            return commentAbove(function.file(), function.function());
        } else if (value instanceof Value.UserClass type) {
            return commentAbove(type.file(), type.definition());
        }
        return definition == null || definition.value() == null
                ? ""
                : commentAbove(definition.file(), definition.owner());
    }

    private static String firstLine(SourceFile file, Tree tree) {
        int lineEnd = file.lines().lineEnd(file.lines().line(tree.span().start()));
        String line = file.text(
                new Span(tree.span().start(), Math.min(lineEnd, tree.span().end())));
        return line.codePointCount(0, line.length()) > 120
                ? line.substring(0, line.offsetByCodePoints(0, 120)) + "..."
                : line;
    }

    private static String commentAbove(SourceFile file, Tree tree) {
        LineMap lines = file.lines();
        int line = lines.line(tree.span().start());
        Deque<String> found = new ArrayDeque<>();
        List<Span> comments = file.program().comments();
        for (int i = comments.size() - 1; i >= 0; i--) {
            Span comment = comments.get(i);
            int first = lines.line(comment.start());
            if (lines.line(comment.end()) == line - 1
                    && file.text(new Span(lines.lineStart(first), comment.start()))
                            .isBlank()
                    && !file.text(comment).startsWith("#!")) {
                found.push(file.text(comment)
                        .replaceAll("^#+|##$", "")
                        .stripIndent()
                        .strip());
                line = first;
            }
        }
        return String.join("\n", found);
    }
}
