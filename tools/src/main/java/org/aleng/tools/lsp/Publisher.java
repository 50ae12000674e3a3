package org.aleng.tools.lsp;

import java.util.List;
import org.aleng.shared.source.Diagnostic;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Target;
import org.aleng.tools.analysis.Workspace;
import org.aleng.tools.check.Checker;
import org.aleng.tools.check.Finding;
import org.aleng.tools.files.SourcePaths;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** Sends the checker's findings. A change to one file can mend or break another, so all open ones are checked. */
final class Publisher {
    /** Keystrokes that come within this time share one check. */
    private static final long PAUSE_MILLISECONDS = 100;

    /** Not every editor reports new files, so a missing module is looked for again this often. */
    private static final long SEARCH_MILLISECONDS = 1000;

    private final Editor editor;
    private final Worker worker;
    private LanguageClient client;
    private boolean scheduled;
    private boolean searching;
    private boolean stopped;

    /** How many requests for a module had no answer at the last check. */
    private long missingModules;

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

    /** Asks the editor to report the changes that other programs make to the files. */
    @SuppressWarnings("FutureReturnValueIgnored") // If it refuses, the search for missing modules is still there.
    void watchFiles() {
        if (editor.abilities().watchesFiles()) {
            var options = new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*" + SourcePaths.EXTENSION))));
            client.registerCapability(new RegistrationParams(
                    List.of(new Registration("aleng-files", "workspace/didChangeWatchedFiles", options))));
        }
    }

    void stop() {
        stopped = true;
    }

    private void publish() {
        scheduled = false;
        if (stopped) {
            return;
        }
        Workspace workspace = editor.workspace();
        Checker checker = new Checker(workspace);
        Abilities abilities = editor.abilities();
        editor.documents().forEach((uri, document) -> {
            List<org.eclipse.lsp4j.Diagnostic> found = checker.check(document.file()).stream()
                    .map(finding -> convert(document.file(), finding, abilities))
                    .toList();
            client.publishDiagnostics(
                    new PublishDiagnosticsParams(uri, found, abilities.versionedFaults() ? document.version() : null));
        });
        missingModules = countMissingModules(workspace);
        searchLater();
    }

    private long countMissingModules(Workspace workspace) {
        return editor.documents().values().stream()
                .map(Editor.Document::file)
                .flatMap(file -> file.requests().stream().map(request -> workspace.target(file, request)))
                .filter(Target.Missing.class::isInstance)
                .count();
    }

    private void searchLater() {
        if (missingModules > 0 && !searching && !stopped) {
            searching = true;
            worker.runAfter(SEARCH_MILLISECONDS, this::search);
        }
    }

    private void search() {
        searching = false;
        if (countMissingModules(editor.workspace()) == missingModules) {
            searchLater();
        } else {
            publish();
        }
    }

    static org.eclipse.lsp4j.Diagnostic convert(SourceFile file, Finding finding, Abilities abilities) {
        Diagnostic fault = finding.diagnostic();
        var converted = new org.eclipse.lsp4j.Diagnostic(
                Positions.range(file, fault.span()),
                fault.hint() == null ? fault.message() : fault.message() + " " + fault.hint(),
                finding.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "aleng",
                finding.isError() ? finding.kind() : null);
        if (finding.dead() && abilities.fadedCode()) {
            converted.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        return converted;
    }
}
