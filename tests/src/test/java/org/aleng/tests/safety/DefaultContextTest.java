package org.aleng.tests.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aleng.tests.embedding.InContext;
import org.aleng.tests.scripts.Checkout;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A context that was granted nothing reaches nothing, and each refusal names the permission. */
public class DefaultContextTest extends InContext {
    /** A host's object. */
    public static final class Door {
        @HostAccess.Export
        public String knock() {
            return "who is there?";
        }

        public String open() {
            return "opened";
        }
    }

    DefaultContextTest() {
        super(Context.newBuilder());
    }

    @Test
    void noFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("module.aleng"), "x = 1");
        put("file", file.toString());
        put("folder", folder.toString());
        eval("io = Import \"std/io\"");
        for (String use : List.of(
                "io.ReadFile(file)",
                "For line in io.Lines(file) End",
                "io.WriteFile(file, \"\")",
                "io.AppendFile(file, \"!\")",
                "io.Exists(file)",
                "io.List(folder)",
                "io.MakeDirectory(folder + \"/new\")",
                "io.Delete(file)")) {
            fails("IOError", "allowIO", use);
        }
        fails("ImportError", "allowIO", "Import \"" + file + "\"");
        fails("ImportError", "allowIO", "Module \"module\"");
        assertEquals(List.of(file), Checkout.filesUnder(folder));
        assertEquals("x = 1", Files.readString(file));
    }

    @Test
    void noProcessAndNoEnvironment() {
        eval("os = Import \"std/os\"");
        fails("IOError", "allowCreateProcess", "os.Run([\"true\"])");
        fails("IOError", "allowEnvironmentAccess", "os.Env(\"PATH\")");
    }

    @Test
    void noJavaClassAndNoOtherLanguage() {
        eval("polyglot = Import \"std/polyglot\"");
        fails("HostError", "allowHostClassLookup", "polyglot.JavaType(\"java.util.List\")");
        fails("HostError", "allowPolyglotAccess", "polyglot.Eval(\"js\", \"1\")");
        fails("HostError", "allowPolyglotAccess", "polyglot.Import(\"x\")");
        fails("HostError", "allowPolyglotAccess", "polyglot.Export(\"x\", 1)");
    }

    @Test
    void onlyTheMembersThatTheHostExports() {
        put("door", new Door());
        put("list", new ArrayList<>(List.of(1)));
        gives("who is there?", "door.knock()");
        fails("KeyError", "allowHostAccess", "door.open()");
        fails("KeyError", "allowHostAccess", "door.getClass()");
        fails("TypeError", "allowHostAccess", "list[0]");
        fails("TypeError", "allowHostAccess", "For x in list End");
        fails("TypeError", "an ArrayList", "Len(list)");
    }

    @Test
    void anExitEndsOnlyTheScript() {
        PolyglotException e = uncaught("Try Exit(7) Catch e held = True Finally held = True End");
        assertTrue(e.isExit());
        assertEquals(7, e.getExitStatus());
        fails("NameError", "held", "held");
    }
}
