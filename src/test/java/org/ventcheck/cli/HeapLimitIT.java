package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.FleetGenerator;
import org.ventcheck.testing.ProcessRunner;

/** What the packaged program does in a small heap. */
class HeapLimitIT {

    @TempDir
    Path directory;

    private static Cli runWithHeap(int megabytes, Object... arguments) {
        return ProcessRunner.run(
                ProcessRunner.LAUNCHER, Path.of("."), Map.of("VENTCHECK_OPTS", "-Xmx" + megabytes + "m"), arguments);
    }

    /** The 8,760 rows of 10 kB make 88 MB, which does not fit in the old generation of a 112 MB heap. */
    @Test
    void receiveStreamsAnExportIntoTheBook() throws IOException {
        try (Writer export = Files.newBufferedWriter(directory.resolve("vent.csv"))) {
            export.write("time,flow,note\n");
            Instant start = Instant.parse("2025-01-01T00:00:00Z");
            for (long hour = 0; hour < 8760; hour++) {
                export.write(start.plusSeconds(hour * 3600) + "," + (10 + hour % 7) + "," + "x".repeat(10_000) + "\n");
            }
        }
        Path facility = Fixtures.write(directory, "site.yaml", """
                format: 1
                facility: {id: invented, type: fixed, zone: UTC}
                year: 2025
                series: {flow: {file: vent.csv, column: flow, unit: Sm3/h}}
                gases: {gas: {mole-percent: {methane: 90, ethane: 10}}}
                sources: [{type: measured-vent, data: {gas: gas, volume: {series: flow}}}]
                """);
        CasebookFixture book = CasebookFixture.in(directory);

        Cli receipt = runWithHeap(112, "casebook", "receive", facility, "--book", book.file());

        assertThat(receipt.exit()).as(receipt.err()).isZero();
        assertThat(book.status().at("/facilities/0/totals"))
                .isNotEmpty()
                .isEqualTo(Cli.run("check", facility, "--format", "json").json().at("/facilities/0/totals"));
    }

    @Test
    void aFullHeapNamesTheOptionAndRecordsNothing() throws IOException {
        Path facility = Fixtures.write(directory, "large.yaml", FleetGenerator.facility(3, 19_000));
        CasebookFixture book = CasebookFixture.in(directory);
        book.ok("receive", "--rules", "no-m1771");
        byte[] before = Files.readAllBytes(book.file());

        Cli receipt = runWithHeap(40, "casebook", "receive", facility, "--book", book.file());

        assertThat(receipt.err()).contains("VENTCHECK_OPTS=-Xmx1g").doesNotContain("a fault of ours");
        assertThat(receipt.exit()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(book.file()).hasBinaryContent(before);
    }
}
