package org.aleng.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.aleng.benchmarks.Job.Jit;
import org.aleng.benchmarks.hosts.ScriptHost;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every version of a program does the same work: at a small size, each gives the same checksum, pass after pass. */
class ChecksumTest {
    private record Expected(Program program, int size, String checksum) {}

    private static final List<Expected> TWELVE = List.of(
            new Expected(Program.RECURSION, 4, "52660"),
            new Expected(Program.FLOATS, 10, "16973"),
            new Expected(Program.LISTS, 2, "300773"),
            new Expected(Program.RECORDS, 200, "142597"),
            new Expected(Program.HASHES, 2, "870242"),
            new Expected(Program.CLASSES, 50, "255822"),
            new Expected(Program.CLOSURES, 15, "502542"),
            new Expected(Program.ALLOCATION, 2, "28259"),
            new Expected(Program.STRINGS, 5, "767696"),
            new Expected(Program.SORTING, 2, "285104"),
            new Expected(Program.EXCEPTIONS, 5000, "632594"),
            new Expected(Program.TOPLEVEL, 10000, "763659"));

    @ParameterizedTest
    @EnumSource(names = {"NODE", "LUAJIT", "LUA", "CPYTHON"})
    void nativePeersAgree(Runner peer) {
        Machine machine = Checkout.machineWith(peer);
        for (Expected expected : TWELVE) {
            check(
                    expected,
                    machine.run(new Job(expected.program(), peer, expected.size(), Jit.ON), 2)
                            .lines());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ALENG", "GRAALJS"})
    void truffleLanguagesAgree(Runner runner) throws IOException {
        assertEquals(Program.TWELVE, TWELVE.stream().map(Expected::program).toList());
        for (Expected expected : TWELVE) {
            check(expected, runInProcess(expected.program(), runner, expected.size()));
            if (expected.program() == Program.TOPLEVEL && runner == Runner.ALENG) {
                check(expected, runInProcess(Program.TOPLEVEL_IN_FUNCTION, runner, expected.size()));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ALENG", "ALANG", "AXE", "CICINLANG", "LNS"})
    void dialectsAgree(Runner runner) throws IOException {
        assertEquals(986, call(Program.FIBONACCI, runner, 15));
        assertEquals(2376, call(Program.LOOPS, runner, 20));
    }

    @ParameterizedTest
    @CsvSource({"ALENG, 3, 65", "ALENG, 10, 180", "GRAALJS, 3, 65", "GRAALJS, 10, 180"})
    void pricesAgree(Runner runner, int quantity, long price) throws IOException {
        assertEquals(price, call(Program.PRICE, runner, quantity));
    }

    private static void check(Expected expected, List<String> lines) {
        assertEquals(
                List.of(expected.checksum(), expected.checksum()),
                lines.stream()
                        .map(line -> Pass.parse(line).map(Pass::checksum).orElse(line))
                        .toList(),
                expected.program().toString());
    }

    private static List<String> runInProcess(Program program, Runner runner, int size) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ScriptHost.run(
                Context.newBuilder(runner.language).out(out),
                runner.language,
                script(program, runner).toString(),
                String.valueOf(size),
                "2");
        return out.toString(UTF_8).lines().toList();
    }

    private static long call(Program program, Runner runner, int argument) throws IOException {
        try (Context context = Context.newBuilder(runner.language)
                .out(OutputStream.nullOutputStream())
                .build()) {
            context.eval(
                    Source.newBuilder(runner.language, script(program, runner).toFile())
                            .build());
            return context.getBindings(runner.language)
                    .getMember("Run")
                    .execute(argument)
                    .asLong();
        }
    }

    private static Path script(Program program, Runner runner) {
        return Checkout.ROOT
                .resolve("benchmarks/programs")
                .resolve(program.script(runner))
                .normalize();
    }
}
