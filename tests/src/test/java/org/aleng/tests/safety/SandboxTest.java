package org.aleng.tests.safety;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.aleng.lang.builtins.Libraries;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Strings;
import org.aleng.tests.scripts.Checkout;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Calls every declared built-in in a context without permissions, with the names of this test's own files and server. A new
 * function is called too, and in a module that reaches outside it must be refused, unless it is listed here as harmless.
 */
class SandboxTest {
    private static final String SECRET = "a secret";
    private static final Set<String> OUTWARD = Set.of("std/http", "std/io", "std/os", "std/polyglot");
    private static final Set<String> HARMLESS = Set.of("std/http Escape", "std/io PrintError", "std/io ReadInput");

    /** In any other module, these are all that may ask. */
    private static final Set<String> ALSO_OUTWARD =
            Set.of("std/csv Read", "std/csv Rows", "std/csv Write", "std/csv Writer", "std/path Absolute");

    @TempDir
    Path folder;

    @Test
    void noBuiltinReachesOutside() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), SECRET);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Set<String> expected = new TreeSet<>(ALSO_OUTWARD);
        Set<String> refused = new TreeSet<>();
        try (ServerSocketChannel server =
                        ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
                Context context = Context.newBuilder()
                        .in(InputStream.nullInputStream())
                        .out(output)
                        .err(output)
                        .build()) {
            List<String> targets = List.of(
                    file.toString(),
                    folder.toString(),
                    folder.resolve("new").toString(),
                    "http://127.0.0.1:" + server.socket().getLocalPort());
            for (Library library : Libraries.all()) {
                for (BuiltinInfo function : library.functions()) {
                    String name = library.name() + " " + function.name();
                    if (OUTWARD.contains(library.name()) && !HARMLESS.contains(name)) {
                        expected.add(name);
                    }
                    for (String target : targets) {
                        String outcome = outcome(context, call(library, function, target));
                        assertFalse(outcome.contains(SECRET), name);
                        if (outcome.contains("permission")) {
                            refused.add(name);
                        }
                    }
                }
            }
            server.configureBlocking(false);
            assertNull(server.accept());
        }
        assertEquals(expected, refused);
        assertFalse(output.toString(StandardCharsets.UTF_8).contains(SECRET));
        assertEquals(List.of(file), Checkout.filesUnder(folder));
        assertFalse(Files.exists(folder.resolve("new")));
        assertEquals(SECRET, Files.readString(file));
    }

    /** The JDK asks nobody. So what the calls above cannot get at, such as an option's effect, must go through Truffle too. */
    @Test
    void noCodeGoesAroundTheContext() {
        String unguarded =
                "java\\.io\\.(File|File(Input|Output)Stream|FileReader|FileWriter|RandomAccessFile)|java\\.nio\\.file\\.(Files|FileSystems)"
                        + "|java\\.lang\\.ProcessBuilder|java\\.net\\.(\\w*Socket|URL|InetAddress|http\\.HttpClient)|java\\.nio\\.channels\\.\\w*(File|Socket|Datagram)Channel"
                        + "|java\\.util\\.zip\\.ZipFile";
        noClasses()
                .that()
                .haveNameNotMatching("org\\.aleng\\.lang\\.builtins\\.http\\.(Fetch|Client)(\\$.*)?")
                .should()
                .accessClassesThat()
                .haveNameMatching(unguarded)
                .orShould()
                .accessTargetWhere(
                        JavaAccess.Predicates.target(
                                HasName.AndFullName.Predicates.fullNameMatching(
                                        "java\\.lang\\.(System\\.(getenv|exit|in|out|err)|Runtime\\.(exec|exit|halt))\\b.*|.*\\.getInternalTruffleFile.*")))
                .check(new ClassFileImporter()
                        .importPackages("org.aleng.shared", "org.aleng.lang", "org.aleng.dialects"));
    }

    private static String outcome(Context context, String call) {
        try {
            // What streams may do nothing until it is walked.
            return context.eval(
                            "aleng",
                            "result = " + call
                                    + "\nTry For item in result Print(item) End Catch e Print(e) End ToString(result)")
                    .asString();
        } catch (PolyglotException e) {
            assertFalse(e.isInternalError() || e.isSyntaxError(), () -> call + ": " + e);
            return e.getMessage();
        }
    }

    private String call(Library library, BuiltinInfo function, String target) {
        String owner = library.name().startsWith("std/")
                ? "(Import \"" + library.name() + "\")."
                : function.receiver() != null ? sample(function.receiver(), target) + "." : "";
        return function.parameters().stream()
                .filter(parameter -> !parameter.optional())
                .map(parameter -> switch (parameter.name()) {
                    case "method" -> "\"GET\"";
                    case "command" ->
                        "[\"touch\", " + Strings.quote(folder.resolve("new").toString()) + "]";
                    default ->
                        sample(
                                parameter.types().isEmpty()
                                        ? "String"
                                        : parameter.types().get(0),
                                target);
                })
                .collect(Collectors.joining(", ", owner + function.name() + "(", ")"));
    }

    private static String sample(String type, String target) {
        return switch (type) {
            case "Number" -> "0";
            case "List" -> "[]";
            case "Bytes" -> "\"a\".Bytes()";
            case "Map" -> "({})";
            case "Function" -> "Fn($any) Null End";
            default -> Strings.quote(target);
        };
    }
}
