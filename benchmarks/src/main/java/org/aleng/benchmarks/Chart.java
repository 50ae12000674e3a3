package org.aleng.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** Draws Aleng's time over each peer's as a bar on a logarithmic axis: to the left where Aleng is faster. */
final class Chart {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, in the order of the peers. */
    private static final List<String> COLOURS = List.of("#e69f00", "#009e73", "#d55e00", "#0072b2");

    private static final String TITLE = "Aleng's time over each peer's";
    private static final int WIDTH = 760;
    private static final int LEFT = 280;
    private static final int RIGHT = WIDTH - 40;
    private static final int TOP = 100;
    private static final int BAR = 12;
    private static final int GAP = 12;

    private final List<Headline> headlines;
    private final int lowestPower;
    private final int highestPower;
    private final StringBuilder svg = new StringBuilder();

    private Chart(List<Headline> headlines) {
        this.headlines = headlines;
        DoubleSummaryStatistics ratios = headlines.stream()
                .flatMapToDouble(headline -> headline.peers().stream().mapToDouble(headline::ratio))
                .filter(Double::isFinite)
                .summaryStatistics();
        lowestPower = (int) Math.floor(log2(Math.min(0.5, ratios.getMin())));
        highestPower = (int) Math.ceil(log2(Math.max(2, ratios.getMax())));
    }

    static String draw(List<Headline> headlines) {
        return new Chart(headlines).render();
    }

    private String render() {
        int bottom = TOP + headlines.stream().mapToInt(Chart::height).sum();
        add("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' role='img'", WIDTH, bottom + 30);
        add(" font-family='sans-serif' font-size='12' fill='#222'>");
        add("<title>%s</title>", TITLE);
        add("<rect width='100%%' height='100%%' fill='#fff'/>");
        add("<text x='16' y='26' font-size='16' font-weight='bold'>%s</text>", TITLE);
        add("<text x='16' y='45'>Aleng is faster where a bar points left, and slower where it points right.</text>");
        legend();
        axis(bottom);
        int top = TOP;
        for (Headline headline : headlines) {
            row(top, headline);
            top += height(headline);
        }
        add("<path d='M%.1f %dV%d' stroke='#222'/>", x(1), TOP, bottom);
        add("</svg>");
        return svg.toString();
    }

    private void legend() {
        List<Runner> peers = Headline.peersOf(headlines);
        for (int i = 0; i < peers.size(); i++) {
            add("<rect x='%d' y='58' width='12' height='12' fill='%s'/>", 16 + i * 95, colour(peers.get(i)));
            add("<text x='%d' y='69'>%s</text>", 33 + i * 95, peers.get(i).label);
        }
    }

    private void axis(int bottom) {
        for (int power = lowestPower; power <= highestPower; power++) {
            double ratio = Math.pow(2, power);
            String label = power < 0 ? "1/" + (1 << -power) : (1 << power) + "×";
            add("<path d='M%.1f %dV%d' stroke='#e4e4e4'/>", x(ratio), TOP, bottom);
            for (int y : List.of(TOP - 6, bottom + 16)) {
                add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", x(ratio), y, label);
            }
        }
    }

    private void row(int top, Headline headline) {
        add("<path d='M16 %dH%d' stroke='#e4e4e4'/>", top, RIGHT);
        add("<text x='16' y='%d'>%s</text>", top + height(headline) / 2 + 4, headline.title());
        int y = top + GAP / 2;
        for (Runner peer : headline.peers()) {
            if (Double.isFinite(headline.ratio(peer))) {
                bar(y, headline.ratio(peer), colour(peer));
            }
            y += BAR;
        }
    }

    private void bar(int y, double ratio, String colour) {
        double left = Math.min(x(1), x(ratio));
        double width = Math.abs(x(ratio) - x(1));
        add("<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='%s'/>", left, y, width, BAR - 1, colour);
        add(
                "<text x='%.1f' y='%d' font-size='10' text-anchor='%s'>%s</text>",
                x(ratio) + (ratio < 1 ? -4 : 4), y + BAR - 3, ratio < 1 ? "end" : "start", Sample.figure(ratio, 2));
    }

    private static String colour(Runner peer) {
        return COLOURS.get(Headline.PEERS.indexOf(peer));
    }

    private static int height(Headline headline) {
        return headline.peers().size() * BAR + GAP;
    }

    private double x(double ratio) {
        return LEFT + (RIGHT - LEFT) * (log2(ratio) - lowestPower) / (highestPower - lowestPower);
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
