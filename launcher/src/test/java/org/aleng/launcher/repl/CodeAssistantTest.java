package org.aleng.launcher.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleng.launcher.languages.Language;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeAssistantTest {
    @TempDir
    static Path folder;

    private static CodeAssistant assistant;
    private static Context context;

    @BeforeAll
    static void defineVariables() {
        context = Context.create("aleng");
        context.eval("aleng", """
                Class Lamp
                    Fn Init() Self.watts = 40 End
                    Fn warm() 1 End
                End
                math = Import "std/math"
                room = {"lamp": Lamp(), "label": "hall", "last seen": 1, "rugs": []}
                Whisk = 1
                data = "tea".Bytes()
                collections = Import "std/collections"
                seen = collections.Set()
                """);
        assistant = new CodeAssistant(Language.ALENG.replStyle(), folder);
        assistant.lookInto(context.getBindings("aleng"));
    }

    @AfterAll
    static void close() {
        context.close();
    }

    @Test
    void namesAreVariablesKeywordsAndBuiltIns() {
        assertEquals(List.of("While", "Whisk"), complete("", "Whi"));
        assertEquals(List.of("Print", "PrintRaw"), complete("x = ", "Prin"));
        assertEquals(List.of("0..Whisk"), complete("For i = ", "0..Whis"));
    }

    @Test
    void membersComeFromTheValue() {
        assertEquals(List.of("math.Sqrt"), complete("", "math.Sq"));
        assertEquals(List.of("room.label", "room.lamp", "room.length"), complete("", "room.l"));
        assertEquals(List.of("room.lamp.warm", "room.lamp.watts"), complete("", "room.lamp.wa"));
        assertEquals(List.of("room.label.Upper"), complete("", "room.label.U"));
        assertEquals(List.of("room.rugs.Join"), complete("", "room.rugs.J"));
        assertEquals(List.of(), complete("", "room.label.J"));
        assertEquals(List.of(), complete("", "cellar.door."));
    }

    @Test
    void theResultOfACallMayHaveAnyMethod() {
        assertEquals(List.of(".Sort"), complete("Keys(room)", ".So"));
        assertEquals(List.of(), complete("\"text\"", ".So"));
    }

    @Test
    void commandsAndTheirTopicsComplete() {
        assertEquals(List.of(".exit", ".help"), complete("", "."));
        assertEquals(List.of("math.Atan2"), complete(".help ", "math.Atan2"));
    }

    @Test
    void collectionsBytesAndKindsOfErrorComplete() {
        assertEquals(List.of("seen.Union"), complete("", "seen.Un"));
        assertEquals(List.of("data.length"), complete("", "data.l"));
        assertEquals(List.of("room.lamp"), complete("$\"a {", "room.lam"));
        assertEquals(List.of("ValueError"), complete("Try 1 Catch e: ", "ValueE"));
        assertEquals(List.of(), complete("", "ValueE"));
        assertEquals(List.of("Heap.Peek"), complete(".help ", "Heap.Pe"));
    }

    @Test
    void modulesCompleteFromTheLibraryAndTheFolder() throws IOException {
        Files.createDirectory(folder.resolve("stock"));
        for (String file : List.of("stock/my-pens.aleng", "stock/maps.lns", "stock/manual.txt", "stock/.old.aleng")) {
            Files.createFile(folder.resolve(file));
        }
        assertEquals(List.of("math"), complete("m = Import \"std/", "m"));
        assertEquals(List.of("stock/"), complete("Module '", "sto"));
        assertEquals(List.of("maps.lns", "my-pens"), complete("Import \"stock/", ""));
        assertEquals(List.of("pens"), complete("Import \"stock/my-", "p"));
        assertEquals(List.of("math"), complete("Import \"std/io\" ", "mat"));
    }

    @Test
    void halfTypedCodeIsMarked() {
        assertEquals(
                List.of("KEYWORD If", "BUILTIN Len", "NUMBER 1.5", "COMMENT # If", "STRING \"a # \\\"b"),
                marks("If Len(x2.End) > 1.5 # If\n\"a # \\\"b"));
        assertEquals(
                List.of("STRING 'a\"#'", "STRING @\"\\\"", "NUMBER 1_000n", "NUMBER 2"),
                marks("'a\"#' + @\"\\\" + 1_000n // 2"));
    }

    @Test
    void theCodeInAStringIsMarkedAsCode() {
        assertEquals(
                List.of(
                        "STRING $\"{{If}}\\u{41} {",
                        "BUILTIN Len",
                        "STRING \"}\"",
                        "NUMBER 1",
                        "STRING :>5d} {",
                        "STRING $'{",
                        "STRING }'",
                        "STRING }\"",
                        "KEYWORD If"),
                marks("$\"{{If}}\\u{41} {Len({\"}\": 1}):>5d} {$'{x}'}\" If"));
        assertEquals(List.of("STRING $\"a\\"), marks("$\"a\\"));
    }

    private static List<String> marks(String text) {
        return assistant.marks(text).stream()
                .map(mark -> mark.kind() + " " + text.substring(mark.start(), mark.end()))
                .toList();
    }

    private static List<String> complete(String before, String word) {
        return assistant.completions(before, word).stream()
                .filter(candidate -> candidate.startsWith(word))
                .toList();
    }
}
