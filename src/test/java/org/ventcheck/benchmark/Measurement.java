package org.ventcheck.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a process took, from its start to its end.
 *
 * @param megabytes its peak resident memory; not a number except on Linux
 */
record Measurement(double seconds, double megabytes) {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s+(\\d+) kB");

    /** One run of something. */
    interface Trial {
        Measurement run() throws Exception;
    }

    /** Runs a process, which must end with the given code: a run that fails early must not count as a quick one. */
    static Measurement of(ProcessBuilder command, int exitCode) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = command.start();
        double peak = Double.NaN;
        try {
            while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
                peak = peak(process, peak);
            }
        } finally {
            process.destroy();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != exitCode) {
            throw new IllegalStateException(command.command() + " ended with " + process.exitValue());
        }
        return new Measurement(seconds, peak);
    }

    private static double peak(Process process, double before) {
        try {
            Matcher found = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return found.find() ? Long.parseLong(found.group(1)) / 1024.0 : before;
        } catch (IOException e) {
            return before;
        }
    }

    /** Runs the trials by turns, so that a change in the machine's load touches all alike, and gives their medians. */
    static List<Measurement> medians(int rounds, Trial... trials) throws Exception {
        Measurement[][] runs = new Measurement[trials.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < trials.length; i++) {
                runs[i][round] = trials[i].run();
            }
        }
        return Stream.of(runs)
                .map(each -> new Measurement(median(each, Measurement::seconds), median(each, Measurement::megabytes)))
                .toList();
    }

    private static double median(Measurement[] runs, ToDoubleFunction<Measurement> figure) {
        return Stream.of(runs).mapToDouble(figure).sorted().toArray()[runs.length / 2];
    }
}
