package org.ventcheck.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ventcheck.testing.Directories;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark. It prints the table of docs/performance.md. */
@Command(
        name = "./benchmark",
        description = "Measures Ventcheck against its targets, and prints the Markdown table of docs/performance.md."
                + " Exits with 1 if a target is missed, and 2 if a run goes wrong.",
        exitCodeOnExecutionException = 2,
        footer = "%nExample:%n  ./benchmark start size")
public final class Benchmark implements Callable<Integer> {
    /** The groups of rows, in the order of the table. A new group is a class and one line here. */
    enum Rows {
        START(context -> new StartRows(context).start()),
        EDIT(context -> new StartRows(context).edit()),
        PACKS(context -> new StartRows(context).packs()),
        BATCH(context -> new BatchRows(context).batch()),
        FLEET(context -> new BatchRows(context).fleet()),
        SIZE(context -> SizeRow.measure(context.installed(), context.figures())),
        DIFF(DiffRow::measure),
        SERIES(SeriesRows::measure),
        CASEBOOK(CasebookRows::measure),
        WAIVERS(WaiverRows::measure),
        LEAKS(LeakRows::measure),
        SERVE(context -> ServeRows.measure(context.installed(), context.figures())),
        LIVE(LiveRow::measure),
        ;

        private final Group group;

        Rows(Group group) {
            this.group = group;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Measures some rows, and gives them to the scoreboard. */
    interface Group {
        void measure(BenchmarkContext context) throws Exception;
    }

    @Parameters(paramLabel = "ROWS", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    List<Rows> rows = new ArrayList<>();

    @Option(
            names = "--release",
            paramLabel = "DIR",
            description = "A built checkout of commit " + BaselineRelease.COMMIT + ". Default: build it under target/.")
    @Nullable
    Path release;

    @Option(names = "--files", paramLabel = "N", description = "Files in the large batch. Default: 12000.")
    int files = 12_000;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        Path work = Files.createTempDirectory("ventcheck-benchmark");
        try {
            ResultTable figures = new ResultTable(System.out);
            BenchmarkContext context = new BenchmarkContext(
                    Installation.in(work.resolve("ventcheck")),
                    new BaselineRelease(release, work.resolve("release")),
                    figures,
                    files);
            for (Rows each : rows.isEmpty() ? List.of(Rows.values()) : rows) {
                each.group.measure(context);
            }
            return figures.finish() ? 0 : 1;
        } finally {
            Directories.delete(work);
        }
    }
}
