package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** What a later version of a file does to the decisions on it. */
class LaterVersionsTest {
    private static final String UNCERTAIN = "method.too-uncertain";

    @TempDir
    Path folder;

    CasebookFixture book;

    /** Every look at a book judges all its files, so this one holds only Rondo's. */
    @BeforeEach
    void openTheBook() {
        book = CasebookFixture.in(folder);
        book.ok(
                "receive",
                CasebookFixture.FLEET.resolve("2024/rondo.yaml"),
                "--register",
                CasebookFixture.FLEET.resolve("register.yaml"));
    }

    /** 20 t may grow by 10 %, to 22 t, and 5 t by 1 t, to 6 t. Small steps add up. */
    @ParameterizedTest
    @CsvSource({"10, 11, 12, 12.01", "2.5, 3.1, 3.5, 3.51"})
    void anAcceptedFindingOpensAgainOnlyPastBothLimits(String first, String more, String most, String tooMuch)
            throws IOException {
        String spread = " t ± 40 %";
        book.receiveRondo(folder, first + spread, first + spread);
        book.decide("rondo", UNCERTAIN, "accepted");

        for (String methane : List.of(more, most)) {
            book.receiveRondo(folder, methane + spread, first + spread);
            assertThat(book.finding("rondo", UNCERTAIN).path("state").asText()).isEqualTo("accepted");
            assertThat(book.findings("rondo", "register.waiver-outgrown")).isEmpty();
        }
        book.receiveRondo(folder, tooMuch + spread, first + spread);

        JsonNode finding = book.finding("rondo", UNCERTAIN);
        assertThat(finding.path("state").asText()).isEqualTo("open");
        assertThat(finding.path("waived").asBoolean()).isFalse();
        assertThat(finding.at("/history/1/reason").asText())
                .contains("version 5", "have grown from", "more than the rules allow");

        book.decide("rondo", UNCERTAIN, "accepted");
        assertThat(book.findings("rondo", "register.waiver-outgrown")).isEmpty();
    }

    @Test
    void theLimitsAreParameters() throws IOException {
        Fixtures.write(folder, "lenient/pack.yaml", "{format: 1, id: lenient, version: '1', extends: no-m1771}");
        Fixtures.write(
                folder,
                "lenient/parameters/growth.yaml",
                "waiver-growth.share: {values: [{from: 2014, value: 100 %, cite: Invented}]}");
        book.ok("receive", "--rules", folder.resolve("lenient"));
        book.decide("rondo", UNCERTAIN, "accepted");

        book.receiveRondo(folder, "19 t ± 40 %", "22 t ± 40 %");

        assertThat(book.finding("rondo", UNCERTAIN).path("state").asText()).isEqualTo("accepted");
    }

    /** The first release's method has no growth rule, and applies a waiver whatever is at stake. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "rules: {waiver.grown-in-revision: {off: true}, waiver.holds: {off: true}, waiver.within-limit: {off: true}}",
                "findings: {register.waiver-outgrown: {off: true}}\nrules: {waiver.holds: {off: true}, waiver.within-limit: {off: true}}"
            })
    void aPackThatSetsNoLimitAllowsNoGrowth(String manifestKeys) throws IOException {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest(manifestKeys)
                .with(
                        "waivers/a.drl",
                        ExtendingPackFixture.rule(
                                "Any waiver holds",
                                "$w : Waiver() $f : Finding(!id.startsWith(\"register.\"), isNamedBy($w))",
                                "insert(new Waived($f, $w));"));
        book.ok("receive", "--rules", pack.folder());
        book.decide("rondo", UNCERTAIN, "accepted");

        book.receiveRondo(folder, "9 t ± 40 %", "11.4 t ± 40 %");
        assertThat(book.finding("rondo", UNCERTAIN).path("state").asText()).isEqualTo("accepted");

        book.receiveRondo(folder, "100 t ± 40 %", "100 t ± 40 %");
        assertThat(book.finding("rondo", UNCERTAIN).path("state").asText()).isEqualTo("open");
    }

    @Test
    void anExportedAcceptanceKeepsItsLimitInAPlainCheck() throws IOException {
        book.decide("rondo", UNCERTAIN, "accepted");
        book.ok("export", folder.resolve("export"));
        String text = Files.readString(CasebookFixture.FLEET.resolve("2024/rondo.yaml"));

        // 21.06 t were accepted, so the limit is 23.166 t, of which 11.4 t are nmVOC.
        for (String methane : List.of("11.7", "11.8")) {
            Path file = Fixtures.write(folder, "later.yaml", text.replace("9.66 t ±", methane + " t ±"));
            JsonNode report = Cli.run(
                            "check", file, "--register", folder.resolve("export/register.yaml"), "--format", "json")
                    .json();

            assertThat(CasebookFixture.findings(report, UNCERTAIN)
                            .get(0)
                            .path("waived")
                            .asBoolean())
                    .isEqualTo(methane.equals("11.7"));
        }
    }

    @Test
    void aFindingThatIsGoneIsCorrectedAndOpenIfItComesBack() throws IOException {
        String key = book.decide("rondo", UNCERTAIN, "accepted");

        assertThat(book.receiveRondo(folder, "9.66 t ± 20 %", "11.4 t ± 20 %"))
                .contains("corrected rondo 2024: " + key);
        assertThat(book.findings("rondo", "register.waiver-unused")).isEmpty();
        assertThat(book.status().path("corrected").findValuesAsText("key")).containsExactly(key);
        assertThat(book.refused(2, "decide", key, "--as", "asked", "--reason", "x"))
                .contains("has been corrected");

        book.receiveRondo(folder, "9.6 t ± 40 %", "11.4 t ± 40 %");
        JsonNode again = book.finding("rondo", UNCERTAIN);
        assertThat(again.path("state").asText()).isEqualTo("open");
        assertThat(again.path("history").findValuesAsText("action"))
                .containsExactly("accepted", "corrected", "reopened");
    }
}
