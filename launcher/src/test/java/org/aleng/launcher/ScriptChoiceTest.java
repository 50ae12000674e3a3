package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which program a command line runs, and how its text is read. */
class ScriptChoiceTest {
    @TempDir
    Path folder;

    @Test
    void aFileFindsModulesInItsOwnFolder() throws IOException {
        Run.write(folder, "app/start.aleng", "Module \"greeting\"\nPrint(word)");
        Run.write(folder, "app/lib/greeting.aleng", "word = \"inside\"");
        Run.write(folder, "greeting.aleng", "word = \"outside\"");
        assertEquals(Run.success("inside\n"), Run.in(folder, "app/start.aleng"));
    }

    @Test
    void aLinkedScriptFindsModulesBesideItsTarget() throws IOException {
        Run.write(folder, "app/start.aleng", "#!/usr/bin/env aleng\nModule \"greeting\"");
        Run.write(folder, "app/greeting.aleng", "Print(1)");
        Files.createSymbolicLink(folder.resolve("tool"), Path.of("app/start.aleng"));
        assertEquals(Run.success("1\n"), Run.in(folder, "tool"));
    }

    @Test
    void aFolderRunsItsMainFile() throws IOException {
        Run.write(folder, "app/main.aleng", "Print(1)");
        Run.write(folder, "empty/deeper/main.aleng", "Print(2)");
        assertEquals(Run.success("1\n"), Run.in(folder, "app/"));
        assertEquals(Run.misuse("the folder empty has no main.aleng."), Run.in(folder, "empty"));
        Run.write(folder, "test/a_test.aleng", "");
        assertEquals(
                Run.misuse("the folder test has no main.aleng. Did you mean 'aleng --test'?"), Run.in(folder, "test"));
    }

    @Test
    void theShallowestVisibleMainFileWins() throws IOException {
        Run.write(folder, ".hidden/main.aleng", "Print(0)");
        Run.write(folder, "a/b/c/main.aleng", "Print(3)");
        Run.write(folder, "z/y/main.aleng", "Print(2)");
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        assertEquals(Run.success("2\n"), Run.in(folder));
    }

    @Test
    void aTieNamesBoth() throws IOException {
        Run.write(folder, "a/main.aleng", "");
        Run.write(folder, "b/main.aleng", "");
        assertEquals(
                Run.misuse(
                        "several main.aleng files are equally near: a/main.aleng, b/main.aleng. Name the one to run."),
                Run.in(folder));
    }

    @Test
    void noMainFileIsAnError() {
        assertEquals(
                Run.misuse("there is no main.aleng in this folder or below it. Name a file, or try aleng --help."),
                Run.in(folder));
    }

    @Test
    void aMissingFileGetsAHint() throws IOException {
        Run.write(folder, "report.aleng", "");
        assertEquals(Run.misuse("cannot read other.aleng: no such file."), Run.in(folder, "other.aleng"));
        assertEquals(
                Run.misuse("cannot read report: no such file. Did you mean 'report.aleng'?"), Run.in(folder, "report"));
        assertEquals(
                Run.misuse("cannot read reprot.aleng: no such file. Did you mean 'report.aleng'?"),
                Run.in(folder, "reprot.aleng"));
    }

    @Test
    void codeComesFromTheCommandLineOrStandardInput() {
        assertEquals(Run.success("3\n"), Run.in(folder, "-e", "x = 3", "-e", "Print(x)"));
        assertEquals(Run.success("4\n"), Run.withInput(folder, "Print(4)", "-"));
    }

    @Test
    void theLanguageFlagOverridesTheExtension() throws IOException {
        Run.write(folder, "misnamed.axe", "Print(5)");
        assertEquals(Run.success("5\n"), Run.in(folder, "--language", "aleng", "misnamed.axe"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aMarkedFileWithWindowsLineEndsReadsLikeACleanOne(String charset) throws IOException {
        byte[] bytes = "\uFEFFPrint(\"é\r\n€\")\r\n".getBytes(Charset.forName(charset));
        Files.write(folder.resolve("saved.aleng"), bytes);
        assertEquals(Run.success("é\n€\n"), Run.in(folder, "saved.aleng"));
        assertEquals(Run.success("é\n€\n"), Run.withInput(folder, bytes, "-"));
    }

    @Test
    void aLegacyFileRunsWithOneWarning() throws IOException {
        Files.write(folder.resolve("old.aleng"), "Print(\"é€\")".getBytes(Charset.forName("windows-1252")));
        assertEquals(
                new Run(0, "é€\n", "warning: old.aleng is not valid UTF-8, so it was read as Windows-1252.\n"),
                Run.in(folder, "old.aleng"));
    }
}
