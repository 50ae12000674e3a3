package org.aleng.tools.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.check.Checker;
import org.aleng.tools.check.Finding;
import org.aleng.tools.check.Fix;
import org.aleng.tools.check.Silencing;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Offers the checker's fixes for the findings in a stretch of a document. */
final class QuickFixes {
    private QuickFixes() {}

    static List<CodeAction> of(Editor editor, Cursor cursor, CodeActionParams params) {
        List<String> kinds =
                params.getContext() == null ? null : params.getContext().getOnly();
        if (!editor.abilities().quickFixes() || (kinds != null && !kinds.contains(CodeActionKind.QuickFix))) {
            return List.of();
        }
        SourceFile file = cursor.file();
        int end = Positions.offset(file, params.getRange().getEnd());
        List<CodeAction> actions = new ArrayList<>();
        for (Finding finding : new Checker(cursor.meanings().symbols().workspace()).check(file)) {
            Span span = finding.diagnostic().span();
            if (span.start() <= end && cursor.offset() <= span.end()) {
                for (Fix fix : Stream.concat(finding.fixes().stream(), Silencing.fixes(file, finding).stream())
                        .toList()) {
                    CodeAction action = new CodeAction(fix.title());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(Publisher.convert(file, finding, editor.abilities())));
                    List<TextEdit> edits = fix.edits().stream()
                            .map(edit -> new TextEdit(Positions.range(file, edit.span()), edit.text()))
                            .toList();
                    action.setEdit(
                            new WorkspaceEdit(Map.of(params.getTextDocument().getUri(), edits)));
                    actions.add(action);
                }
            }
        }
        return actions;
    }
}
