package org.ventcheck.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.year.OsloYearFixture;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.InputFile;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.testing.Fixtures;

/** Small exports whose good readings can be summed by eye. A vertical bar stands for a line break. */
class ExportMetadataTest {
    private static String createBody(String keys) {
        return OsloYearFixture.GASES + "series: {flow: {file: a.csv, column: Flow, " + keys + "}}\n"
                + "sources: [{type: measured-vent, method: metered, data: {gas: pure, volume: {series: flow}}}]";
    }

    private static Attachments attach(String rows) {
        return Attachments.of(Map.of("a.csv", rows.replace('|', '\n')));
    }

    private static double getSum(Assessment result) {
        return result.sources().get(0).series().get(0).total().read();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            blank heading = unit: Sm3 = ;Flow|01.01.2025;1,5|02.01.2025;2 = 3.5
            row of units = note: a = Time,Flow|,[Sm3/d]|2025-01-01,24|2025-01-02,48 = 72
            unit in a title = note: a = Unit: Sm3/d|Time,Flow|2025-01-01,24|2025-01-02,48 = 72
            column of units = note: a = Time,Flow,UoM|2025-01-01,24,Sm3/d|2025-01-02,48,Sm3/d = 72
            unit beside the reading = note: a = Time;Flow|2025-01-01;1,5 Sm³/h|2025-01-02;2 Sm³/h = 84
            m3 for Sm3 = unit: Sm3/h = Time,Flow (m3/h)|2025-01-01,1|2025-01-02,2 = 72
            status column = unit: Sm3 = Time,Flow,Kvalitet|2025-01-01,1,God|2025-01-02,7,Usikker|2025-01-03,2, = 3
            status of each tag = unit: Sm3 = Time,A,A status,Flow,Flow status|2025-01-01,5,Bad,1,Good|2025-01-02,5,Good,2,Bad = 1
            status of something else = unit: Sm3 = Time,Flow,Pump status|2025-01-01,1,OK|2025-01-02,2,Tripped = 3
            two words for good = unit: Sm3 = Time,Flow,Status|2025-01-01,1,OK|2025-01-02,2,Godkjent|2025-01-03,4,Feil = 3
            status of the meter = unit: Sm3 = Time,Flow,Målerstatus|2025-01-01,1,OK|2025-01-02,2,Feil = 1
            flags under any heading = unit: Sm3 = Time,Flow,Flag|2025-01-01,1,|2025-01-02,2,Bad = 1
            Good in another column = unit: Sm3 = Time,Flow,Weather|2025-01-01,1,Good|2025-01-02,2,Poor = 3
            daily rate as a total = unit: Sm3 = Time,Flow [Sm3/d]|2025-01-01,1|2025-01-02,2 = 3
            hourly total as a rate = unit: Sm3/h = Time,Flow [Sm3]|2025-01-01 00:00,1|2025-01-01 01:00,2 = 3
            Norwegian per hour = unit: Sm3/h = Time,Flow [Sm3/t]|2025-01-01,1|2025-01-02,2 = 72
            label in brackets = unit: Sm3 = Time,Flow (døgn)|2025-01-01,1|2025-01-02,2 = 3
            unit in a sentence = note: a = Alle verdier i Sm3/d|Time,Flow|2025-01-01,24|2025-01-02,48 = 72
            unit of another column = unit: Sm3 = Time,Flow,Trykk,Enhet|2025-01-01,1,5,barg|2025-01-02,2,5,barg = 3
            capacity in a title = unit: Sm3 = Vent (max 500 Sm3/h)|Time,Flow|2025-01-01,1|2025-01-02,2 = 3
            area headed Zone = unit: Sm3 = Time,Zone,Flow|2025-01-01 00:00,Process,1|2025-01-01 01:00,Process,2 = 3
            Windows zone name = unit: Sm3/h = Tidssone: (UTC+01:00) Amsterdam, Berlin|Time;A;Flow|2025-10-26 01:00;0;1|2025-10-26 02:00;0;2|2025-10-26 02:00;0;4 = 7
            date of approval = unit: Sm3 = Date,By,Approved,Flow|2025-12-30,A,2026-01-02,1|2025-12-31,A,2026-01-03,2 = 3
            duration beside the date = unit: Sm3/d = Date,Varighet,Flow|2025-01-01,09:00,1|2025-01-02,01:00,2|2025-01-03,01:00,4 = 7
            counter with a high outlier = unit: Sm3, kind: counter = Time,Flow|2025-01-01,4000|2025-01-02,4100|2025-01-03,42000|2025-01-04,4300 = 300
            counter with a low outlier = unit: Sm3, kind: counter = Time,Flow|2025-01-01,4000|2025-01-02,4100|2025-01-03,42|2025-01-04,4300 = 300
            counter with a true peak = unit: Sm3, kind: counter = Time,Flow|2025-01-01,4000|2025-01-02,4100|2025-01-03,42000|2025-01-04,42100 = 38100
            empty cell listed as good = unit: Sm3, quality: Status, good: [empty] = Time,Flow,Status|2025-01-01,1,|2025-01-02,2,E = 1
            empty cell of a detected column = unit: Sm3, good: [M] = Time,Flow,Status|2025-01-01,1,|2025-01-02,2,E|2025-01-03,4,M = 5
            status turned off = unit: Sm3, quality: none = Time,Flow,Status|2025-01-01,1,Open|2025-01-02,2,Shut = 3
            codes as floating point = unit: Sm3, good: [1] = Time;Flow;Status|2025-01-01;1;1,0|2025-01-02;2;0,0 = 1
            negative sentinels = unit: Sm3, kind: counter = Time,Flow|2025-01-01,1|2025-01-02,-999.25|2025-01-03,-32768|2025-01-04,4 = 3
            other negative codes = unit: Sm3, kind: counter = Time,Flow|2025-01-01,1|2025-01-02,-99|2025-01-03,-9998|2025-01-04,-8888|2025-01-05,4 = 3
            huge sentinel = unit: Sm3 = Time,Flow|2025-01-01,1|2025-01-02,3.4028235e+38|2025-01-03,2 = 3
            stated sentinel = unit: Sm3, missing: [9999] = Time,Flow|2025-01-01,1|2025-01-02,9999|2025-01-03,2 = 3
            epoch seconds = unit: Sm3/h = Time,Flow|1735682400,9|1735686000,1|1735689600,2 = 3
            serial numbers = unit: Sm3/h = Time;Flow|45658;1|45658,0416666667;2 = 3
            compact dates = unit: Sm3 = Date,Flow|20241231,9|20250101,1|20250102,2 = 3
            zone in the heading = unit: Sm3/h = Time (UTC),Flow|2024-12-31 22:00,9|2024-12-31 23:00,1|2025-01-01 00:00,2 = 3
            zone in a title = unit: Sm3/h = Time zone: UTC|Time,Flow|2024-12-31 23:00,1|2025-01-01 00:00,2 = 3
            column of zones = unit: Sm3/h = Time,Zone,Flow|2024-12-31 23:00,UTC,1|2025-01-01 00:00,UTC,2 = 3
            zone in the stamp = unit: Sm3/h = Time,Flow|2025-10-26 02:00 CET,2|2025-10-26 02:00 CEST,1|2025-10-26 03:00 CET,4 = 7
            region in the stamp = unit: Sm3/h = Time,Flow|2024-12-31 23:00 Europe/London,1|2025-01-01 00:00 Europe/London,2 = 3
            hours to 24 = unit: Sm3/h = Date,Hour,Flow|2024-12-31,24,9|2025-01-01,1,1|2025-01-01,2,2 = 3
            hour ending in autumn = unit: Sm3/h = Hour ending,Flow|2025-10-26 02:00,1|2025-10-26 03:00,2|2025-10-26 03:00,4|2025-10-26 04:00,8 = 15
            quarters in UTC = unit: Sm3, zone: UTC = Time,Flow|2025-03-31 22:00,1|2025-06-30 22:00,2|2025-09-30 22:00,4 = 7
            times for each tag = unit: Sm3, time: Date = Date,A,Date,Flow|2024-01-01,5,2025-01-01,1|2024-01-02,5,2025-01-02,2 = 3
            footers = unit: Sm3 = Time,Flow|2025-01-01,1|2025-01-02,2|2 rows exported|Average 2025,1.5 = 3
            state among rates = unit: Sm3/h = Time,Flow|2025-01-04,4|2025-01-03,3|2025-01-02 05:00,Bad Input|2025-01-02,2|2025-01-01,1 = 240
            stated header = unit: Sm3, header: 2 = Tag,Flow,Meter|Time,Flow|2025-01-01,1|2025-01-02,2 = 3
            roll-over at 65536 = unit: Sm3, kind: counter = Time,Flow|2025-01-01,65400|2025-01-02,65500|2025-01-03,64 = 200
            stated roll-over = unit: Sm3, kind: counter, rollover: 5000 = Time,Flow|2025-01-01,4850|2025-01-02,4950|2025-01-03,50 = 200
            reset = unit: Sm3, kind: counter = Time,Flow|2025-01-01,4000|2025-01-02,4100|2025-01-03,90|2025-01-04,200 = 300
            dropout to zero = unit: Sm3, kind: counter = Time,Flow|2025-01-01,4000|2025-01-02,4100|2025-01-03,0|2025-01-04,0|2025-01-05,4400 = 400
            replaced meter = unit: Sm3, kind: counter = Time,Flow|2025-01-01,4000|2025-01-02,4100|2025-01-03,2500|2025-01-04,2600 = 200
            small correction = unit: Sm3, kind: counter = Time,Flow|2025-01-04,4200|2025-01-03,4099|2025-01-02,4100|2025-01-01,4000 = 200
            totals dated at their end = unit: Sm3, kind: uneven-totals, stamp: end = Time,Flow|2024-12-29,1|2024-12-30,1|2025-01-03,8 = 6
            held until a state = unit: Sm3/h, kind: held = Time,Flow|2025-01-01 00:00,2|2025-01-01 03:00,4|2025-01-01 04:00,Bad = 10
            interpolated = unit: Sm3/h, kind: interpolated = Time,Flow|2024-12-31 22:00,0|2025-01-01 02:00,4|2025-01-01 03:00,0 = 8
            """)
    void sumsTheGoodReadings(String name, String keys, String rows, double expected) {
        assertThat(getSum(OsloYearFixture.assess(Fixtures.CHECKER, createBody(keys), attach(rows))))
                .isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            unit: Sm3/h = Time,Flow,Unit|2025-01-01,1,kg/h|2025-01-02,2,kg/h = Sm3/h here, and kg/h in row 2
            unit: Sm3/h = Enhet;Sm3/d|Time;A;Flow|2025-01-01;1;1|2025-01-02;2;2 = Sm3/h here, and Sm3/d in a row above
            unit: Sm3 = Time,Flow [Sm3/h]|2025-01-01,1|2025-01-02,2 = Sm3 here, and Sm3/h in the column's heading
            note: a = Time,Flow|2025-01-01,1 Sm3/h|2025-01-02,24 Sm3/d = Sm3/h in earlier rows, and Sm3/d in row 3
            unit: Sm3, zone: Europe/Oslo = Time UTC,Flow|2025-01-01,1|2025-01-02,2 = the zone is Europe/Oslo here, and UTC
            unit: Sm3, stamp: start = End time,Flow|2025-01-01,1|2025-01-02,2 = the stamp is start here
            unit: Sm3 = Time,Flow,Status|2025-01-01,1,0|2025-01-02,2,1 = holds both '0' and '1'
            unit: Sm3 = Time,Flow,Status|2025-01-01,1,Normal|2025-01-02,900,Blowdown = holds both 'normal' and 'blowdown'
            unit: Sm3 = Time,Flow (ytd)|2025-01,400|2025-02,790|2025-03,1200 = kind: counter
            unit: Sm3/h = Kaldvent (Sm3/d)|Time,Flow|2025-01-01,1|2025-01-02,2 = Sm3/h here, and Sm3/d in a row above
            unit: Sm3/d = Time,Flow [Sm3]|2025-01-01,1|2025-01-02,3|2025-01-03,4|2025-01-04,6|2025-01-05,9|2025-01-06,11|2025-01-07,12|2025-01-08,15|2025-01-09,17 = kind: counter
            unit: Sm3 = Time,Flow,Status|2025-01-01,1,|2025-01-02,2,E = good: [empty, ...]
            unit: Sm3 = Tag,Time,Flow|A,2025-01-01,1|B,2025-01-02,2 = as in where: {Tag: A}
            unit: Sm3 = Time,Flow|2025-01-01,1|2025-01-02,99999|2025-01-03,99999 = missing: [99999]
            unit: Sm3/h, kind: counter = Time,Flow|2025-01-01,1|2025-01-02,2 = needs an amount, but the unit is Sm3/h
            unit: Sm3, decimal: comma = Time,Flow|2025-01-01,1.5|2025-01-02,2 = the decimal mark is '.' in this number
            unit: Sm3, zone: UTC = Time,Flow|2025-10-26 01:00,1|2025-10-26 02:00,2|2025-10-26 02:00,3 = give the export's time zone
            unit: Sm3 = Time,Flow|2025-11-03,1|2025-12-03,2|13/03/2025,3|14/03/2025,3 = swapped the day and the month
            unit: Sm3 = Time,Flow|2025-01,70000|2025-02,70410|2025-03,70790|2025-04,71200|2025-05,71650|2025-06,72000|2025-07,72440|2025-08,72800|2025-09,73190 = kind: counter
            unit: Sm3 = Time,Flow|2025-01-01,10|2025-01-02,11|2025-01-03,9|2025-01-04,10|2025-01-07,31|2025-01-08,10 = kind: uneven-totals
            unit: Sm3/h = Time,Flow|2025-01-01,5|2025-01-01 00:07,3|2025-01-02 04:00,6|2025-01-04 09:13,2|2025-01-04 11:00,7|2025-01-09,1|2025-01-12,4 = kind: held
            """)
    void namesTheCauseOfAnError(String keys, String rows, String expected) {
        assertThat(OsloYearFixture.faults(createBody(keys), attach(rows))).contains(expected);
    }

