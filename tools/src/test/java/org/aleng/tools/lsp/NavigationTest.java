package org.aleng.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Definitions, references and renaming. */
class NavigationTest extends ServerFixture {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            x = 1|Fn f(x) ¦x End => main.aleng:1:5
            x = 1|x = 2|Print("😀", x¦ => main.aleng:0:0
            Module "shapes"|Ar¦ea(1) => shapes.aleng:1:3
            s = Import "shapes"|s.Ar¦ea(1 => shapes.aleng:1:3
            Import "sha¦pes" => shapes.aleng:0:0
            Module "shapes"|Box(1).si¦de => shapes.aleng:3:23
            Fn f(box) box.Gr¦ow(1) End => shapes.aleng:4:7
            [a, [b]] = []|$"😀{¦b}" => main.aleng:0:5
            Class Oops End|Try 1 Catch e: Oo¦ps End => main.aleng:0:6
            Class A Fn Init() [Self.x] = [1] End End|A().¦x => main.aleng:0:24
            """)
    void findsTheDefinition(String source, String place) {
        var found = Client.await(open(source).definition(new DefinitionParams(client.document, client.cursor)));
        assertEquals(List.of(place), places(found.getLeft()));
    }

    @Test
    void referencesCrossFilesAndSkipNamesakes() {
        folder.write("other.aleng", "Module \"shapes\"\nArea(1)\nFn f(Area) Area End");
        folder.write("unrelated.aleng", "Area = 1");
        TextDocumentService service = open("s = Import \"shapes\"|s.Ar¦ea(1)|Area = {}.Area");
        var found = Client.await(
                service.references(new ReferenceParams(client.document, client.cursor, new ReferenceContext(false))));
        assertEquals(List.of("main.aleng:1:2", "other.aleng:1:0"), places(found));
    }

    @Test
    void renamingFollowsAGlobalThroughEveryFileThatSharesIt() {
        folder.write("count.aleng", "Fn Count() n += 1 End");
        folder.write("other.aleng", "n = 5\nModule \"count\"");
        assertEquals(
                List.of("count.aleng:0:11", "main.aleng:0:0", "other.aleng:0:0"),
                rename("¦n = 0|Module \"count\"|Fn f(n) n End", "total"));
    }

    @Test
    void renamingReachesPatternsAndTheCodeInStringsButNotTheirText() {
        assertEquals(
                List.of("main.aleng:0:5", "main.aleng:1:11", "main.aleng:1:20"),
                rename("[_, $s] = []|$\"s {{s}} {¦s:s} {$'{s}'}\" + \"{s}\"", "rest"));
    }

    @Test
    void aLocalMayTakeANameThatIsUsedElsewhere() {
        assertEquals(List.of("main.aleng:1:5", "main.aleng:1:8"), rename("b = 1|Fn f(a) ¦a End", "b"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            ¦a = 1 => End => is a keyword
            ¦a = 1 => two words => is not a name
            ¦a = 1|b = 2 => b => already in use
            b = 1|Fn f(¦a) a + b End => b => already in use
            ¦a = 1|Print(a) => Print => already in use
            Module "shapes"|¦a = 1 => Area => already in use
            ¦Print(1) => Say => not defined
            Fn f(xs) ¦len = len(xs) End => size => may mean the built-in
            Class A Fn ¦Go() End End => Run => Methods and fields
            """)
    void refusesARenameThatCouldChangeTheProgram(String source, String name, String reason) {
        String message = assertThrows(CompletionException.class, () -> rename(source, name))
                .getCause()
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    private List<String> rename(String source, String name) {
        WorkspaceEdit edit = Client.await(open(source).rename(new RenameParams(client.document, client.cursor, name)));
        List<Location> edited = new ArrayList<>();
        edit.getChanges()
                .forEach((uri, edits) -> edits.forEach(each -> {
                    assertEquals(name, each.getNewText());
                    edited.add(new Location(uri, each.getRange()));
                }));
        return places(edited);
    }

    private List<String> places(List<? extends Location> locations) {
        return locations.stream()
                .map(at -> client.place(at.getUri(), at.getRange()))
                .sorted()
                .toList();
    }
}
