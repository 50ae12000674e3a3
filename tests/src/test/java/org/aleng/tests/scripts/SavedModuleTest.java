package org.aleng.tests.scripts;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** However an editor saves a module, it gives the clean file's values, and its errors keep their places. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SavedModuleTest {
    private static final String MODULE = """
            größe = "5 € – “süß”" # a comment ends with its line
            ##
            Print("hidden")
            ##
            poem = "one
            two"
            Fn Fail() größe - 1 End
            """;

    private static final String CHECKS = """
            Print(größe) # expect: 5 € – “süß”
            Print([poem]) # expect: ["one\\ntwo"]
            Fail()
            # expect error at saved.aleng:7: TypeError:
            # expect report: 7 | Fn Fail() größe - 1 End
            """;

    private static final Map<String, String> LOADS = Map.of(
            "Module", "Module \"saved\"\nModule \"saved\"\n",
            "Import", "Import \"saved\"\nm = Import \"saved\"\ngröße = m.größe\npoem = m.poem\nFail = m.Fail\n");

    private record Form(String name, String mark, Charset charset, String checks) {}

    private static final List<Form> FORMS = List.of(
            new Form("UTF-8", "", UTF_8, ""),
            new Form("UTF-8 with a mark", "\uFEFF", UTF_8, ""),
            new Form("UTF-16LE", "\uFEFF", UTF_16LE, ""),
            new Form("UTF-16BE", "\uFEFF", UTF_16BE, ""),
            new Form("Windows-1252", "", Charset.forName("windows-1252"), "# expect stderr: read as Windows-1252\n"));

    private static final Map<String, String> LINE_ENDS = Map.of("LF", "\n", "CRLF", "\r\n", "CR", "\r");

    private final ScriptRunner runner = new ScriptRunner();

    @TestFactory
    List<DynamicTest> behavesLikeTheCleanFile(@TempDir Path folder) {
        List<DynamicTest> tests = new ArrayList<>();
        for (Form form : FORMS) {
            LINE_ENDS.forEach((endName, end) -> LOADS.forEach((keyword, load) -> {
                String name = keyword + ", " + form.name + ", " + endName;
                byte[] module = (form.mark + MODULE.replace("\n", end)).getBytes(form.charset);
                tests.add(dynamicTest(name, () -> check(folder.resolve(name), module, load + CHECKS + form.checks)));
            }));
        }
        return tests;
    }

    private void check(Path workspace, byte[] module, String main) throws IOException {
        Files.createDirectory(workspace);
        Files.write(workspace.resolve("saved.aleng"), module);
        runner.check(TestedLanguage.ALENG, Files.writeString(workspace.resolve("main.aleng"), main));
    }

    @AfterAll
    void closeEngine() {
        runner.close();
    }
}