    @Test
    void aCounterIsDetectedDespiteCorrectionsAndReplacedMeters() {
        StringBuilder rows = new StringBuilder("Time,Flow");
        int counter = 500_000;
        for (int day = 0; day < 365; day++) {
            counter += day == 100 || day == 200 ? -90_000 : day % 30 == 29 ? -1 : 1000 + day % 7;
            rows.append('|')
                    .append(LocalDate.ofYearDay(2025, day + 1))
                    .append(',')
                    .append(counter);
        }

        assertThat(OsloYearFixture.faults(createBody("unit: Sm3"), attach(rows.toString())))
                .contains("kind: counter");
    }

    @ParameterizedTest
    @CsvSource({
        "Vent kSm3, kSm3",
        "Vent_kg, kg",
        "Vent Sm3 pr. døgn, Sm3 pr. døgn",
        "Vent (Sm3/d) snitt, Sm3/d",
        "Gass 1000 Sm3, 1000 Sm3",
        "FT 1000 Sm3/h, Sm3/h",
        "Vent HP/LP, ''",
        "Tank fat, ''"
    })
    void findsTheUnitInAHeading(String heading, String expectedUnit) {
        assertThat(ReadingUnit.findInHeading(heading)).isEqualTo(expectedUnit);
    }

    /** The counter rises by 5,000 Sm3 on four days of the year. */
    @Test
    void detectsTheCounterOfAnIntermittentVent() {
        Attachments export = attach(IntStream.range(0, 365)
                .mapToObj(day -> LocalDate.ofYearDay(2025, day + 1) + "," + (80_000 + day / 90 * 5000))
                .collect(Collectors.joining("|", "Time,Flow|", "")));

        assertThat(OsloYearFixture.faults(createBody("unit: Sm3"), export)).contains("kind: counter");
        assertThat(getSum(OsloYearFixture.assess(Fixtures.CHECKER, createBody("unit: Sm3, kind: counter"), export)))
                .isCloseTo(20_000, within(1e-6));
    }

