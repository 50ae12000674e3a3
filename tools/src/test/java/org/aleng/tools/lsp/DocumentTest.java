package org.aleng.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;

class DocumentTest extends ServerFixture {
    @Test
    void faultsFollowTheTypingInUtf16Positions() throws InterruptedException {
        open("x = 1\r\nPrint(\"😀\", y)");
        var fault = client.faults("main.aleng", 1).get(0);
        assertEquals(new Range(new Position(1, 12), new Position(1, 13)), fault.getRange());
        assertEquals(DiagnosticSeverity.Error, fault.getSeverity());
        client.change("main.aleng", "Print(1)");
        assertEquals(List.of(), client.faults("main.aleng", 0));
    }

    @Test
    void unsavedTextOfOneFileCountsForAnother() throws InterruptedException {
        open("Module \"shapes\"|Volume()");
        assertEquals(
                "'Volume' is not defined.",
                client.faults("main.aleng", 1).get(0).getMessage());
        client.open("lib/shapes.aleng", "Fn Volume() End").didSave(new DidSaveTextDocumentParams(client.document));
        client.faults("main.aleng", 0);
        client.server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(client.document));
        client.faults("main.aleng", 1);
    }

    @Test
    void aDocumentNeedNotBeAFile() throws InterruptedException {
        client.open("untitled:Untitled-1", "Fn f() x = 1; 2 End");
        assertEquals(
                List.of(DiagnosticTag.Unnecessary),
                client.faults("untitled:Untitled-1", 1).get(0).getTags());
    }

    @Test
    void formattingReplacesTheWholeText() {
        assertEquals(
                List.of(new TextEdit(new Range(new Position(0, 0), new Position(1, 6)), "a = 1\nb = \"😀\"\n")),
                formatting("a=1|b=\"😀\""));
        assertEquals(List.of(), formatting("a=(1"));
    }

    private List<? extends TextEdit> formatting(String text) {
        return Client.await(
                open(text).formatting(new DocumentFormattingParams(client.document, new FormattingOptions(2, true))));
    }

    @Test
    void symbolsNest() {
        var found = Client.await(open("Const A = 1|b = 2|b = 3|Class C Fn M() c = 1; Fn Inner() End End End")
                .documentSymbol(new DocumentSymbolParams(client.document)));
        assertEquals(
                "Constant A[] Variable b[] Class C[Method M[Function Inner[]]]",
                outline(found.stream().map(Either::getRight).toList()));
    }

    private static String outline(List<DocumentSymbol> symbols) {
        return symbols.stream()
                .map(symbol -> symbol.getKind() + " " + symbol.getName() + "[" + outline(symbol.getChildren()) + "]")
                .collect(Collectors.joining(" "));
    }

    @Test
    @SuppressWarnings("deprecation") // A symbol with a range is read as the older of the two forms.
    void symbolsAreFoundInClosedFiles() {
        var found = Client.await(client.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("gro")));
        assertEquals(
                List.of("Grow"),
                found.map(
                        older -> older.stream().map(SymbolInformation::getName).toList(),
                        newer -> newer.stream().map(WorkspaceSymbol::getName).toList()));
    }

    @Test
    void semanticTokensNameEachWord() {
        List<String> lines = List.of(
                "Fn f(p: List) Print(\"😀\", p.End) End ## a",
                "b ##",
                "For i = 0 until step End",
                "Try $'a{f:s}' Catch e: IOError End");
        List<Integer> data = Client.await(
                        open(String.join("|", lines)).semanticTokensFull(new SemanticTokensParams(client.document)))
                .getData();
        List<String> words = new ArrayList<>();
        int line = 0;
        int start = 0;
        for (int i = 0; i < data.size(); i += 5) {
            line += data.get(i);
            start = data.get(i + 1) + (data.get(i) == 0 ? start : 0);
            String type = Highlighting.legend().getTokenTypes().get(data.get(i + 3));
            words.add(lines.get(line).substring(start, start + data.get(i + 2)) + "=" + type);
        }
        assertEquals(
                "Fn=keyword f=function p=parameter List=type Print=function \"😀\"=string p=parameter End=property "
                        + "End=keyword ## a=comment b ##=comment For=keyword i=variable 0=number until=keyword "
                        + "step=variable End=keyword Try=keyword $'a{=string f=function :s=string }'=string Catch=keyword "
                        + "e=variable IOError=type End=keyword",
                String.join(" ", words));
    }

    @Test
    void theServerEndsWhenTheEditorGoesAway() throws IOException {
        assertEquals(1, new Client(folder.root()).leave(false));
    }
}
