package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceToolsTest {
    @TempDir
    Path folder;

    @Test
    void checkingRunsNothingAndFailsOnAnError() throws IOException {
        Run.write(folder, "a.aleng", "Print(1)\nExit(7)\n");
        Run.write(folder, "b.aleng", "Print(nothing)\n");
        assertEquals(Run.success("Checked 1 file: no errors, no warnings.\n"), Run.in(folder, "--check", "a.aleng"));
        assertEquals(1, Run.in(folder, "--check", "a.aleng", "b.aleng").status());
    }

    @Test
    void formattingWithCheckOnlyReports() throws IOException {
        Run.write(folder, "a.aleng", "x=1");
        Run report = new Run(1, "Not formatted: a.aleng\n", "");
        assertEquals(report, Run.in(folder, "--format", "--check", "."));
        assertEquals(report, Run.in(folder, "--check", "--format", "."));
        assertEquals(report, Run.in(folder, "--format", ".", "--check"));
        assertEquals("x=1", Files.readString(folder.resolve("a.aleng")));

        assertEquals(Run.success("Formatted a.aleng\n"), Run.in(folder, "--format", "."));
        assertEquals("x = 1\n", Files.readString(folder.resolve("a.aleng")));
    }

    @Test
    void aDashIsStandardInput() {
        assertEquals(Run.success("x = 1\n"), Run.withInput(folder, "x=1", "--format", "-"));
        Run check = Run.withInput(folder, "Print(nothing)", "--check", "-");
        assertTrue(check.status() == 1 && check.out().contains("<stdin>:1:7"), check.toString());
    }

    @Test
    void aFileWithSyntaxErrorsIsLeftAlone() throws IOException {
        Run.write(folder, "a.aleng", "x=(");
        Run run = Run.in(folder, "--format", "a.aleng");
        assertTrue(run.status() == 1 && run.err().startsWith("SyntaxError: "), run.toString());
        assertEquals("x=(", Files.readString(folder.resolve("a.aleng")));
    }

    @Test
    void theServerOutlivesFaultyMessages() {
        String input = Stream.of(
                        "{'jsonrpc':'2.0','id':0,'method':'initialize','params':{'capabilities':{}}}",
                        "{not json",
                        "{'jsonrpc':'2.0','id':1,'method':'textDocument/codeLens','params':{'textDocument':{'uri':'a:b'}}}",
                        "{'jsonrpc':'2.0','id':2,'method':'shutdown'}")
                .map(message -> "Content-Length: " + message.length() + "\r\n\r\n" + message.replace('\'', '"'))
                .collect(Collectors.joining());
        Run run = Run.withInput(folder, input, "--lsp");
        assertTrue(run.status() == 0 && run.out().contains("\"id\":2,\"result\":null"), run.toString());
        assertFalse((run.out() + run.err()).contains("org.eclipse"), run.toString());
        assertTrue(run.err().startsWith("aleng: "), run.toString());
    }

    @Test
    void theyNeedAlengFiles() {
        assertEquals(2, Run.in(folder, "--format").status());
        assertEquals(2, Run.in(folder, "--check", "-e", "x = 1").status());
        assertEquals(Run.misuse("--check reads only Aleng."), Run.in(folder, "--language", "lns", "--check", "."));
    }
}
