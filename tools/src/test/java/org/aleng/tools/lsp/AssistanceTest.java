package org.aleng.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Completion, signature help and hover, mostly in code that is not finished. */
class AssistanceTest extends ServerFixture {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            Fn f(hidden) End|Fn g(size)|  Print(si¦ => size f Print While => hidden
            Fn g(size)|  ¦ => size => Area
            Fn g(size) End|¦ => g => size
            Module "shapes"|A¦ => Area Box => width
            s = Import "shapes"|s.¦ => Area Box => Print
            s = Import "shapes"|s.¦|Print(1) => Area => Print
            m = Import "std/math"|x = (m.Sq¦ => Sqrt PI => Print
            Module "shapes"|b = Box(1)|b.¦ => Grow side => Upper
            Module "shapes"|Class Cube Extends Box|  Fn Go()|    Self.¦|  End|End => Go Grow side => Upper
            Module "shapes"|Class Cube Extends Box|  Fn Go() Super.¦ => Grow => Go
            Fn f(s: String) s.¦ => Upper length => Sort
            Fn f(s) s.¦ => Upper Sort Grow => Print
            m = {"name": 1}|m.¦ => name => Upper
            Class Dog End|Fn f(a: ¦ => Number Dog => Print
            Import "std/m¦ => std/math shapes => main
            Module "¦" => shapes => Print
            Module @'sh¦' => shapes => Print
            Fn g(size) $"a {¦} b" End => size Print => Upper
            Fn g(size) $"{1} {si¦:5d}" End => size => Upper
            Fn g(size)|  Print($"a {si¦")|End => size => Upper
            Fn g(s: String)|  Print($'{{ {Len(s.¦ => Upper => Print
            s = $"{1}"|Print($"{s.¦}") => Upper => Sort
            For [key, $rest] in []|  k¦|End => key rest => Upper
            [_, $rest] = []|rest.¦ => Sort => Upper
            Class Oops End|Try 1 Catch e: ¦ => Oops ValueError => Print
            Try 1|Catch e: Val¦|End => ValueError => Number
            """)
    void completes(String source, String offered, String absent) {
        List<String> labels = completion(source);
        assertTrue(labels.containsAll(List.of(offered.split(" ", -1))), labels.toString());
        assertFalse(labels.contains(absent), labels.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# note.¦",
                "x = \"a.¦\"",
                "x = \"¦",
                "x = 12¦",
                "x = 'a.¦'",
                "x = @\"a¦",
                "$\"a¦{1}\"",
                "$\"{1}¦\"",
                "$\"{1:.¦}\"",
                "$\"{1} a¦",
                "$\"{{¦",
                "1 //¦"
            })
    void offersNothingInText(String source) {
        assertEquals(List.of(), completion(source));
    }

    private List<String> completion(String source) {
        return Client.await(open(source).completion(new CompletionParams(client.document, client.cursor)))
                .getLeft()
                .stream()
                .map(CompletionItem::getLabel)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            Module "shapes"|Area(¦ => width: Number
            Module "shapes"|Area([1, 2], ¦ => height = 1
            Module "shapes"|Area([1, ¦ => width: Number
            Module "shapes"|Print(Area(Len(""), (1 + ¦ => height = 1
            s = Import "shapes"|s.Box(¦) => side
            Fn f(box) box.Grow(¦ => by
            Module "shapes"|Area($"{1}, {2}"¦ => width: Number
            Module "shapes"|Print($"{Area(1, ¦ => height = 1
            Fn f(a, $rest) End|f(1, 2, 3¦) => $rest
            """)
    void showsTheParameterAtTheCursor(String source, String parameter) {
        SignatureHelp help = signatureHelp(source);
        SignatureInformation signature = help.getSignatures().get(0);
        var label = signature
                .getParameters()
                .get(help.getActiveParameter())
                .getLabel()
                .getRight();
        assertEquals(parameter, signature.getLabel().substring(label.getFirst(), label.getSecond()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Print(1)¦", "Print(Fn() x¦ End)", "Fn Len(¦"})
    void showsNoSignatureOutsideArguments(String source) {
        assertNull(signatureHelp(source));
    }

    private SignatureHelp signatureHelp(String source) {
        return Client.await(open(source).signatureHelp(new SignatureHelpParams(client.document, client.cursor)));
    }

    @Test
    void hoverShowsTheDefinitionAndItsComment() {
        assertEquals(
                "```aleng\nFn Area(width: Number, height = 1)\n```\n\nThe area of a \\[box\\].",
                hover("s = Import \"shapes\"|s.Ar¦ea(1)"));
        assertEquals("```aleng\nConst MOST = 3\n```", hover("Const MOST = 3 # not above|Print(\"😀😀\", ¦MOST"));
        assertEquals("```aleng\nClass Box(side)\n```", hover("Module \"shapes\"|Box¦"));
        assertTrue(hover("Le¦n").matches("(?s)```aleng\nFn Len\\(.+\\)\n```\n\n\\w.+"), hover("Le¦n"));
    }

    private String hover(String source) {
        return Client.await(open(source).hover(new HoverParams(client.document, client.cursor)))
                .getContents()
                .getRight()
                .getValue();
    }
}
