package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.input.ReadProgressReporter;
import org.ventcheck.io.BatchExecutor;

class ProgressBarTest {
    private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    private long now;
    private final ProgressBar bar = new ProgressBar(terminal, 80, () -> now);
    private final BatchExecutor.Sink<String> sink = bar.counting(4, result -> {});

    @Test
    void quickWorkShowsNothing() throws IOException {
        for (int i = 0; i < 4; i++) {
            after(200);
        }

        assertThat(terminal.size()).isZero();
    }

    @Test
    void slowWorkShowsABarThatGoesAwayAtTheEnd() throws IOException {
        after(3000);
        after(3000);
        assertThat(screen()).isEqualTo("[" + "#".repeat(15) + "-".repeat(15) + "] 2 of 4 files, 6 s left");

        after(3000);
        after(3000);
        assertThat(screen()).isEmpty();
    }

    @Test
    void aLongReadShowsHowFarItHasCome() {
        ReadProgressReporter.Listener reads = bar;
        reads.atByte("readings/vent.csv", 10, 200);
        assertThat(terminal.size()).isZero();

        now += 2000;
        reads.atByte("readings/vent.csv", 100, 200);
        assertThat(screen()).isEqualTo("[" + "#".repeat(15) + "-".repeat(15) + "] 50 % of vent.csv");

        now += 2000;
        reads.atRow("readings/water.xlsx", 70_000);
        assertThat(screen()).isEqualTo("row 70000 of water.xlsx");

        reads.done();
        assertThat(screen()).isEmpty();
    }

    @Test
    void otherOutputIsNeverMixedWithTheBar() throws IOException {
        OutputStream shared = bar.sharing(terminal);

        after(3000);
        shared.write("a.yaml: half".getBytes(StandardCharsets.UTF_8));
        after(3000);
        shared.write(" a line\n".getBytes(StandardCharsets.UTF_8));
        after(3000);

        assertThat(screen()).startsWith("a.yaml: half a line\n[#").endsWith("3 of 4 files, 3 s left");
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 28, 40})
    void theBarNeverWraps(int width) throws IOException {
        BatchExecutor.Sink<String> narrow = new ProgressBar(terminal, width, () -> now).counting(12_000, result -> {});
        now += 5000;

        narrow.accept("");

        assertThat(screen()).contains("1 of").hasSizeLessThan(width);
    }

    private void after(long millis) throws IOException {
        now += millis;
        sink.accept("");
    }

    /** What a terminal would show, where a carriage return starts the line again. */
    private String screen() {
        List<String> lines = new ArrayList<>();
        for (String line : terminal.toString(StandardCharsets.UTF_8).split("\n", -1)) {
            StringBuilder shown = new StringBuilder();
            for (String pass : line.split("\r", -1)) {
                shown.replace(0, Math.min(pass.length(), shown.length()), pass);
            }
            lines.add(shown.toString().stripTrailing());
        }
        return String.join("\n", lines);
    }
}
