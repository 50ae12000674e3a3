package org.aleng.tests.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each Java block of {@code docs/embedding.md} as a method's body, and holds it to its {@code // prints:} comments. */
class JavaDocsTest {
    private static final String PRINTS = "// prints: ";
    private static final String IMPORTS = """
            import java.time.*;
            import java.util.*;
            import java.util.concurrent.*;
            import javax.script.*;
            import org.graalvm.polyglot.*;
            import org.graalvm.polyglot.proxy.*;
            """;

    @TestFactory
    Stream<DynamicTest> examples(@TempDir Path folder) throws IOException {
        List<CodeBlock> blocks = CodeBlock.allIn(Checkout.read(Checkout.resolve("docs/embedding.md"))).stream()
                .filter(block -> block.language().equals("java"))
                .toList();
        assertFalse(blocks.isEmpty());
        compile(blocks, folder);
        return blocks.stream().map(block -> dynamicTest("embedding.md:" + block.line(), () -> check(block, folder)));
    }

    private static void compile(List<CodeBlock> blocks, Path folder) throws IOException {
        StringBuilder text = new StringBuilder(IMPORTS).append("public class Examples {\n");
        for (CodeBlock block : blocks) {
            text.append("public static void line%d() throws Exception {%n%s}%n".formatted(block.line(), block.text()));
        }
        Path file = Files.writeString(folder.resolve("Examples.java"), text.append("}\n"));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "--release", "17", "-proc:none", file.toString());
        assertEquals(0, status, errors.toString(UTF_8));
    }

    private static void check(CodeBlock block, Path folder) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream original = System.out;
        System.setOut(new PrintStream(out, true, UTF_8));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass("Examples").getMethod("line" + block.line()).invoke(null);
        } finally {
            System.setOut(original);
        }
        List<String> expected = block.text()
                .lines()
                .filter(line -> line.contains(PRINTS))
                .map(line -> line.substring(line.indexOf(PRINTS) + PRINTS.length()))
                .toList();
        assertEquals(expected, out.toString(UTF_8).lines().toList());
    }
}
