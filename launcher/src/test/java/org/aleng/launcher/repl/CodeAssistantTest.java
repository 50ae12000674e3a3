package org.aleng.launcher.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.aleng.launcher.languages.Language;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CodeAssistantTest {
    private static final CodeAssistant ASSISTANT = new CodeAssistant(Language.ALENG.replStyle());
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
                """);
        ASSISTANT.lookInto(context.getBindings("aleng"));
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
    void halfTypedCodeIsMarked() {
        String text = "If Len(x2.End) > 1.5 # If\n\"a # \\\"b";
        assertEquals(
                List.of("KEYWORD If", "BUILTIN Len", "NUMBER 1.5", "COMMENT # If", "STRING \"a # \\\"b"),
                ASSISTANT.marks(text).stream()
                        .map(mark -> mark.kind() + " " + text.substring(mark.start(), mark.end()))
                        .toList());
    }

    private static List<String> complete(String before, String word) {
        return ASSISTANT.completions(before, word).stream()
                .filter(candidate -> candidate.startsWith(word))
                .toList();
    }
}
