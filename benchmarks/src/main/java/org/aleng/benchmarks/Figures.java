package org.aleng.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The samples of one measure, and the ratios between them. They are kept in a file, a sample a line. */
final class Figures {
    private record Cell(Program program, Runner runner) {}

    final Measure measure;
    private final Map<Cell, Sample> samples = new LinkedHashMap<>();

    Figures(Measure measure) {
        this.measure = measure;
    }

    /** Gives no samples if none were saved. */
    static Figures load(Measure measure, Path folder) throws IOException {
        Figures figures = new Figures(measure);
        Path file = folder.resolve(measure + ".tsv");
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            String[] fields = line.split("\t", -1);
            try {
                figures.put(
                        Program.valueOf(fields[0]),
                        Runner.valueOf(fields[1]),
                        new Sample(Double.parseDouble(fields[2]), Double.parseDouble(fields[3]), fields[4]));
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new BenchmarkFailure("delete " + file + ", which has the unknown line '" + line + "'", e);
            }
        }
        return figures;
    }

    void save(Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        samples.forEach((cell, sample) -> lines.add("%s\t%s\t%s\t%s\t%s"
                .formatted(
                        cell.program().name(),
                        cell.runner().name(),
                        sample.seconds(),
                        sample.megabytes(),
                        sample.mark())));
        Files.write(Files.createDirectories(folder).resolve(measure + ".tsv"), lines);
    }

    void put(Program program, Runner runner, Sample sample) {
        samples.put(new Cell(program, runner), sample);
    }

    Sample get(Program program, Runner runner) {
        return samples.getOrDefault(new Cell(program, runner), Sample.NONE);
    }

    /** The runners that have been tried, in the measure's order. */
    List<Runner> runners() {
        return measure.runners.stream()
                .filter(runner -> samples.keySet().stream().anyMatch(cell -> cell.runner() == runner))
                .toList();
    }

    boolean isEmpty() {
        return samples.isEmpty();
    }

    /** The time of the measure's subject over the peer's. */
    double ratio(Program program, Runner peer) {
        return get(program, measure.subject()).seconds() / get(program, peer).seconds();
    }

    double memoryRatio(Program program, Runner peer) {
        return get(program, measure.subject()).megabytes() / get(program, peer).megabytes();
    }

    /** NaN if a program is missing, since a mean of the others might flatter. */
    double mean(List<Program> programs, Runner peer) {
        return Statistics.geometricMean(programs.stream().mapToDouble(program -> ratio(program, peer)));
    }

    double worst(List<Program> programs, Runner peer) {
        return programs.stream()
                .mapToDouble(program -> ratio(program, peer))
                .max()
                .orElseThrow();
    }

    /** Each sample, with the subject's time over it in brackets. */
    Table table(List<Program> programs) {
        Table table = new Table("Program", runners().stream().map(runner -> runner.label));
        for (Program program : programs) {
            table.add(program.toString(), runners().stream().map(runner -> cell(program, runner)));
        }
        return table;
    }

    private String cell(Program program, Runner runner) {
        double ratio = runner == measure.subject() ? Double.NaN : ratio(program, runner);
        return get(program, runner) + (Double.isNaN(ratio) ? "" : " (" + Sample.figure(ratio) + ")");
    }
}
