package org.aleng.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleng.benchmarks.Program.FLOATS;
import static org.aleng.benchmarks.Program.LISTS;
import static org.aleng.benchmarks.Runner.ALENG;
import static org.aleng.benchmarks.Runner.NODE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

/** The tables, the chart and the page, from made-up times. */
class ReportTest {
    private final Comparison times = new Comparison(
            List.of(FLOATS, LISTS),
            List.of(ALENG, NODE),
            (program, runner) ->
                    new Time(runner == NODE ? 0.008 : program == FLOATS ? 0.001 : 0.016, program == FLOATS));

    @Test
    void theTableGivesTimesAndRatios() {
        assertEquals("""
                | Program        |   Aleng |         Node |
                | -------------- | ------: | -----------: |
                | floats         |    1 ms | 8 ms (0.125) |
                | lists          | 16 ms † |   8 ms † (2) |
                | geometric mean |         |        (0.5) |
                """, times.againstPeers().markdown());
        assertEquals(2, times.worstRatio(ALENG, NODE));
    }

    @Test
    void theChartIsWellFormedAndLabelsEachBar() throws Exception {
        String text = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Chart.draw(times).getBytes(UTF_8)))
                .getDocumentElement()
                .getTextContent();
        assertTrue(text.replaceAll("\\s+", " ").contains("geometric mean 2 floats 8 lists 0.5"), text);
    }

    @Test
    void aPartialRunKeepsTheOtherTargets() {
        Target kept = Target.atMost("kept", 3, 2);
        Target newer = Target.atLeast("measured again", 20, 10);
        String earlier = Target.table(List.of(Target.atLeast("measured again", 5, 10), kept))
                .markdown();
        assertEquals(
                Target.table(List.of(newer, kept)).markdown(),
                Target.table(List.of(newer, Target.atMost("kept", Double.NaN, 2)))
                        .over(earlier)
                        .markdown());
    }

    @Test
    void onlyTheTextBetweenMarkersChanges() {
        assertEquals(
                "a\r\n<!-- x -->\r\n\r\nnew\r\n\r\n<!-- /x -->b",
                Page.replace("a\r\n<!-- x -->old<!-- /x -->b", "x", "new\n"));
        assertThrows(BenchmarkFailure.class, () -> Page.replace("<!-- x -->", "x", "new"));
    }

    @Test
    void thePageHasAPlaceForEveryTable() throws IOException {
        String page = Files.readString(Checkout.ROOT.resolve("docs/performance.md"));
        assertTrue(page.contains("<!-- setting -->")
                && page.contains("<!-- targets -->")
                && page.contains("<!-- chart -->"));
        for (Measure measure : Measure.values()) {
            assertEquals(measure != Measure.MEMORY, page.contains("<!-- /" + measure + " -->"), measure.toString());
        }
    }
}
