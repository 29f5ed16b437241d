package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.facility.Moment;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.tree.Node;

/** Oslo is UTC+1 in winter. In 2025 its clocks skip 02:00 to 03:00 on 30 March, and repeat that hour on 26 October. */
class MomentParserTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");

    private final Problems problems = new Problems();

    private Moment read(String key, String text) {
        return MomentParser.read(new Node.Scalar(text, Location.of("a.yaml", 3, 1)), key, OSLO, problems);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            found | 2025-03-02 01:00          | 2025-03-02T00:00:00Z
            found | 2025-03-02T01:00:30       | 2025-03-02T00:00:30Z
            found | 2025-03-02T01:00:30.000Z  | 2025-03-02T01:00:30Z
            found | 2025-03-02 01:00 -05:00   | 2025-03-02T06:00:00Z
            found | 02.03.2025 01:00          | 2025-03-02T00:00:00Z
            found | 2.3.2025 kl. 1.00         | 2025-03-02T00:00:00Z
            found | 02-Mar-25 01:00:00        | 2025-03-02T00:00:00Z
            found | 2 Mar 2025 12:30 AM       | 2025-03-01T23:30:00Z
            found | 2025-03-01 24:00          | 2025-03-01T23:00:00Z
            found | 2025-10-26 02:30+02:00    | 2025-10-26T00:30:00Z
            found | 2025-10-26 02:30+01:00    | 2025-10-26T01:30:00Z
            found | 2025-03-02 01:00 UTC      | 2025-03-02T01:00:00Z
            found | 2025-03-02 01:00 UTC+0200 | 2025-03-01T23:00:00Z
            found | 2025-03-02 01:00+02       | 2025-03-01T23:00:00Z
            found | 2. sept. 2025 14.30.15    | 2025-09-02T12:30:15Z
            found | 2 mars 2025               | 2025-03-01T23:00:00Z
            found | DECEMBER 2, 2025, 1:00 pm | 2025-12-02T12:00:00Z
            found | 3/13/2025 01:00           | 2025-03-13T00:00:00Z
            found | 03/03/2025 01:00          | 2025-03-03T00:00:00Z
            start | 2025-03-02                | 2025-03-01T23:00:00Z
            end   | 2025-03-02                | 2025-03-02T23:00:00Z
            end   | 2025-03-02 00:00          | 2025-03-01T23:00:00Z
            """)
    void eachSpellingIsItsInstant(String key, String text, String instant) {
        assertThat(read(key, text).instant()).hasToString(instant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025-03-30 02:30 | is skipped when the clocks change in Europe/Oslo
            2025-10-26 02:30 | 2025-10-26 02:30+02:00 or 2025-10-26 02:30+01:00
            02/03/2025 01:00 | may have the day or the month first
            2025-02-30 01:00 | is no day of the calendar
            2025-03-02 25:00 | has no valid time of day
            2925-03-02       | lies in the year 2925
            13/03/25         | may have the day or the month first
            02.03.25         | is not a date
            2025-03          | is not a date
            soon             | is not a date
            """)
    void aDoubtfulMomentIsRefusedOnItsLine(String text, String why) {
        assertThat(read("found", text)).isNull();
        assertThat(problems.list())
                .singleElement()
                .asString()
                .startsWith("a.yaml:3:1")
                .contains(why);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 48 h of elapsed time end an hour later on the clock in spring, and an hour earlier in autumn.
            2025-03-29 12:00 | 48 h     | 2025-03-31 13:00 | 2025-03-31 13:01
            2025-10-25 12:00 | 48 h     | 2025-10-27 11:00 | 2025-10-27 11:01
            2025-03-29 12:00 | 2 d      | 2025-03-31 23:59 | 2025-04-01 00:00
            2025-03-29 12:00 | 1.5 d    | 2025-03-31 01:00 | 2025-03-31 01:01
            2025-01-31       | 30 days  | 2025-03-02       | 2025-03-03
            2025-01-31       | 2 weeks  | 2025-02-14 23:59 | 2025-02-15
            2025-01-31       | 1 month  | 2025-02-28 23:59 | 2025-03-01
            2025-11-30       | 3 months | 2026-02-28       | 2026-03-01
            2024-02-29       | 1 yr     | 2025-02-28       | 2025-03-01
            """)
    void aDeadlineHasAMomentOnEitherSide(String from, String limit, String inTime, String late) {
        Moment deadline = read("found", from).deadline(Quantity.of(limit));

        assertThat(read("done", inTime).isAfter(deadline)).isFalse();
        assertThat(read("done", late).isAfter(deadline)).isTrue();
    }

    @Test
    void theDayOfTheSpringChangeHas23Hours() {
        assertThat(read("start", "2025-03-30").until(read("end", "2025-03-30")).in("h"))
                .isEqualTo(23);
    }

    @Test
    void aZoneIsOfferedByItsCity() {
        MomentParser.zone(new Node.Scalar("Oslo", Location.of("a.yaml", 3, 1)), problems);

        assertThat(problems.list()).singleElement().asString().endsWith("did you mean 'Europe/Oslo'?");
    }
}
