package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.cli.Cli;
import org.ventcheck.report.Format;
import org.ventcheck.report.casebook.StatusReport;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.Fixtures;

/** Closed years, their replay, and the export. */
class YearClosureTest {

    @TempDir
    Path folder;

    CasebookFixture book;

    @BeforeEach
    void openTheBook() throws IOException {
        book = CasebookFixture.ofTheFleet(folder);
    }

    /** Two folders, of which the upper extends the lower by its path. */
    private Path packWithMarkUp(String rate) {
        Fixtures.write(folder, "packs/lower/pack.yaml", "{format: 1, id: lower, version: '1', extends: no-m1771}");
        Fixtures.write(
                folder,
                "packs/lower/parameters/rate.yaml",
                "mark-up.rate: {values: [{from: 2014, value: " + rate + ", cite: Invented}]}");
        return Fixtures.write(
                        folder, "packs/upper/pack.yaml", "{format: 1, id: upper, version: '1', extends: ../lower}")
                .getParent();
    }

    private double markUpShare(int year) {
        JsonNode coda = book.status("--year", year, "--facility", "coda").at("/facilities/0");
        double markUp = coda.at("/mark_up/methane_t").asDouble();
        return markUp / (coda.at("/totals/methane_t").asDouble() - markUp);
    }

    @Test
    void aYearClosesOnlyWhenItsErrorsAreDecided() throws IOException {
        book.decide("rondo", "claim.understated", "rejected");
        book.decide("rondo", "method.approval-invalid", "accepted");
        book.decide("sonata", "fleet.duplicate", "accepted");
        String last = book.decide("rondo", "method.data-missing", "answered");

        assertThat(book.refused(1, "close", 2024).lines().filter(line -> line.startsWith("  ")))
                .singleElement()
                .asString()
                .contains(last);

        book.decide("rondo", "method.data-missing", "rejected");
        String printed = book.ok("close", 2024).strip();
        assertThat(book.ok("verify", "--head", printed.substring(printed.length() - 64)))
                .contains("nothing up to there has been rewritten");
    }

    @Test
    void aClosedYearTakesNothingUntilItIsReopened() throws IOException {
        String key = book.key("rondo", "claim.understated");
        Path corrected = Path.of("docs/replies/rondo.yaml");
        book.ok("close", 2024, "--reason", "The inventory is due");

        assertThat(List.of(
                        book.refused(2, "receive", corrected),
                        book.refused(2, "decide", key, "--as", "accepted", "--reason", "x"),
                        book.refused(
                                2, "withdraw", "--entry", book.facility("rondo").path("entry"), "--reason", "x")))
                .allSatisfy(refusal -> assertThat(refusal).contains("the year 2024 is closed"));
        book.refused(2, "close", 2024);
        book.ok("receive", CasebookFixture.FLEET);

        book.ok("reopen", 2024, "--reason", "Appeal");
        assertThat(book.ok("receive", corrected)).contains("corrected rondo 2024: " + key);
        assertThat(book.refused(2, "replay", 2024)).contains("not closed");
    }

    @Test
    void nothingThatComesLaterMovesAClosedYear() throws IOException {
        book.ok("close", 2024, "--reason", "The inventory is due");
        JsonNode frozen = book.status("--year", 2024).path("facilities");

        book.ok("approve", "APP-2021-007", "--facility", "rondo", "--type", "seal-oil-holding-tank");
        String earlier = Files.readString(CasebookFixture.FLEET.resolve("2023/forte.yaml"));
        book.ok("receive", Fixtures.write(folder, "forte.yaml", earlier.replace("to: vent", "to: hp-flare")));
        book.ok("receive", "--rules", packWithMarkUp("5 %"));

        assertThat(book.status("--year", 2024).path("facilities")).isEqualTo(frozen);
        assertThat(markUpShare(2024)).isCloseTo(0.01, within(1e-9));
        assertThat(markUpShare(2023)).isCloseTo(0.05, within(1e-9));
        assertThat(book.ok("replay", 2024)).contains("2024 replays as it was frozen");
    }

    @Test
    void aStoredChainOfPacksNeedsNoFolderButNeedsTrust() throws IOException {
        book.ok("receive", "--rules", packWithMarkUp("3 %"));
        Directories.delete(folder.resolve("packs"));
        book.ok("close", 2023, "--reason", "The inventory is due");

        assertThat(markUpShare(2023)).isCloseTo(0.03, within(1e-9));
        assertThat(book.refused(2, "replay", 2023)).contains("'upper'", "--trust-rules");
        book.ok("replay", 2023, "--trust-rules");

        Path export = folder.resolve("export");
        book.ok("export", export);
        assertThat(figures(fleetOn(export, "--rules", export.resolve("rules/upper"))))
                .isEqualTo(figures(book.status()));
    }

