package org.aleng.tools.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.aleng.tools.Folder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command, and programs of several files. */
class CheckCommandTest {
    private Folder folder;

    @BeforeEach
    void useFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    @Test
    void onlyErrorsFail() {
        folder.write("warns.aleng", "Print(Not 1 == 2)");
        folder.write("fails.aleng", "Print(a)");
        assertEquals(0, folder.check("warns.aleng").status());
        assertEquals(1, folder.check(".").status());
        assertTrue(folder.check(".").out().endsWith("Checked 2 files: 1 error, 1 warning.\n"));
        assertEquals(new Folder.Run(2, "", "aleng: cannot read gone: no such file or folder\n"), folder.check("gone"));
    }

    @Test
    void readsAFileAsTheLanguageDoes() {
        folder.write("a.aleng", "\uFEFFé = 1\r\nPrint(é, b)".getBytes(StandardCharsets.UTF_16LE));
        assertFinds("a.aleng:2:10", "a.aleng");
    }

    @Test
    void moduleSharesGlobalsBothWays() {
        folder.write("main.aleng", "limit = 1\nModule \"util\"\nModule \"other\"\nBump()");
        folder.write("lib/util.aleng", "Fn Bump() limit += Step() End");
        folder.write("lib/other.aleng", "Module \"util\"\nFn Step() 1 End");
        assertClean(".");
        assertClean("lib/util.aleng");
    }

    @Test
    void importSharesNone() {
        folder.write("main.aleng", "limit = 1\nutil = Import \"util\"\nutil.Go(1)\nutil.Stop\nGo");
        folder.write("util.aleng", "Fn Go() limit End");
        assertFinds("'limit' is not defined", "util.aleng");
        assertFinds("'Go' takes 0 arguments", "main.aleng");
        assertFinds("no member 'Stop'", "main.aleng");
        assertFinds("'Go' is not defined", "main.aleng");
    }

    @Test
    void aFunctionThatAnotherFileReplacesIsNotKnown() {
        folder.write("util.aleng", "Fn Hook() End\nFn Run() Hook(1) End");
        assertFinds("ArityError", "util.aleng");
        folder.write("main.aleng", "Module \"util\"\nHook = Fn(a) End");
        assertClean(".");
        folder.write("main.aleng", "util = Import \"util\"\nutil.Hook = Fn(a) End");
        assertClean(".");
    }

    @Test
    void aMethodThatAnotherFileMayHideIsNotKnown() {
        folder.write("main.aleng", "Class Job Fn Run() End End\njob = Job()\njob.Run(1)");
        assertFinds("ArityError", "main.aleng");
        folder.write("patch.aleng", "Fn Patch(job) job.Run = Print End");
        assertClean("main.aleng");
    }

    @Test
    void sisterLanguagesMayDefineAnything() {
        folder.write("main.aleng", "stats = Import \"stats.axe\"\nstats.mean(1)\nModule \"stats.axe\"\nmean(1)");
        folder.write("lib/stats.axe", "not Aleng (");
        assertClean(".");
    }

    @Test
    void aBrokenModuleIsBlamedAlone() {
        folder.write("main.aleng", "Module \"util\"\nGo()");
        folder.write("util.aleng", "Fn (");
        assertClean("main.aleng");
    }

    @Test
    void eachProjectInAFolderHasItsOwnWorkspace() {
        folder.write("one/main.aleng", "Module \"lib/a\"");
        folder.write("one/lib/a.aleng", "Module \"lib/b\"");
        folder.write("one/lib/b.aleng", "");
        folder.write("two/main.aleng", "Module \"b\"");
        assertClean("one/lib/a.aleng");
        assertFinds("There is no module 'b'", ".");
    }

    @Test
    void withoutMainTheCurrentFolderIsTheWorkspace() {
        folder.write("app.aleng", "Module \"lib/a\"");
        folder.write("lib/a.aleng", "Module \"lib/b\"");
        folder.write("lib/b.aleng", "");
        assertClean("lib/a.aleng");
    }

    @Test
    void twoModulesOfOneNameAreBothNamed() {
        folder.write("main.aleng", "Module \"util\"");
        folder.write("a/util.aleng", "");
        folder.write("b/util.aleng", "");
        assertFinds(Path.of("a/util.aleng") + " or " + Path.of("b/util.aleng"), "main.aleng");
    }

    private void assertClean(String path) {
        String out = folder.check(path).out();
        assertTrue(out.endsWith("no errors, no warnings.\n"), out);
    }

    private void assertFinds(String words, String path) {
        Folder.Run run = folder.check(path);
        assertTrue(run.status() == 1 && run.out().contains(words), run.toString());
    }
}