    @Test
    void aBlankZoneIsAskedForWhenAnHourComesTwice() {
        String text = OsloYearFixture.HEAD.replace(", zone: Europe/Oslo", "") + createBody("unit: Sm3/h");
        Attachments export = attach("Time,Flow|2025-10-26 01:00,1|2025-10-26 02:00,2|2025-10-26 02:00,3");

        assertThat(Fixtures.CHECKER.check(new InputFile("a.yaml", text.getBytes(StandardCharsets.UTF_8), export)))
                .asString()
                .contains("zone: Europe/Oslo")
                .doesNotContain("keep one of them");
    }

    /** Version 1 ignores the row of units and the status, and counts -9999 as zero: (1 + 2 + 0) Sm3/h × 24 h. */
    @Test
    void readingVersion1IgnoresWhatTheExportStates() {
        InputFile file = new InputFile(
                "a.yaml",
                (OsloYearFixture.HEAD + createBody("unit: Sm3/h")).getBytes(StandardCharsets.UTF_8),
                attach("Time (UTC),Flow,Status|,Sm3/d,|2025-01-01,1,Good|2025-01-02,2,Bad|2025-01-03,-9999,Good"));

        Assessment result = (Assessment) Fixtures.CHECKER.check(file.withReadingVersion(ReadingVersion.V1));

        assertThat(getSum(result)).isEqualTo(72);
        assertThat(result.sources().get(0).series().get(0).total().good()).isEqualTo(3);
    }

    /** From 23:30 to 00:30 at UTC+2 is from 22:30 to 23:30 in Oslo, so all 1,000 Sm3 count. */
    @Test
    void aLogsHeadingMayStateAnOffset() {
        Assessment result = OsloYearFixture.assess(
                Fixtures.CHECKER,
                OsloYearFixture.GASES
                        + "sources: [{type: flare-extinguished, data: {gas: pure, events: {file: a.csv}}}]",
                attach("start [UTC+2],end [UTC+2],rate (Sm3/h)|31/12/2025 23:30,2026-01-01 00:30,1000"));

        assertThat(OsloYearFixture.methane(result, "flare-extinguished"))
                .isCloseTo(1000 * OsloYearFixture.PURE, within(1e-9));
    }
}