    @Test
    void aReplayListsWhatDiffersFromTheFrozenReport() {
        String key = book.key("rondo", "claim.understated");
        // A release that once summed otherwise, and had another finding in the place of one.
        SnapshotSerializer other = (status, fileName) -> new String(
                        StatusReport.freeze(status, SnapshotSerializer.JSON), StandardCharsets.UTF_8)
                .replaceFirst("\"co2e_t\": [\\d.]+", "\"co2e_t\": 7")
                .replace(key, "000000000000")
                .getBytes(StandardCharsets.UTF_8);
        new Casebook(book.file(), RuleTrust.INSTALLED).close(2024, "Due", other, AuditStamp.of("Officer", null));

        Cli replay = book.run("replay", 2024, "--format", "json");

        assertThat(replay.exit()).isOne();
        assertThat(replay.json().path("differences").findValuesAsText("what"))
                .containsExactly(
                        "facilities > 2024/adagio-v1/adagio.yaml > totals > co2e_t",
                        "facilities > 2024/rondo-v1/rondo.yaml > findings > claim.understated 000000000000",
                        "facilities > 2024/rondo-v1/rondo.yaml > findings > claim.understated " + key);
    }

    @Test
    void fleetAgreesWithStatusOnAnExport() throws IOException {
        book.decide("forte", "fleet.change", "accepted");
        book.decide("rondo", "method.too-uncertain", "accepted");
        book.decide("cadenza", "method.verification-due", "rejected");
        book.ok("receive", "docs/replies/rondo.yaml");
        book.ok("close", 2024, "--reason", "The inventory is due");
        book.ok("approve", "APP-2021-007", "--facility", "rondo", "--type", "seal-oil-holding-tank");
        Path export = folder.resolve("export");

        book.ok("export", export);

        JsonNode exported = fleetOn(export);
        assertThat(figures(exported)).isEqualTo(figures(book.status()));
        assertThat(export.resolve("submissions/2024/rondo-v2/rondo.yaml"))
                .hasSameBinaryContentAs(Path.of("docs/replies/rondo.yaml"));
        assertThat(export.resolve("replaced/2024/rondo-v1/rondo.yaml"))
                .hasSameBinaryContentAs(CasebookFixture.FLEET.resolve("2024/rondo.yaml"));
        assertThat(export.resolve("closed/2024/tables.xlsx")).isNotEmptyFile();
        assertThat(new ObjectMapper()
                        .readTree(export.resolve("closed/2024/report.json").toFile())
                        .at("/years/0/tables"))
                .isNotEmpty()
                .isEqualTo(exported.at("/years/2/tables"));
        assertThat(Files.readAllLines(export.resolve("log.csv")))
                .hasSize(book.log().size() + 1);
        assertThat(book.refused(2, "export", export)).contains("not an empty folder");
    }

    @Test
    void oneYearsStatusIsThatYearsPartOfTheWhole() {
        List<String> whole = figures(book.status());

        assertThat(Stream.of(2022, 2023, 2024).flatMap(year -> figures(book.status("--year", year)).stream()))
                .containsExactlyInAnyOrderElementsOf(whole);
    }

    @Test
    void statusComesInEveryFormat() {
        for (Format format : Format.values()) {
            Path out = folder.resolve("status." + format.extension());
            assertThat(book.run("status", "--out", out).exit()).as(format.id()).isOne();
            assertThat(out).isNotEmptyFile();
        }
        assertThat(book.run("status", "--format", "csv", "--table", "decisions").out())
                .contains(book.key("rondo", "claim.understated") + ",rondo,2024,Example Offshore,error");
        assertThat(book.run("status", "--out", book.file()).err()).contains("would overwrite an input");
    }

    private static JsonNode fleetOn(Path export, Object... more) {
        Stream<Object> usual = Stream.of(
                "fleet",
                export.resolve("submissions"),
                export.resolve("replaced"),
                "--register",
                export.resolve("register.yaml"),
                "--all-tables",
                "--format",
                "json");
        return Cli.run(Stream.concat(usual, Stream.of(more)).toArray()).json();
    }

    /** Each year's sums, and each submission's verdict, totals and findings. */
    private static List<String> figures(JsonNode report) {
        List<String> lines = new ArrayList<>();
        report.path("years").forEach(year -> lines.add(year.toString()));
        for (JsonNode file : report.path("facilities")) {
            lines.add(file.path("sha256") + " " + file.path("verdict") + file.path("counted") + file.path("totals"));
            file.path("findings")
                    .forEach(finding -> lines.add(finding.path("key") + " " + finding.path("id") + " "
                            + finding.path("waived") + finding.path("at_stake")));
        }
        assertThat(lines).hasSizeGreaterThan(12);
        return lines.stream().sorted().toList();
    }
}
