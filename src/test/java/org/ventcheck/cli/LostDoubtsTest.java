package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.testing.Fixtures;

/** A command that writes a file anew tells of each doubt that {@code check} can then no longer raise. */
class LostDoubtsTest {
    private static final String FILE = """
            format: 1
            facility: {id: invented, type: fixed}
            year: 2024
            gases: {pure: {mole-percent: {methane: 100}}}
            sources:
              - {type: small-leaks, data: {gas: pure, detection-limit: 3.000 g/h, duration: 1.200 h}}
            """;

    @TempDir
    Path folder;

    private Cli convert(Path file, String name) {
        Cli run = Cli.run("convert", file, folder.resolve(name));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.yaml", "b.json", "b.csv", "b.xlsx"})
    void anAmbiguousNumberStaysAmbiguous(String name) throws IOException {
        assertThat(convert(Fixtures.write(folder, "a.yaml", FILE), name).err())
                .hasLineCount(2)
                .startsWith("warning: ")
                .contains("a.yaml:6:81: '1.200 h' is ambiguous, and stays an error in " + folder.resolve(name))
                .contains("write 1.2 h or 1 200 h there");
        assertThat(convert(folder.resolve(name), "c.yaml").err())
                .hasLineCount(2)
                .contains("'1.200 h' is ambiguous");
    }

    @Test
    void whatIsCopiedAsItIsKeepsItsDoubt() throws IOException {
        Fixtures.write(folder, "flow.csv", "Day;Flow\n2024-01-01;1200\n2024-01-02;1300\n");
        Path metered = Fixtures.write(folder, "metered.yaml", FILE.replaceFirst("(?s)sources:.*", """
                series: {flow: {file: flow.csv, column: Flow, unit: Sm3, decimal: point}}
                sources: [{type: measured-vent, data: {gas: pure, volume: {series: flow}}}]
                """));

        assertThat(convert(metered, "b.xlsx").err()).isEmpty();
        assertThat(convert(Fixtures.write(folder, "a.yaml", FILE), "a.zip").err())
                .isEmpty();
    }

    @Test
    void nextYearsFileTellsOnlyOfWhatItKeeps() throws IOException {
        Cli run = Cli.run("new", "--from", Fixtures.write(folder, "a.yaml", FILE), "--out", folder.resolve("b.xlsx"));

        assertThat(run.exit()).isZero();
        assertThat(Cli.run("check", folder.resolve("b.xlsx")).out()).contains("data.ambiguous-number", "3.000 g/h");
        assertThat(run.err()).contains("'3.000 g/h' is ambiguous").doesNotContain("1.200");
    }

    @Test
    void aHiddenCellIsTold() throws IOException {
        Path file = folder.resolve("a.xlsx");
        String[] cells = {
            "Key", "Value", "format", "1", "facility.id", "invented", "facility.type", "rig", "year", "2024"
        };
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", null)) {
            Worksheet sheet = book.newWorksheet("Facility");
            for (int i = 0; i < cells.length; i++) {
                sheet.value(i / 2, i % 2, cells[i]);
            }
            sheet.hideRow(4);
        }

        assertThat(convert(file, "b.yaml").err())
                .hasLineCount(1)
                .contains("a.xlsx", "Facility", "hidden or struck-out cells", "B5", "delete their values");
    }
}
