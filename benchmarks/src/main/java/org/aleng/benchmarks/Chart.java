package org.aleng.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Draws each peer's time over Aleng's as a bar on a logarithmic axis: to the right where Aleng is faster. */
final class Chart {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart, in the order of the peers. */
    private static final List<String> COLOURS = List.of("#d55e00", "#009e73", "#0072b2", "#56b4e9", "#e69f00");

    private static final int WIDTH = 760;
    private static final int LEFT = 160;
    private static final int RIGHT = WIDTH - 40;
    private static final int TOP = 100;
    private static final int BAR = 11;
    private static final int GAP = 12;

    private final Comparison times;
    private final List<Runner> peers;
    private final int rowHeight;
    private final int lowestPower;
    private final int highestPower;
    private final StringBuilder svg = new StringBuilder();

    private Chart(Comparison times) {
        this.times = times;
        peers = times.runners.stream().filter(runner -> runner != Runner.ALENG).toList();
        rowHeight = peers.size() * BAR + GAP;
        double lowest = 0.5;
        double highest = 2;
        for (Runner peer : peers) {
            lowest = Math.min(lowest, 1 / times.worstRatio(Runner.ALENG, peer));
            highest = Math.max(highest, times.worstRatio(peer, Runner.ALENG));
        }
        lowestPower = (int) Math.floor(log2(lowest));
        highestPower = (int) Math.ceil(log2(highest));
    }

    static boolean canDraw(Comparison times) {
        return times.runners.size() > 1
                && times.runners.stream().allMatch(runner -> Double.isFinite(times.meanRatio(runner, Runner.ALENG)));
    }

    static String draw(Comparison times) {
        return new Chart(times).render();
    }

    private String render() {
        int bottom = TOP + rowHeight * (times.programs.size() + 1);
        add("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' role='img'", WIDTH, bottom + 30);
        add(" font-family='sans-serif' font-size='12' fill='#222'>");
        add("<title>Each peer's peak time over Aleng's</title>");
        add("<rect width='100%%' height='100%%' fill='#fff'/>");
        add("<text x='16' y='26' font-size='16' font-weight='bold'>Each peer's peak time over Aleng's</text>");
        add("<text x='16' y='45'>Aleng is faster where a bar points right, and slower where it points left.</text>");
        legend();
        axis(bottom);
        row(0, "geometric mean", "bold", peer -> times.meanRatio(peer, Runner.ALENG));
        for (int i = 0; i < times.programs.size(); i++) {
            Program program = times.programs.get(i);
            row(i + 1, program.toString(), "normal", peer -> times.ratio(program, peer, Runner.ALENG));
        }
        add("<path d='M%.1f %dV%d' stroke='#222'/>", x(1), TOP, bottom);
        add("</svg>");
        return svg.toString();
    }

    private void legend() {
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

    private void row(int index, String name, String weight, ToDoubleFunction<Runner> ratioOf) {
        int top = TOP + index * rowHeight;
        add("<path d='M16 %dH%d' stroke='#e4e4e4'/>", top, RIGHT);
        add("<text x='16' y='%d' font-weight='%s'>%s</text>", top + rowHeight / 2 + 4, weight, name);
        for (int i = 0; i < peers.size(); i++) {
            double ratio = ratioOf.applyAsDouble(peers.get(i));
            if (Double.isFinite(ratio)) {
                bar(top + GAP / 2 + i * BAR, ratio, colour(peers.get(i)));
            }
        }
    }

    private void bar(int y, double ratio, String colour) {
        double left = Math.min(x(1), x(ratio));
        double width = Math.abs(x(ratio) - x(1));
        add("<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='%s'/>", left, y, width, BAR - 1, colour);
        add(
                "<text x='%.1f' y='%d' font-size='10' text-anchor='%s'>%s</text>",
                x(ratio) + (ratio < 1 ? -4 : 4), y + BAR - 2, ratio < 1 ? "end" : "start", Time.figure(ratio));
    }

    private double x(double ratio) {
        return LEFT + (RIGHT - LEFT) * (log2(ratio) - lowestPower) / (highestPower - lowestPower);
    }

    private static String colour(Runner peer) {
        return COLOURS.get(Runner.ALENG_AND_PEERS.indexOf(peer) - 1);
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not worth a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
