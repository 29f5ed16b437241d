package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case replaces one text in a frozen report, as a later release might. */
class ReportComparisonTest {
    private static final String FROZEN = """
            {"format": 1, "rules": {"id": "method", "sha256": "p1", "chain": [{"id": "method", "sha256": "p2"}]},
             "register": {"sha256": "r1"},
             "facilities": [
               {"file": "a.yaml", "sha256": "f1", "verdict": "conforms", "totals": {"methane_t": 73.3, "nmvoc_t": null},
                "findings": [{"id": "claim.low", "key": "k1", "severity": "error", "state": "accepted", "line": 12,
                              "message": "Too low.", "remedy": "Raise it.", "citation": "Table 1"}],
                "tables": {"leaks": [{"note": "late", "line": 4}]}},
               {"file": "b.yaml", "verdict": "unreadable", "errors": [{"message": "No such unit"}]}],
             "queue": [{"file": "a.yaml", "errors": 2}],
             "overdue": [],
             "years": [{"year": 2024, "by_part": [{"id": "deck", "title": "Main deck"}]}]}
            """;

    private static List<String> findMismatchPaths(String frozenText, String replayedText) throws IOException {
        assertThat(FROZEN).containsOnlyOnce(frozenText);
        ObjectMapper mapper = new ObjectMapper();
        return ReportComparison.compareReports(
                        mapper.readTree(FROZEN), mapper.readTree(FROZEN.replace(frozenText, replayedText)))
                .getMismatches()
                .stream()
                .map(ReplayResult.Mismatch::what)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''               | 0
            "unreadable": 1, | 2
            """)
    void aYearsCompletenessIsComparedOnlyIfItsReleaseCountedUnreadableFiles(String key, int expectedCount)
            throws IOException {
        String report = """
                {"years": [{"year": 2024, %s "complete": %s, "tables": {"crt": [{"incomplete_cells": [%s]}]}}]}
                """;
        ObjectMapper mapper = new ObjectMapper();
        JsonNode frozen = mapper.readTree(report.formatted(key, true, "\"methane\""));
        JsonNode replayed = mapper.readTree(report.formatted(key, false, "\"methane\", \"nmvoc\""));

        assertThat(ReportComparison.compareReports(frozen, replayed).getMismatches())
                .hasSize(expectedCount);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Too low.                      | The claim is too low.
            Raise it.                     | Correct it.
            Table 1                       | Table 1, row 2
            Main deck                     | The main deck
            "line": 12                    | "line": 13
            {"message": "No such unit"}   | {"message": "Unknown unit"}, {"message": "No amount"}
            "format": 1                   | "format": 2
            p1                            | p3
            p2                            | p3
            r1                            | r2
            73.3                          | 73.30000000000001
            "verdict": "conforms"         | "verdict": "conforms", "approvals_checked": true
            "year": 2024                  | "id": "y2024", "year": 2024
            """)
    void wordingAndAddedKeysAreIgnored(String frozenText, String replayedText) throws IOException {
        assertThat(findMismatchPaths(frozenText, replayedText)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            73.3                  | 73.301               | facilities > a.yaml > totals > methane_t
            null                  | 0                    | facilities > a.yaml > totals > nmvoc_t
            "methane_t": 73.3,    | ''                   | facilities > a.yaml > totals > methane_t
            "conforms"            | "does-not-conform"   | facilities > a.yaml > verdict
            f1                    | f2                   | facilities > a.yaml > sha256
            "accepted"            | "open"               | facilities > a.yaml > findings > claim.low k1 > state
            "error"               | "note"               | facilities > a.yaml > findings > claim.low k1 > severity
            k1                    | k2                   | facilities > a.yaml > findings > claim.low k1
            claim.low             | claim.high           | facilities > a.yaml > findings > claim.high k1
            "late"                | "in time"            | facilities > a.yaml > tables > leaks > 1 > note
            "line": 4             | "line": 5            | facilities > a.yaml > tables > leaks > 1 > line
            "unreadable"          | "conforms"           | facilities > b.yaml > verdict
            "errors": 2           | "errors": 3          | queue > a.yaml > errors
            []                    | [{"key": "k1"}]      | overdue > k1
            """)
    void aChangedResultIsAMismatch(String frozenText, String replayedText, String expectedPath) throws IOException {
        assertThat(findMismatchPaths(frozenText, replayedText)).contains(expectedPath);
    }
}
