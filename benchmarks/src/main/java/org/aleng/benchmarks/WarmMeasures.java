package org.aleng.benchmarks;

import static org.aleng.benchmarks.Runner.ALENG;
import static org.aleng.benchmarks.Runner.GRAALJS;
import static org.aleng.benchmarks.Runner.LUAJIT;
import static org.aleng.benchmarks.Runner.NODE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The measures of scripts that have warmed up. */
final class WarmMeasures {
    private WarmMeasures() {}

    static Comparison peakTimes(Suite suite) {
        return suite.compare(
                suite.chosen(Program.TWELVE),
                Runner.ALENG_AND_PEERS,
                (program, runner) -> suite.warmTime(Job.atPeak(program, runner)));
    }

    static Section peak(Suite suite) {
        Comparison times = peakTimes(suite);
        return new Section(
                times.againstPeers(),
                Target.atMost("Peak over GraalJS's, mean", times.meanRatio(ALENG, GRAALJS), 0.9),
                Target.atMost("Peak over Node's, mean", times.meanRatio(ALENG, NODE), 1),
                Target.atMost("Peak over LuaJIT's, mean", times.meanRatio(ALENG, LUAJIT), 0.5),
                Target.atMost("Peak over GraalJS's, worst program", times.worstRatio(ALENG, GRAALJS), 1.5));
    }

    static Section deoptimisation(Suite suite) {
        Table table = new Table("Program", "Compilations", "Failed", "Deoptimisations", "In the last third");
        List<CompilerLog> logs = new ArrayList<>();
        for (Program program : suite.chosen(Program.TWELVE)) {
            suite.warm(Job.atPeak(program, ALENG)).map(Suite.Warm::log).ifPresent(log -> {
                logs.add(log);
                table.add(
                        program.toString(),
                        String.valueOf(log.compiled()),
                        String.valueOf(log.failed()),
                        String.valueOf(log.deoptimised()),
                        String.valueOf(log.deoptimisedLate()));
            });
        }
        double troubled = logs.isEmpty()
                ? Double.NaN
                : (double) logs.stream().filter(CompilerLog::isTroubled).count();
        return new Section(table, Target.atMost("Programs that keep deoptimising or fail to compile", troubled, 0));
    }

    static Section topLevel(Suite suite) {
        Comparison times = suite.compare(
                List.of(Program.TOPLEVEL, Program.TOPLEVEL_IN_FUNCTION),
                List.of(ALENG),
                (program, runner) -> suite.warmTime(Job.atPeak(program, runner)));
        double ratio = times.time(Program.TOPLEVEL, ALENG).seconds()
                / times.time(Program.TOPLEVEL_IN_FUNCTION, ALENG).seconds();
        return new Section(times.againstPeers(), Target.atMost("Top level over function", ratio, 1.3));
    }

    static Section interpreter(Suite suite) {
        Comparison times = suite.compare(
                suite.chosen(Program.TWELVE),
                List.of(ALENG, GRAALJS),
                (program, runner) -> suite.warmTime(Job.interpreted(program, runner)));
        return new Section(
                times.againstPeers(),
                Target.atMost("Interpreter over GraalJS's, mean", times.meanRatio(ALENG, GRAALJS), 1));
    }

    static Section speedUp(Suite suite) {
        Table table = new Table("Program", "Interpreted over compiled");
        DoubleStream.Builder ratios = DoubleStream.builder();
        for (Program program : suite.chosen(Program.TWELVE)) {
            double ratio = suite.warmTime(Job.interpreted(program, ALENG)).seconds()
                    / suite.warmTime(Job.atPeak(program, ALENG)).seconds();
            if (Double.isFinite(ratio)) {
                table.add(program.toString(), Time.figure(ratio));
                ratios.add(ratio);
            }
        }
        return new Section(
                table, Target.atLeast("Interpreted over compiled, mean", Statistics.geometricMean(ratios.build()), 10));
    }
}
