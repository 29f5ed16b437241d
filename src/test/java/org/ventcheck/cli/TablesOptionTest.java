package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.testing.ReportReader;

class TablesOptionTest {
    @ParameterizedTest
    @CsvSource({"check, text", "check, html", "fleet, text", "fleet, html"})
    void allTablesShowsTheOnRequestTables(String command, String format) {
        ReportReader reports = ReportReader.of(command, "facilities/rig.yaml", "--format", format);
        String[] expected = {"Field report", "1.B.2.c.ii", "1B2ai"};

        assertThat(reports.run().out()).doesNotContain(expected);
        assertThat(reports.run("--all-tables").out()).contains(expected);
    }
}
