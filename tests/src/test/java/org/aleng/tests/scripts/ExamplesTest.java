package org.aleng.tests.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;

/**
 * For each {@code tests/examples/PATH.out}, runs {@code examples/PATH} and compares its output. {@code PATH.in} is its
 * standard input and {@code PATH.args} has its arguments, one to a line, if those exist. The expectations stand apart so that the examples stay clean to read.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExamplesTest {
    private final Path expectations = Checkout.resolve("tests/examples");
    private final ScriptRunner runner = new ScriptRunner();

    @TestFactory
    List<DynamicTest> examples() {
        return Checkout.filesUnder(expectations).stream()
                .map(file -> expectations.relativize(file).toString())
                .filter(name -> name.endsWith(".out"))
                .map(name -> name.substring(0, name.length() - ".out".length()))
                .map(name -> dynamicTest(name, () -> check(name)))
                .toList();
    }

    private void check(String name) {
        TestedLanguage language = TestedLanguage.ofFile(name);
        String[] arguments = readIfThere(name + ".args").lines().toArray(String[]::new);
        Outcome outcome =
                runner.run(language, Checkout.resolve("examples").resolve(name), readIfThere(name + ".in"), arguments);
        String output = Checkout.read(expectations.resolve(name + ".out"));
        assertEquals(new Outcome(output, "", List.of(), "", 0), outcome, name);
    }

    private String readIfThere(String name) {
        return Files.exists(expectations.resolve(name)) ? Checkout.read(expectations.resolve(name)) : "";
    }

    @AfterAll
    void closeEngine() {
        runner.close();
    }
}
