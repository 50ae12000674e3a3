package org.aleng.benchmarks;

import static org.aleng.benchmarks.Program.APPLICATIONS;
import static org.aleng.benchmarks.Program.FLOATS;
import static org.aleng.benchmarks.Program.SOLVER;
import static org.aleng.benchmarks.Runner.INTERPRETED;
import static org.aleng.benchmarks.Runner.RHINO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables, the chart and the pages, from made-up times. */
class PublisherTest {
    @TempDir
    Path root;

    /** Aleng takes 1 s and every peer 4 s, except that Aleng takes 8 s on the solver. */
    private static Figures madeUp(Measure measure) {
        Figures figures = new Figures(measure);
        for (Program program : measure.programs) {
            figures.put(program, measure.subject(), new Sample(program == SOLVER ? 8 : 1, Double.NaN, ""));
            measure.peers().forEach(peer -> figures.put(program, peer, new Sample(4, 20, Sample.UNSETTLED)));
        }
        return figures;
    }

    @Test
    void savedFiguresGiveTheSameTable() throws IOException {
        madeUp(Measure.EMBEDDED).save(root);
        assertEquals(
                """
                | Program | Aleng, interpreted |              Rhino |
                | ------- | -----------------: | -----------------: |
                | floats  |                1 s | 4 s†, 20 MB (0.25) |
                | solver  |                8 s |    4 s†, 20 MB (2) |
                """,
                Figures.load(Measure.EMBEDDED, root)
                        .table(List.of(FLOATS, SOLVER))
                        .markdown());
    }

    @Test
    void aMissingProgramLeavesNoMean() {
        Figures figures = madeUp(Measure.EMBEDDED);
        assertEquals(0.5, figures.mean(APPLICATIONS, RHINO), 1e-9);
        figures.put(SOLVER, INTERPRETED, Sample.NONE);
        assertEquals(Double.NaN, figures.mean(APPLICATIONS, RHINO));
        assertTrue(Target.table(Target.of(figures)).markdown().contains("not measured"));
    }

    @Test
    void theReadmeThePageAndTheChartShowOneRun() throws Exception {
        Files.createDirectories(root.resolve("docs"));
        Files.createDirectories(root.resolve("benchmarks"));
        List<String> pages = List.of("README.md", "docs/performance.md");
        for (String page : pages) {
            Files.copy(Checkout.ROOT.resolve(page), root.resolve(page));
        }
        Map<Measure, Figures> results = new EnumMap<>(Measure.class);
        Stream.of(Measure.values()).forEach(measure -> results.put(measure, madeUp(measure)));
        new Publisher(results, "On paper.").writeTo(root);

        for (String page : pages) {
            assertTrue(text(page).contains("| Peak, applications | 0.5 | 0.5 | 0.5 | |"), page);
        }
        assertTrue(text("docs/performance.md").contains("against Node: slower on 1 of 20, most on `solver` (2)."));
        assertTrue(text("benchmarks/results.md").contains("| solver | 8 s | 4 s†, 20 MB (2) |"));
        String chart = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(root.resolve("docs/performance.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertTrue(chart.replaceAll("\\s+", " ").contains("Peak, applications 0.5 0.5 0.5"), chart);
    }

    private String text(String file) throws IOException {
        return Files.readString(root.resolve(file)).replaceAll(" +", " ");
    }

    @Test
    void onlyTheTextBetweenMarkersChanges() {
        assertEquals(
                "a\r\n<!-- x -->\r\n\r\nnew\r\n\r\n<!-- /x -->b",
                Page.replace("a\r\n<!-- x -->old<!-- /x -->b", "x", "new\n"));
        assertThrows(BenchmarkFailure.class, () -> Page.replace("<!-- x -->", "x", "new"));
    }
}
