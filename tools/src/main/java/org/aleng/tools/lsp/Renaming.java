package org.aleng.tools.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.lang.resolve.Resolution.Use;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Keywords;
import org.aleng.lang.syntax.Parser;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.shared.scope.Variable;
import org.aleng.tools.analysis.Builtins;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.Globals;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Symbols;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Renames a variable, function or class everywhere, or says why that would change what the program does. */
final class Renaming {
    private final Cursor cursor;
    private final Symbols symbols;
    private final Name name;
    private final Map<SourceFile, List<Name>> mentions = new LinkedHashMap<>();

    Renaming(Cursor cursor) {
        this.cursor = cursor;
        this.symbols = cursor.meanings().symbols();
        this.name = cursor.name();
        if (name == null) {
            throw refusal("There is no name here.");
        }
        List<Definition> definitions = cursor.meanings().definitions(cursor.file(), name);
        if (definitions.isEmpty() && !Meanings.isMember(cursor.file(), name)) {
            throw refusal("'" + name.text() + "' is not defined in this workspace.");
        }
        if (definitions.isEmpty()
                || Meanings.isMember(
                        definitions.get(0).file(), definitions.get(0).name())) {
            throw refusal(
                    "Methods and fields cannot be renamed, because their uses are known only when the code runs.");
        }
        for (References.Mention mention : References.of(cursor.file(), name, cursor.meanings())) {
            mentions.computeIfAbsent(mention.file(), unused -> new ArrayList<>())
                    .add(mention.name());
        }
    }

    Range range() {
        return Positions.range(cursor.file(), name.span());
    }

    WorkspaceEdit edit(Editor editor, String newName) {
        List<Token> tokens = Parser.parse(newName).tokens();
        if (tokens.get(0).kind() != TokenKind.NAME || !tokens.get(0).text().equals(newName)) {
            throw refusal("'" + newName + (Keywords.isKeyword(newName) ? "' is a keyword." : "' is not a name."));
        }
        Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
        mentions.forEach((file, names) -> {
            if (!newName.equals(name.text())) {
                requireSameMeaning(file, names, newName);
            }
            edits.put(
                    editor.uri(file),
                    names.stream()
                            .map(old -> new TextEdit(Positions.range(file, old.span()), newName))
                            .toList());
        });
        return new WorkspaceEdit(edits);
    }

    private void requireSameMeaning(SourceFile file, List<Name> names, String newName) {
        for (Name mention : names) {
            Variable variable = file.resolution().variable(mention);
            if (variable != null && Builtins.globals().containsKey(name.text()) && !variable.isAlwaysSet()) {
                throw refusal("Some uses of '" + name.text() + "' may mean the built-in.");
            }
        }
        SourceFile renamed = new SourceFile(file.path(), replace(file.text(), names, newName));
        if (!sharing(file).equals(sharing(renamed)) || meetsGlobal(file, names, newName)) {
            throw refusal("'" + newName + "' is already in use, so renaming would change what the program does.");
        }
    }

    private static String replace(String text, List<Name> names, String newName) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Name old : names.stream()
                .sorted(Comparator.comparingInt(each -> each.span().start()))
                .toList()) {
            result.append(text, copied, old.span().start()).append(newName);
            copied = old.span().end();
        }
        return result.append(text, copied, text.length()).toString();
    }

    /** For each use in a file, which is the first use of the same variable. */
    private static List<Integer> sharing(SourceFile file) {
        Map<Variable, Integer> firstUses = new HashMap<>();
        List<Integer> pattern = new ArrayList<>();
        for (Use use : file.resolution().uses()) {
            pattern.add(firstUses.computeIfAbsent(use.variable(), unused -> pattern.size()));
        }
        return pattern;
    }

    /** Whether a file that shares this one's top level has its own use for the name. */
    private boolean meetsGlobal(SourceFile file, List<Name> names, String newName) {
        boolean reachesOut = names.stream()
                .map(file.resolution()::variable)
                .anyMatch(variable -> variable != null && isOuter(file, variable));
        Globals globals = symbols.globals(file);
        return reachesOut
                && (globals.isDefined(newName) || globals.files().stream().anyMatch(other -> uses(other, newName)));
    }

    private static boolean uses(SourceFile file, String global) {
        return file.resolution().uses().stream()
                .anyMatch(use -> use.name().text().equals(global) && isOuter(file, use.variable()));
    }

    private static boolean isOuter(SourceFile file, Variable variable) {
        return variable.isGlobal() || file.resolution().yieldsToGlobal(variable);
    }

    private static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
