package org.ventcheck.report.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadlineChartTest {
    /** The row starts on 10 March, and 30 days later is 9 April. */
    @ParameterizedTest
    @CsvSource({
        "2026-04-09, false, in time",
        "2026-04-11, false, 2 days late",
        "2026-04-08, true, 'open, 1 day left'",
        "2026-03-09, false, ends before it starts"
    })
    void aBarSaysHowItsRowStands(LocalDate end, boolean open, String state) {
        assertThat(new DeadlineChart.Bar("V-1", LocalDate.of(2026, 3, 10), end, LocalDate.of(2026, 4, 9), open).state())
                .isEqualTo(state);
    }
}
