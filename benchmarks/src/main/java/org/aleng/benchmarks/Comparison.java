package org.aleng.benchmarks;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The times of some programs on some runners, and the ratios between them. A ratio with a side missing is NaN. */
final class Comparison {
    final List<Program> programs;
    final List<Runner> runners;
    private final Map<Program, Map<Runner, Time>> times = new EnumMap<>(Program.class);

    /** Goes program by program, so that the times to be compared are taken close together. */
    Comparison(List<Program> programs, List<Runner> runners, BiFunction<Program, Runner, Time> timer) {
        this.programs = runners.isEmpty() ? List.of() : programs;
        this.runners = runners;
        for (Program program : programs) {
            Map<Runner, Time> row = new EnumMap<>(Runner.class);
            runners.forEach(runner -> row.put(runner, timer.apply(program, runner)));
            times.put(program, row);
        }
    }

    Time time(Program program, Runner runner) {
        return times.get(program).getOrDefault(runner, Time.NONE);
    }

    double ratio(Program program, Runner over, Runner under) {
        return time(program, over).seconds() / time(program, under).seconds();
    }

    double meanRatio(Runner over, Runner under) {
        return Statistics.geometricMean(ratios(over, under));
    }

    double worstRatio(Runner over, Runner under) {
        return ratios(over, under).max().orElse(Double.NaN);
    }

    private DoubleStream ratios(Runner over, Runner under) {
        return programs.stream()
                .mapToDouble(program -> ratio(program, over, under))
                .filter(Double::isFinite);
    }

    /** Each time, with Aleng's time over it in brackets. */
    Table againstPeers() {
        Table table = table((program, runner) -> ratio(program, Runner.ALENG, runner));
        if (programs.size() > 1 && runners.size() > 1 && runners.contains(Runner.ALENG)) {
            table.add(row(
                    "geometric mean",
                    runners.stream()
                            .map(runner -> runner == Runner.ALENG
                                    ? ""
                                    : "(" + Time.figure(meanRatio(Runner.ALENG, runner)) + ")")));
        }
        return table;
    }

    /** Each time, with its ratio to Aleng's in brackets. */
    Table againstAleng() {
        return table((program, runner) -> ratio(program, runner, Runner.ALENG));
    }

    private Table table(BiFunction<Program, Runner, Double> ratio) {
        Table table = new Table(row("Program", runners.stream().map(runner -> runner.label)));
        for (Program program : programs) {
            table.add(row(
                    program.toString(),
                    runners.stream().map(runner -> cell(program, runner, ratio.apply(program, runner)))));
        }
        return table;
    }

    private String cell(Program program, Runner runner, double ratio) {
        boolean compared = runner != Runner.ALENG && Double.isFinite(ratio);
        return time(program, runner) + (compared ? " (" + Time.figure(ratio) + ")" : "");
    }

    private static String[] row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
    }
}
