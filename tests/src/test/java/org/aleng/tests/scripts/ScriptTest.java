package org.aleng.tests.scripts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;

/**
 * Runs each script {@code tests/LANGUAGE/FEATURE/name.EXT} and holds it to the {@link Expectations} in its comments.
 *
 * <p>A script runs twice. The second context reuses the first one's specialised code, so any state that leaks from a
 * context into the code shows. Scripts in a folder named {@code compiled} instead run once, and wait for the compiler.
 * <p>A file that expects nothing must be a module that another script names.
 *
 *
 * <p>{@code -Dscripts=aleng/scope,axe} keeps only the scripts whose path under {@code tests/} starts in one of those
 * ways.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ScriptTest {
    private final Path root = Checkout.resolve("tests");
    private final String selection = System.getProperty("scripts", "");
    private final ScriptRunner runner = new ScriptRunner();
    private final ScriptRunner compilingRunner = ScriptRunner.compiling();

    @TestFactory
    List<DynamicTest> scripts() {
        List<DynamicTest> tests = new ArrayList<>();
        for (TestedLanguage language : TestedLanguage.values()) {
            List<Path> files = Checkout.filesUnder(root.resolve(language.id()));
            for (Path file : files) {
                String name = root.relativize(file).toString().replace('\\', '/');
                if (Arrays.stream(selection.split(",", -1)).anyMatch(name::startsWith)) {
                    tests.add(dynamicTest(name, file.toUri(), () -> checkFile(language, file, files)));
                }
            }
        }
        assertFalse(tests.isEmpty(), "No script's path starts with " + selection);
        return tests;
    }

    private void checkFile(TestedLanguage folder, Path file, List<Path> all) {
        boolean isScript = TestedLanguage.isScript(file);
        TestedLanguage language = isScript ? TestedLanguage.ofFile(file.toString()) : folder;
        if (Expectations.parse(language, Checkout.read(file)).areStated()) {
            assertTrue(isScript, file + " has expectations, but no language's extension.");
            check(language, file);
        } else if (isScript) {
            assertTrue(isNamedInAnother(file, all), file + " expects nothing, and no other script loads it.");
        }
    }

    private static boolean isNamedInAnother(Path module, List<Path> all) {
        String stem = module.getFileName().toString().replaceFirst("\\.\\w+$", "");
        Pattern mention = Pattern.compile("[\"'/]" + Pattern.quote(stem) + "(\\.\\w+)?[\"']");
        return all.stream()
                .anyMatch(file -> !file.equals(module)
                        && mention.matcher(Checkout.read(file)).find());
    }

    private void check(TestedLanguage language, Path file) {
        if (file.getParent().endsWith("compiled")) {
            compilingRunner.check(language, file);
            return;
        }
        runner.check(language, file);
        try {
            runner.check(language, file);
        } catch (AssertionError e) {
            throw new AssertionError("Only in a second context: " + e.getMessage(), e);
        }
    }

    @AfterAll
    void closeEngines() {
        runner.close();
        compilingRunner.close();
    }
}
