package org.ventcheck.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Prints the table in Markdown, a row as soon as it is measured. */
final class ResultTable {
    private final PrintStream out;
    private final double loadBefore =
            ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    private boolean allMet = true;

    /** A measured amount, with its name and unit. */
    record Figure(String name, double value, String unit) {
        @Override
        public String toString() {
            return name + " | " + format(value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value) + " " + unit;
        }
    }

    ResultTable(PrintStream out) {
        this.out = out;
        out.println("| what | measured | against | measured | ratio | target | met |");
        out.println("|---|--:|---|--:|--:|---|---|");
    }

    static Figure seconds(String name, double value) {
        return new Figure(name, value, "s");
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    void atMost(double limit, Figure what, Figure against) {
        double ratio = what.value() / against.value();
        row(what + " | " + against, format("%.2f", ratio), "at most " + plain(limit), ratio <= limit);
    }

    void faster(double times, Figure what, Figure against) {
        double ratio = against.value() / what.value();
        row(what + " | " + against, format("1/%.1f", ratio), "at most 1/" + plain(times), ratio >= times);
    }

    /** A row with no target. */
    void beside(Figure what, Figure against) {
        double ratio = what.value() / against.value();
        String shown = ratio < 0.5 ? format("1/%.1f", 1 / ratio) : format("%.2f", ratio);
        out.println("| " + what + " | " + against + " | " + shown + " | | |");
    }

    void none(String what, int count, String things) {
        row(what + " | " + count + " " + things + " | |", "", "none", count == 0);
    }

    private void row(String figures, String ratio, String target, boolean met) {
        allMet &= met;
        out.println("| " + figures + " | " + ratio + " | " + target + " | " + (met ? "yes" : "**no**") + " |");
    }

    private static String plain(double number) {
        return ("" + number).replaceAll("\\.0$", "");
    }

    /** Names the machine, and tells whether every target was met. */
    boolean finish() throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        out.println(format(
                "%nMeasured on %d cores (%s), %d GiB, %s, Java %s. The load average beforehand was %.1f.",
                system.getAvailableProcessors(),
                processor(),
                Math.round(system.getTotalMemorySize() / (double) (1 << 30)),
                system.getName(),
                System.getProperty("java.version"),
                loadBefore));
        return allMet;
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        return (Files.exists(info) ? Files.readAllLines(info) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
    }
}
