package org.aleng.tools.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** Which optional parts of the protocol the editor understands. Where it lacks one, it gets the plainer form. */
record Abilities(
        boolean markdown,
        boolean nestedSymbols,
        boolean labelOffsets,
        boolean fadedCode,
        boolean versionedFaults,
        boolean quickFixes,
        boolean preparesRename,
        boolean watchesFiles) {
    /** For an editor that does not describe itself at all. The server then asks nothing of it, and holds nothing back. */
    static final Abilities UNSTATED = new Abilities(true, true, true, true, true, true, true, false);

    static Abilities of(ClientCapabilities can) {
        if (can == null) {
            return UNSTATED;
        }
        Optional<TextDocumentClientCapabilities> document = Optional.ofNullable(can.getTextDocument());
        Optional<PublishDiagnosticsCapabilities> faults =
                document.map(TextDocumentClientCapabilities::getPublishDiagnostics);
        return new Abilities(
                document.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .orElse(List.of())
                        .contains(MarkupKind.MARKDOWN),
                document.map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                        .orElse(false),
                document.map(TextDocumentClientCapabilities::getSignatureHelp)
                        .map(SignatureHelpCapabilities::getSignatureInformation)
                        .map(SignatureInformationCapabilities::getParameterInformation)
                        .map(ParameterInformationCapabilities::getLabelOffsetSupport)
                        .orElse(false),
                faults.map(PublishDiagnosticsCapabilities::getTagSupport)
                        .map(tags -> tags.isLeft()
                                ? tags.getLeft()
                                : tags.getRight().getValueSet() != null
                                        && tags.getRight().getValueSet().contains(DiagnosticTag.Unnecessary))
                        .orElse(false),
                faults.map(PublishDiagnosticsCapabilities::getVersionSupport).orElse(false),
                document.map(TextDocumentClientCapabilities::getCodeAction)
                        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                        .isPresent(),
                document.map(TextDocumentClientCapabilities::getRename)
                        .map(RenameCapabilities::getPrepareSupport)
                        .orElse(false),
                Optional.ofNullable(can.getWorkspace())
                        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                        .orElse(false));
    }
}
