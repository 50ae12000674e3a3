package org.aleng.tests.scripts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;

/**
 * Runs each script {@code tests/LANGUAGE/FEATURE/name.EXT} and holds it to the {@link Expectations} in its comments.
 *
 * <p>A script runs twice. The second context reuses the first one's specialised code, so any state that leaks from a
 * context into the code shows. Scripts in a folder named {@code compiled} instead run once, and wait for the compiler.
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
            for (Path file : Checkout.filesUnder(root.resolve(language.id()))) {
                String name = root.relativize(file).toString().replace('\\', '/');
                if (name.endsWith(language.extension())
                        && Arrays.stream(selection.split(",", -1)).anyMatch(name::startsWith)
                        && Expectations.parse(language, Checkout.read(file)).areStated()) {
                    tests.add(dynamicTest(name, file.toUri(), () -> check(language, file)));
                }
            }
        }
        assertFalse(tests.isEmpty() && !selection.isEmpty(), "No script's path starts with " + selection);
        return tests;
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
