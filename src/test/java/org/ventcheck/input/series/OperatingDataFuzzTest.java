package org.ventcheck.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.MonthlyFigures;
import org.ventcheck.check.Verdict;
import org.ventcheck.check.year.OsloYearFixture;
import org.ventcheck.report.Terminal;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.check.ExplanationWriter;
import org.ventcheck.testing.Fixtures;

/** The seed is fixed; {@code -Dfuzz.seed} and {@code -Dfuzz.rounds} give a longer hunt. */
class OperatingDataFuzzTest {
    @Test
    void aDamagedExportOrFacilityFileIsReadOrRefused() throws IOException {
        Random random = new Random(Long.getLong("fuzz.seed", 1771));
        String export = HourlyExport.csv(
                "Time,Flow,Q",
                HourlyExport.rows("dd/MM/yyyy HH:mm", (time, rate) -> time + "," + rate + ",Good")
                        .subList(7130, 7170));
        byte[] book = HourlyExport.workbook(30);
        String facility = """
                shutdowns: [{from: 2025-08-15, until: 2025-09-04}]
                series: {flow: {file: a.csv, column: Flow, unit: Sm3/h ± 5 %, step: 1 h, quality: Q, kind: regular}, water: {file: a.xlsx, column: Flow, unit: m3, kind: regular}}
                gases: {a: {analyses: [{sampled: 2025-02-01, mole-percent: {C1: 99, N2: <2}}, {sampled: 2025-09-01, mole-fraction: {C1: 1}}]}}
                outlets: {stack: {kind: common-vent}, vru: {kind: recovery, outages: [{from: 2025-04-03, until: 2025-05-09, to: stack}]}}
                leaks: [{tag: A, kind: valve, found: 2025-03-14}]
                sources:
                  - {id: m, type: measured-vent, measures: stack, deduct: [w], data: {gas: a, volume: {series: flow}, inert-rate: 1 Sm3/h}}
                  - {id: w, type: water-caisson, to: vru, data: {water: {series: water}, upstream-pressure: 2 bara}, periods: [{from: 2025-11-01, in-service: false}]}
                  - {type: large-leaks, data: {gas: a, events: [{start: 2025-12-31 10:00, end: 2026-01-01 10:00, rate: 1 kg/h}, {mass: 1 t}]}}
                  - {type: small-leaks, data: {gas: a, detection-limit: 3 g/h, duration: 9 h}, periods: [{until: 2025-06-30, data: {components: {valve: {surveyed: 9}}}}]}
                """;
        Set<Verdict> outcomes = new HashSet<>();
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 240); round++) {
            String body = round % 2 == 0 ? damaged(facility, random) : facility;
            byte[] text = (round % 2 == 0 ? export : damaged(export, random)).getBytes(StandardCharsets.UTF_8);
            byte[] sheet = book.clone();
            sheet[random.nextInt(sheet.length)] ^= (byte) (round % 12 == 0 ? 1 : 0);
            String shown = body + new String(text, StandardCharsets.UTF_8);
            assertThatCode(() -> {
                        FileResult result = OsloYearFixture.check(
                                Fixtures.CHECKER,
                                body,
                                (name, at) -> new ByteArrayInputStream(name.endsWith("x") ? sheet : text));
                        outcomes.add(result.verdict());
                        if (result instanceof Assessment assessed) {
                            assertThat(MonthlyFigures.of(assessed)).allMatch(month -> Double.isFinite(month.total()));
                            new ExplanationWriter(
                                            new TerminalWriter(OutputStream.nullOutputStream(), Terminal.PLAIN),
                                            assessed)
                                    .all();
                        }
                    })
                    .as(shown)
                    .doesNotThrowAnyException();
        }
        assertThat(outcomes).contains(Verdict.UNREADABLE, Verdict.DOES_NOT_CONFORM);
    }

    private static String damaged(String text, Random random) {
        List<String> pieces = List.of(
                "", "0", "1", "12", "2024", "2026", "9999", "1e18", "1e-18", "1e400", "-1", "-", ",", ";", "\"", "\n",
                "/", ":", "24", "00", "٣", "\u0000", "NaN", "true", "false", "vent", "flare", "stack", "vru", "flow",
                "water", "m", "w", "kg", "d", "yr", "s", "[]", "{}", "none");
        List<MatchResult> words = Pattern.compile(random.nextBoolean() ? "\\w+" : "(?<=: )[\\w.-]+|\\d+")
                .matcher(text)
                .results()
                .toList();
        MatchResult word = words.get(random.nextInt(words.size()));
        return text.substring(0, word.start()) + pieces.get(random.nextInt(pieces.size())) + text.substring(word.end());
    }
}
