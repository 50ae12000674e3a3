package org.aleng.tests.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.aleng.dialects.alang.AlangLanguage;
import org.aleng.dialects.axe.AxeLanguage;
import org.aleng.dialects.cicinlang.CicinlangLanguage;
import org.aleng.dialects.lns.LnsLanguage;
import org.aleng.lang.AlengLanguage;
import org.aleng.lang.builtins.Libraries;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.InterruptException;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;
import org.aleng.tests.scripts.Checkout;
import org.aleng.tests.scripts.TestedLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Walks the declared built-ins of every language. {@code tests/stopping/LANGUAGE.txt} must have each in one of its parts:
 *
 * <ul>
 *   <li><b>long</b> has a call on each line, with large arguments or nothing to end its wait. It is stopped part of the way
 *       through. A method's receiver is named after its type, and a module has its name with a capital.
 *   <li><b>short</b> names those that take constant time, or copy, compare, hash or scan one block of memory.
 * </ul>
 *
 * <p>The stop is thrown from a safepoint, as Truffle's own is. It counts polls and waits, so no clock is involved.
 */
@Timeout(120)
class EveryBuiltinStopsTest {
    /** More than a line takes that makes only short calls. */
    private static final int POLLS = 4;

    private static final Map<String, Class<? extends ScriptLanguage>> LANGUAGES = Map.of(
            "aleng",
            AlengLanguage.class,
            "alang",
            AlangLanguage.class,
            "axe",
            AxeLanguage.class,
            "cicinlang",
            CicinlangLanguage.class,
            "lns",
            LnsLanguage.class);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void eachIsShortOrCanBeStopped(TestedLanguage tested) throws IOException {
        String id = tested.id();
        try (ServerSocket silent = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
                Context context = Context.newBuilder(id)
                        .allowAllAccess(true)
                        .option("engine.Compilation", "false")
                        .currentWorkingDirectory(folder)
                        .in(new PipedInputStream(new PipedOutputStream()))
                        .out(OutputStream.nullOutputStream())
                        .err(OutputStream.nullOutputStream())
                        .build()) {
            context.getBindings(id).putMember("silentServer", "http://127.0.0.1:" + silent.getLocalPort());
            context.enter();
            ScriptLanguage language =
                    TruffleLanguage.LanguageReference.create(LANGUAGES.get(id)).get(null);
            TruffleLanguage.Env env = language.context(null).env();
            context.leave();

            Set<String> declared = names(language);
            if (declared.isEmpty()) {
                return;
            }
            String[] parts = Checkout.read(Checkout.resolve("tests/stopping/" + id + ".txt"))
                    .split("(?m)^== .*", -1);
            List<String> calls =
                    parts[2].lines().filter(line -> !line.isBlank()).toList();
            Set<String> unlisted = new TreeSet<>(declared);
            unlisted.removeAll(List.of(parts[3].split("\\s+", -1)));
            unlisted.removeIf(name -> calls.stream().anyMatch(call -> isCallOf(name, call)));

            String[] setUp = parts[1].strip().split("\n", 2);
            // Were its plain first line stopped too, the rest would prove nothing.
            assertFalse(isStopped(context.parse(id, setUp[0]), env));
            context.eval(id, setUp[1]);
            List<String> unstopped = new ArrayList<>(calls);
            unstopped.removeIf(call -> isStopped(context.parse(id, call), env));
            assertEquals(List.of(), unstopped, "These ran to their end. Poll a safepoint in their loops.");
            assertEquals(Set.of(), unlisted, "Add these to tests/stopping/" + id + ".txt.");
        }
    }

    private static Set<String> names(ScriptLanguage language) {
        Set<String> names = new TreeSet<>();
        for (Library library : language instanceof AlengLanguage ? Libraries.all() : List.of(language.library())) {
            library.functions().forEach(function -> names.add(owner(library.name(), function) + function.name()));
        }
        return names;
    }

    private static String owner(String library, BuiltinInfo function) {
        if (library.startsWith("std/")) {
            return library.substring(4, 5).toUpperCase(Locale.ROOT) + library.substring(5) + ".";
        }
        return switch (library) {
            case "Suites" -> "suite.";
            case "Assertions" -> "assert.";
            default -> function.receiver() == null ? "" : function.receiver().toLowerCase(Locale.ROOT) + ".";
        };
    }

    /** An argument's calls do not count. */
    private static boolean isCallOf(String name, String call) {
        return call.matches("(\\(|[^(]* )?" + Pattern.quote(name) + "[( ].*");
    }

    private static boolean isStopped(Value program, TruffleLanguage.Env env) {
        Stopper stopper = new Stopper(env);
        try {
            program.execute();
            return false;
        } catch (PolyglotException e) {
            if (!e.isInterrupted()) {
                throw e;
            }
            return true;
        } finally {
            stopper.requests.forEach(request -> request.cancel(false));
        }
    }

    /** Runs at every poll of this thread. */
    private static final class Stopper extends ThreadLocalAction {
        private final Thread[] script = {Thread.currentThread()};
        private final List<Future<Void>> requests = new ArrayList<>();
        private final TruffleLanguage.Env env;
        private int polls;

        Stopper(TruffleLanguage.Env env) {
            super(true, false, true);
            this.env = env;
            requests.add(env.submitThreadLocal(script, this));
        }

        @Override
        protected void perform(Access access) {
            if (++polls >= POLLS) {
                throw new InterruptException(access.getLocation());
            }
        }

        /** Truffle wakes a waiting thread only for an action that does not recur. */
        @Override
        protected void notifyBlocked(Access blocked) {
            requests.add(env.submitThreadLocal(script, new ThreadLocalAction(true, false) {
                @Override
                protected void perform(Access access) {
                    Stopper.this.perform(access);
                }
            }));
        }
    }
}
