package org.aleng.tools.lsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.aleng.lang.syntax.Expression.FunctionLiteral;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.scope.Variable;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Workspace;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The classes, functions and globals of a file, nested as they are written. */
final class Outline {
    private Outline() {}

    /** The symbols in the form that the editor takes: as a tree, or as a list in which each names the one around it. */
    static List<Either<SymbolInformation, DocumentSymbol>> of(SourceFile file, Editor editor) {
        if (editor.abilities().nestedSymbols()) {
            return nested(file).stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                    .toList();
        }
        return flat(editor.uri(file), nested(file), null)
                .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                .toList();
    }

    @SuppressWarnings("deprecation") // The older form is the one that such an editor takes.
    private static Stream<SymbolInformation> flat(String uri, List<DocumentSymbol> symbols, String container) {
        return symbols.stream()
                .flatMap(symbol -> Stream.concat(
                        Stream.of(new SymbolInformation(
                                symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container)),
                        flat(uri, symbol.getChildren(), symbol.getName())));
    }

    private static List<DocumentSymbol> nested(SourceFile file) {
        List<DocumentSymbol> top = new ArrayList<>();
        IdentityHashMap<Tree, DocumentSymbol> owners = new IdentityHashMap<>();
        for (Name name : file.all(Name.class)) {
            Definition definition = new Definition(file, name);
            SymbolKind kind = name.text().isEmpty() ? null : kind(definition);
            if (kind != null) {
                Tree owner = definition.owner();
                Range whole = Positions.range(file, owner.span());
                DocumentSymbol symbol =
                        new DocumentSymbol(name.text(), kind, whole, Positions.range(file, name.span()));
                symbol.setChildren(new ArrayList<>());
                Tree outer = file.parent(owner);
                while (outer != null && !owners.containsKey(outer)) {
                    outer = file.parent(outer);
                }
                (outer == null ? top : owners.get(outer).getChildren()).add(symbol);
                owners.put(owner, symbol);
            }
        }
        return top;
    }

    /** Null for a name that does not belong in the outline. */
    private static SymbolKind kind(Definition definition) {
        SourceFile file = definition.file();
        Tree parent = file.parent(definition.name());
        if (parent instanceof Statement.DefineFunction) {
            return file.parent(parent) instanceof Statement.DefineClass ? SymbolKind.Method : SymbolKind.Function;
        } else if (parent instanceof Statement.DefineClass type) {
            return type.name().equals(definition.name()) ? SymbolKind.Class : null;
        }
        Variable variable = file.resolution().variable(definition.name());
        if (variable == null
                || !variable.isGlobal()
                || !definition.name().span().equals(variable.declaration())) {
            return null;
        } else if (definition.value() instanceof FunctionLiteral) {
            return SymbolKind.Function;
        }
        boolean constant =
                definition.owner() instanceof Statement.Declare declare && declare.keyword() == TokenKind.CONST;
        return constant ? SymbolKind.Constant : SymbolKind.Variable;
    }

    /** The symbols in the editor's folders and documents whose names hold the query, in any letter case. */
    static List<WorkspaceSymbol> search(Editor editor, String query) {
        Workspace workspace = editor.workspace();
        Set<SourceFile> files = new LinkedHashSet<>();
        editor.documents().values().forEach(document -> files.add(document.file()));
        editor.folders().forEach(folder -> files.addAll(workspace.below(folder)));
        List<WorkspaceSymbol> found = new ArrayList<>();
        for (SourceFile file : files) {
            Deque<DocumentSymbol> waiting = new ArrayDeque<>(nested(file));
            while (!waiting.isEmpty()) {
                DocumentSymbol symbol = waiting.remove();
                waiting.addAll(symbol.getChildren());
                if (symbol.getName().toLowerCase(Locale.ROOT).contains(query.toLowerCase(Locale.ROOT))) {
                    Location place = new Location(editor.uri(file), symbol.getSelectionRange());
                    found.add(new WorkspaceSymbol(symbol.getName(), symbol.getKind(), Either.forLeft(place)));
                }
            }
        }
        return found;
    }
}
