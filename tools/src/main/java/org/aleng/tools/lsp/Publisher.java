package org.aleng.tools.lsp;

import java.util.List;
import org.aleng.shared.source.Diagnostic;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.check.Checker;
import org.aleng.tools.check.Finding;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Sends the checker's findings. A change to one file can mend or break another, so all open ones are checked. */
final class Publisher {
    /** Keystrokes that come within this time share one check. */
    private static final long PAUSE_MILLISECONDS = 100;

    private final Editor editor;
    private final Worker worker;
    private LanguageClient client;
    private boolean scheduled;

    Publisher(Editor editor, Worker worker) {
        this.editor = editor;
        this.worker = worker;
    }

    void connect(LanguageClient connected) {
        this.client = connected;
    }

    /** Makes a change on the worker's thread, and checks again soon after. */
    void after(Runnable change) {
        worker.run(() -> {
            change.run();
            if (!scheduled) {
                scheduled = true;
                worker.runAfter(PAUSE_MILLISECONDS, this::publish);
            }
        });
    }

    void clear(String uri) {
        client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }

    private void publish() {
        scheduled = false;
        Checker checker = new Checker(editor.workspace());
        editor.documents().forEach((uri, document) -> {
            List<org.eclipse.lsp4j.Diagnostic> found = checker.check(document.file()).stream()
                    .map(finding -> convert(document.file(), finding))
                    .toList();
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, found, document.version()));
        });
    }

    private static org.eclipse.lsp4j.Diagnostic convert(SourceFile file, Finding finding) {
        Diagnostic fault = finding.diagnostic();
        var converted = new org.eclipse.lsp4j.Diagnostic(
                Positions.range(file, fault.span()),
                fault.hint() == null ? fault.message() : fault.message() + " " + fault.hint(),
                finding.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "aleng",
                finding.isError() ? finding.kind() : null);
        if (finding.dead()) {
            converted.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        return converted;
    }
}
