package org.aleng.tools.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Parameter;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.LineMap;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Value;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens. They cover keywords and literals too, so that an editor with no grammar has colour. */
final class Highlighting {
    private static final List<String> TYPES = List.of(
            "keyword",
            "comment",
            "string",
            "number",
            "variable",
            "parameter",
            "function",
            "class",
            "namespace",
            "type",
            "method",
            "property");
    private static final List<String> MODIFIERS = List.of("declaration", "readonly", "defaultLibrary");
    private static final int DECLARATION = 1;
    private static final int READONLY = 2;
    private static final int DEFAULT_LIBRARY = 4;

    private record Mark(Span span, String type, int modifiers) {}

    private final SourceFile file;
    private final Meanings meanings;
    private final NavigableMap<Integer, Mark> marks = new TreeMap<>();

    private Highlighting(SourceFile file, Meanings meanings) {
        this.file = file;
        this.meanings = meanings;
    }

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, MODIFIERS);
    }

    static SemanticTokens of(SourceFile file, Meanings meanings) {
        Highlighting highlighting = new Highlighting(file, meanings);
        file.program().comments().forEach(comment -> highlighting.mark(comment, "comment", 0));
        file.program().tokens().forEach(highlighting::token);
        file.all(Name.class).forEach(highlighting::name);
        file.all(Statement.ForRange.class).forEach(highlighting::rangeWords);
        return new SemanticTokens(highlighting.encode());
    }

    private void token(Token token) {
        if (token.kind().isKeyword()) {
            mark(token.span(), "keyword", 0);
        } else if (Quotes.isText(token)) {
            mark(token.span(), "string", 0);
        } else if (token.kind() == TokenKind.NUMBER) {
            mark(token.span(), "number", 0);
        } else if (token.kind() == TokenKind.NAME) {
            mark(token.span(), "variable", 0);
        }
    }

    /** {@code until} and {@code step} are the words that stand between a range's expressions. */
    private void rangeWords(Statement.ForRange loop) {
        if (!loop.inclusive()) {
            keywordBetween(loop.start(), loop.end());
        }
        if (loop.step() != null) {
            keywordBetween(loop.end(), loop.step());
        }
    }

    private void keywordBetween(Tree first, Tree second) {
        if (first.span().end() < second.span().start()) {
            marks.subMap(first.span().end(), second.span().start())
                    .replaceAll((offset, mark) ->
                            mark.type().equals("variable") ? new Mark(mark.span(), "keyword", 0) : mark);
        }
    }

    private void name(Name name) {
        Variable variable = file.resolution().variable(name);
        Tree parent = file.parent(name);
        if (file.caughtKind(name) != null) {
            mark(name.span(), "type", DEFAULT_LIBRARY);
        } else if (variable != null) {
            variable(name, variable);
        } else if (parent instanceof Parameter) {
            mark(name.span(), "type", DEFAULT_LIBRARY);
        } else if (parent instanceof Statement.DefineFunction) {
            mark(name.span(), "method", DECLARATION);
        } else {
            boolean called = file.parent(parent) instanceof Expression.Call call
                    && call.callee().span().equals(parent.span());
            mark(name.span(), called ? "method" : "property", 0);
        }
    }

    private void variable(Name name, Variable variable) {
        List<Definition> definitions = meanings.definitions(file, name);
        Tree owner = definitions.isEmpty() ? null : definitions.get(0).owner();
        Value value = meanings.value(file, name);
        boolean constant = owner instanceof Statement.Declare declare && declare.keyword() == TokenKind.CONST;
        int modifiers = (name.span().equals(variable.declaration()) ? DECLARATION : 0)
                | (constant ? READONLY : 0)
                | (owner == null && value != null ? DEFAULT_LIBRARY : 0);
        mark(name.span(), owner instanceof Parameter ? "parameter" : type(value), modifiers);
    }

    private static String type(Value value) {
        if (value instanceof Value.UserFunction || value instanceof Value.BuiltinFunction) {
            return "function";
        } else if (value instanceof Value.UserModule || value instanceof Value.StandardModule) {
            return "namespace";
        }
        return value instanceof Value.UserClass ? "class" : "variable";
    }

    private void mark(Span span, String type, int modifiers) {
        if (span.length() > 0) {
            marks.put(span.start(), new Mark(span, type, modifiers));
        }
    }

    /** Five numbers for each token, placed relative to the one before. No token may run over a line's end. */
    private List<Integer> encode() {
        List<Integer> data = new ArrayList<>();
        LineMap lines = file.lines();
        Position previous = new Position(0, 0);
        for (Mark mark : marks.values()) {
            for (int line = lines.line(mark.span().start());
                    line <= lines.line(mark.span().end());
                    line++) {
                int start = Math.max(mark.span().start(), lines.lineStart(line));
                int length = Math.min(mark.span().end(), lines.lineEnd(line)) - start;
                if (length > 0) {
                    Position at = Positions.position(file, start);
                    int down = at.getLine() - previous.getLine();
                    int across = at.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
                    data.addAll(List.of(down, across, length, TYPES.indexOf(mark.type()), mark.modifiers()));
                    previous = at;
                }
            }
        }
        return data;
    }
}
