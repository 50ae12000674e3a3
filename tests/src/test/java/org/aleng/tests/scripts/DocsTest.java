package org.aleng.tests.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleng.lang.syntax.Parser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the code blocks of {@code README.md} and {@code docs/*.md} whose fence names one of our languages.
 *
 * <p>Each block is a program of its own, in a temporary folder that its page's blocks share. One with {@link
 * Expectations} is held to them; any other must end without an error. A word after the language changes that:
 *
 * <ul>
 *   <li>{@code file=lib/shapes.aleng} saves the block under that name for later blocks, and does not run it. Any fence
 *       may have this mark, so a page can show its data files too.
 *   <li>{@code continued} runs the block as the rest of the last program.
 *   <li>{@code parse-only} checks an Aleng block's syntax and no more, for code that needs a host or never ends.
 * </ul>
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DocsTest {
    private static final String FILE_MARK = "file=";

    private final ScriptRunner runner = new ScriptRunner();

    @TestFactory
    List<DynamicTest> examples(@TempDir Path temporary) {
        List<Path> pages = new ArrayList<>(Checkout.filesUnder(Checkout.resolve("README.md")));
        pages.addAll(Checkout.filesUnder(Checkout.resolve("docs")));
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            String name = page.getFileName().toString();
            if (name.endsWith(".md")) {
                tests.addAll(examplesOf(name, Checkout.read(page), temporary.resolve(name)));
            }
        }
        return tests;
    }

    private List<DynamicTest> examplesOf(String pageName, String page, Path folder) {
        List<DynamicTest> tests = new ArrayList<>();
        Map<String, String> files = new HashMap<>();
        String lastProgram = "";
        for (CodeBlock block : CodeBlock.allIn(page)) {
            Optional<TestedLanguage> language = TestedLanguage.withId(block.language());
            String name = pageName + ":" + block.line();
            if (block.mark().startsWith(FILE_MARK)) {
                files.put(block.mark().substring(FILE_MARK.length()), block.text());
            } else if (block.language().equals("aleng") && block.mark().equals("parse-only")) {
                tests.add(dynamicTest(
                        name,
                        () -> assertEquals(List.of(), Parser.parse(block.text()).diagnostics(), name)));
            } else if (language.isPresent()
                    && (block.mark().isEmpty() || block.mark().equals("continued"))) {
                lastProgram = (block.mark().isEmpty() ? "" : lastProgram) + block.text();
                String script = pageName + "-" + block.line() + language.get().extension();
                files.put(script, lastProgram);
                Map<String, String> unsaved = Map.copyOf(files);
                files.clear();
                tests.add(dynamicTest(name, () -> check(language.get(), folder, script, unsaved)));
            } else if (language.isPresent()) {
                tests.add(dynamicTest(name, () -> fail(name + " has an unknown mark: " + block.mark())));
            }
        }
        return tests;
    }

    private void check(TestedLanguage language, Path folder, String script, Map<String, String> files)
            throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Expectations expectations = Expectations.parse(language, files.get(script));
        Outcome outcome = runner.run(language, folder.resolve(script), expectations.input());
        if (expectations.areStated()) {
            expectations.check(script, outcome);
        } else {
            assertEquals("", outcome.report(), script);
            assertEquals(0, outcome.exit(), script + ": exit status");
        }
    }

    @AfterAll
    void closeEngine() {
        runner.close();
    }
}
