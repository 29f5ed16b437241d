package org.ventcheck.report.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.check.Assessment;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.testing.Fixtures;

class YearChartsTest {
    private static final String HEAD = "format: 1\nfacility: {id: a, type: fixed}\nyear: 2025\n";
    private static final String TANK =
            "{id: tank, type: teg-degassing-tank, method: facility-specific, data: {methane: 365 t, nmvoc: 1 t}, ";

    @TempDir
    Path folder;

    private static Elements drawn(Assessment result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CheckReport.open(Fixtures.CHECKER.basis(), new ReportTarget(out, Format.HTML))
                .writeOnly(result);
        return Jsoup.parse(out.toString(StandardCharsets.UTF_8)).select(".over-time");
    }

    private static String words(Elements elements) {
        return elements.text().replace('\u00a0', ' ');
    }

    private Elements metered(int minutes, String more, Function<LocalDateTime, String> reading) throws IOException {
        Fixtures.write(
                folder,
                "water.csv",
                Stream.iterate(
                                LocalDateTime.of(2025, 1, 1, 0, 0),
                                at -> at.getYear() == 2025,
                                at -> at.plusMinutes(minutes))
                        .map(at -> at + "," + reading.apply(at))
                        .collect(Collectors.joining("\n", "Time,Flow\n", "\n")));
        return drawn((Assessment) Fixtures.CHECKER.check(Fixtures.write(folder, "a.yaml", HEAD + more + """
                series: {water: {file: water.csv, column: Flow, unit: m3/h}}
                sources:
                - {type: water-caisson, to: vent, method: pressure-drop, data: {water: {series: water}, upstream-pressure: 2 bara}}
                """)));
    }

    @Test
    void aFileWithNoDatesHasNoPictures() throws IOException {
        assertThat(drawn(Fixtures.assess(HEAD + "sources: [" + TANK + "to: vent}]")))
                .isEmpty();
    }

    @Test
    void anOutageShowsOnItsOutletItsSourceAndItsMonths() throws IOException {
        // 365 t a year is 1 t a day. The outage has 10 days of March and 5 of April, and starts after 80 of 365 days.
        Elements page = drawn(Fixtures.assess(HEAD + """
                outlets: {vru: {kind: recovery, outages: [{from: 2025-03-22, until: 2025-04-05, to: vent}]}}
                sources: [""" + TANK + "to: vru}]"));
        assertThat(words(page.select(".year-line p")))
                .isEqualTo(
                        "The outlet vru. 22 Mar to 5 Apr: outage, gas to vent. "
                                + "tank. 1 Jan to 21 Mar: recycled; 22 Mar to 5 Apr: vented, 15.00 t; 6 Apr to 31 Dec: recycled.");
        Elements bars = page.select(".year-line rect.outage, .year-line rect.air");
        assertThat(bars.eachAttr("x")).containsExactly("21.92%", "21.92%");
        assertThat(bars.eachAttr("width")).containsExactly("4.11%", "4.11%");
        assertThat(page.select("svg[role=img] rect.air").eachAttr("height"))
                .containsExactly("0", "0", "120", "60", "0", "0", "0", "0", "0", "0", "0", "0");
    }

    @Test
    void aPeriodWithNoFigureIsNotDrawnAsZero() throws IOException {
        Elements page = drawn(Fixtures.assess(HEAD + """
                sources: [{type: teg-degassing-tank, to: flare, periods: [{from: 2025-12-01, to: vent}]}]"""));
        assertThat(page.select(".year-line rect.open")).hasSize(1);
        assertThat(words(page))
                .contains("1 Dec to 31 Dec: vented, tonnes unknown")
                .doesNotContain("by month");
    }

    @Test
    void aSeriesShowsWhatWasReadFilledAndShutDown() throws IOException {
        // 10 m3/h is the scale's top. The 11th day is a gap, and December, which starts after 334 days, is shut down.
        Elements series = metered(
                        60,
                        "shutdowns: [{from: 2025-12-01, until: 2025-12-31}]\n",
                        at -> at.getDayOfYear() == 11 || at.getMonthValue() == 12 ? "" : "10")
                .select("[data-series=water]");
        assertThat(series.select("path.read").attr("d")).isEqualTo("M0 200V0H10V200H11V0H334V200H365V200z");
        assertThat(series.select("path.made-up").attr("d")).isEqualTo("M0 200V200H10V0H11V200H365V200z");
        assertThat(series.select("svg[role=img] rect.gap").eachAttr("x")).containsExactly("2.74%");
        assertThat(series.select("svg[role=img] rect.idle").eachAttr("x")).containsExactly("91.51%");
        // 333 days × 240 m3 were read, and 333 of 334 days is 99.7 %.
        assertThat(words(series))
                .contains("Read: 79 920 m3. Gaps: 24 h, filled with 240 m3. Good readings cover 99.7 %")
                .contains("Days with a gap: 11 Jan.", "10 m3/h");
    }

    @Test
    void manyReadingsGapsAndShutdownsMakeASmallPicture() throws IOException {
        String shutdowns = IntStream.range(0, 360)
                .mapToObj(day -> LocalDate.of(2025, 1, 1).plusDays(day))
                .map(day -> "{from: " + day + " 01:00, until: " + day + " 01:10}")
                .collect(Collectors.joining(", ", "shutdowns: [", "]\n"));
        Elements series = metered(10, shutdowns, at -> at.getHour() == 5 ? "" : "" + at.getDayOfYear() * 37 % 101)
                .select("[data-series=water]");
        assertThat(series.select("svg[role=img] rect.idle")).hasSizeBetween(1, YearAxis.PARTS);
        assertThat(series.outerHtml().length()).isLessThan(50_000);
    }
}
