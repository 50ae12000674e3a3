package org.aleng.tools.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Workspace;
import org.aleng.tools.format.Formatter;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Hands each message about a document to the class that answers it. */
record DocumentRequests(Editor editor, Worker worker, Publisher publisher) implements TextDocumentService {
    private static final Position START = new Position(0, 0);

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem document = params.getTextDocument();
        publisher.after(() -> editor.update(document.getUri(), document.getVersion(), document.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        VersionedTextDocumentIdentifier document = params.getTextDocument();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            publisher.after(() -> editor.update(document.getUri(), document.getVersion(), change.getText()));
        }
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        publisher.after(() -> {});
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        publisher.after(() -> {
            editor.close(params.getTextDocument().getUri());
            publisher.clear(params.getTextDocument().getUri());
        });
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return at(params, cursor -> Either.forLeft(Completion.at(cursor)));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(params, cursor -> Descriptions.hover(cursor, editor.abilities()));
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return at(params, cursor -> CallHelp.at(cursor, editor.abilities()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(params, cursor -> Either.forLeft(new Navigation(editor, cursor).definition()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return at(
                params,
                cursor -> new Navigation(editor, cursor)
                        .references(params.getContext().isIncludeDeclaration()));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return at(params, cursor -> Either3.forFirst(new Renaming(cursor).range()));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return at(params, cursor -> new Renaming(cursor).edit(editor, params.getNewName()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return at(params.getTextDocument(), START, cursor -> Outline.of(cursor.file(), editor));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return at(
                params.getTextDocument(),
                params.getRange().getStart(),
                cursor -> QuickFixes.of(editor, cursor, params).stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return at(params.getTextDocument(), START, cursor -> Highlighting.of(cursor.file(), cursor.meanings()));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return at(params.getTextDocument(), START, cursor -> formatted(cursor.file()));
    }

    private static List<TextEdit> formatted(SourceFile file) {
        return Formatter.format(file.text()).stream()
                .filter(text -> !text.equals(file.text()))
                .map(text ->
                        new TextEdit(Positions.range(file, file.program().body().span()), text))
                .toList();
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams params, Function<Cursor, T> question) {
        return at(params.getTextDocument(), params.getPosition(), question);
    }

    private <T> CompletableFuture<T> at(
            TextDocumentIdentifier document, Position position, Function<Cursor, T> question) {
        return worker.answer(() -> {
            Workspace workspace = editor.workspace();
            SourceFile file = workspace.file(editor.path(document.getUri()));
            return file == null
                    ? null
                    : question.apply(new Cursor(file, Positions.offset(file, position), new Meanings(workspace)));
        });
    }
}
