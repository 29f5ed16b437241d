package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.CasebookFixture;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.Fixtures;

/** What comes into a book, and which version counts. */
class SubmissionImportTest {
    @TempDir
    Path folder;

    /** Each wellbore gives 0.25 t of each gas (M-1771 §4.21), and the mark-up adds 1 %. */
    private Path rig(String name, int year, int revision, int wellbores) throws IOException {
        return Fixtures.write(
                folder,
                name,
                Files.readString(CasebookFixture.FLEET.resolve("2024/coda.yaml"))
                        .replace("year: 2024", "year: " + year + "\nrevision: " + revision)
                        .replaceFirst("wellbores: \\d+", "wellbores: " + wellbores)
                        .replaceAll("(?m)^claimed:.*", ""));
    }

    private static double methane(CasebookFixture book) {
        return book.facility("coda").at("/totals/methane_t").asDouble();
    }

    @Test
    void theSameBytesTwiceChangeNothing() throws IOException {
        CasebookFixture book = CasebookFixture.ofTheFleet(folder);
        byte[] before = Files.readAllBytes(book.file());

        assertThat(book.ok(
                        "receive", CasebookFixture.FLEET, "--register", CasebookFixture.FLEET.resolve("register.yaml")))
                .contains("Nothing new was recorded.");
        assertThat(book.file()).hasBinaryContent(before);
    }

    @Test
    void aLaterFileWithTheSameRevisionIsTheNextVersion() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        book.ok("receive", rig("a.yaml", 2024, 5, 8));
        assertThat(book.ok("receive", rig("b.yaml", 2024, 5, 4))).contains("b.yaml, version 2");
        assertThat(methane(book)).isCloseTo(4 * 0.25 * 1.01, within(1e-9));
        assertThat(book.findings("coda", "fleet.duplicate")).isEmpty();
        assertThat(book.status().at("/replaced/0/revision").asInt()).isEqualTo(5);
    }

    @Test
    void afterAWithdrawalTheHighestRemainingRevisionCounts() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        book.ok("receive", rig("a.yaml", 2024, 3, 12));
        assertThat(book.ok("receive", rig("b.yaml", 2024, 2, 4))).contains("does not count");
        book.ok("receive", rig("c.yaml", 2024, 1, 8));
        book.ok("withdraw", "--entry", 2, "--reason", "Sent by mistake");
        assertThat(methane(book)).isCloseTo(4 * 0.25 * 1.01, within(1e-9));
    }

    @Test
    void withinOneDeliveryRevisionsAndDuplicatesAreAsInAFleet() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        book.ok("receive", rig("a.yaml", 2024, 2, 4), rig("b.yaml", 2024, 1, 12), rig("c.yaml", 2024, 2, 8));

        assertThat(methane(book)).isCloseTo(8 * 0.25 * 1.01, within(1e-9));
        String duplicate = book.key("coda", "fleet.duplicate");
        long larger = book.facility("coda").path("entry").asLong();
        assertThat(book.ok("withdraw", "--entry", larger, "--reason", "Sent by mistake"))
                .contains("corrected coda 2024: " + duplicate);
        assertThat(methane(book)).isCloseTo(4 * 0.25 * 1.01, within(1e-9));
    }

    @Test
    void anOldRevisionThatComesWithTheCurrentOneDoesNotReplaceIt() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        Path current = rig("a.yaml", 2024, 2, 4);
        book.ok("receive", current);

        assertThat(book.ok("receive", current, rig("b.yaml", 2024, 1, 12))).contains("does not count");
        assertThat(methane(book)).isCloseTo(4 * 0.25 * 1.01, within(1e-9));
    }

    @Test
    void aVersionThatCutsTheTotalsIsQuestionedThoughItsRevisionIsTheSame() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        book.ok("receive", rig("a.yaml", 2024, 1, 400));
        book.ok("receive", rig("b.yaml", 2024, 1, 4));

        assertThat(book.finding("coda", "fleet.revised-down")
                        .at("/at_stake/methane_t")
                        .asDouble())
                .isCloseTo(396 * 0.25 * 1.01, within(1e-9));
    }

    @Test
    void anUnreadableFileIsKeptAndReplacesNothing() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        Path good = rig("a.yaml", 2024, 1, 4);
        Path bad = Fixtures.write(folder, "bad.yaml", Files.readString(good).replace("wellbores: 4", "wellbores: x"));
        book.ok("receive", good);

        Cli run = book.run("receive", bad, rig("earlier.yaml", 2023, 1, 4));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("bad.yaml:");
        assertThat(run.out()).contains("unreadable coda 2024: bad.yaml", "received coda 2023");
        assertThat(methane(book)).isCloseTo(4 * 0.25 * 1.01, within(1e-9));
        assertThat(book.status().findValuesAsText("verdict")).contains("unreadable");
        book.refused(2, "receive", bad);

        book.ok("receive", rig("mended.yaml", 2024, 2, 5));
        assertThat(book.status().findValuesAsText("verdict")).doesNotContain("unreadable");
        book.ok("export", folder.resolve("export"));
        assertThat(folder.resolve("export/unreadable/entry-3/bad.yaml")).hasSameBinaryContentAs(bad);
    }

    @Test
    void aRegisterAmongTheSubmissionsWaivesNothing() {
        CasebookFixture book = CasebookFixture.in(folder);
        book.ok("receive", CasebookFixture.FLEET);

        assertThat(book.run("receive", CasebookFixture.FLEET.resolve("register.yaml"))
                        .exit())
                .isEqualTo(2);
        assertThat(book.status().path("waived").asInt()).isZero();
    }

    @Test
    void statusNamesWhoHasNotFiled() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        book.ok("receive", CasebookFixture.FLEET.resolve("2023/rondo.yaml"), rig("a.yaml", 2023, 1, 4));
        assertThat(book.status("--year", 2024).path("not_filed").findValuesAsText("id"))
                .containsExactly("coda", "rondo");

        book.ok("receive", rig("b.yaml", 2024, 1, 4));
        assertThat(book.status().path("not_filed").findValuesAsText("id")).containsExactly("rondo");
        assertThat(book.status("--year", 2024).at("/years/0/complete").asBoolean())
                .isFalse();
    }

    @Test
    void anAttachmentIsStoredAndMakesAVersionOfItsOwn() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        Path inbox = Directories.copy(Path.of("facilities/field-centre"), folder.resolve("inbox"));
        assertThat(book.ok("receive", inbox)).contains("centre.yaml and 3 attachments, version 1");
        Path water = inbox.resolve("readings/water.csv");
        Files.writeString(water, Files.readString(water).replace("2025-01-01,159000", "2025-01-01,259000"));
        JsonNode totals = Cli.run("check", inbox, "--format", "json").json().at("/facilities/0/totals");
        Path zip = folder.resolve("centre.zip");
        Cli.run("convert", inbox.resolve("centre.yaml"), zip);

        assertThat(book.ok("receive", inbox)).contains("version 2");
        Directories.delete(inbox);
        assertThat(book.status().at("/facilities/0/totals")).isEqualTo(totals);

        assertThat(book.ok("receive", zip)).contains("centre.zip, version 3");
        Files.delete(zip);
        assertThat(book.status().at("/facilities/0/totals")).isEqualTo(totals);
        book.ok("verify");
        book.ok("export", folder.resolve("export"));
        Path replaced = folder.resolve("export/overwritten/2025");
        Cli diff = Cli.run(
                "diff",
                replaced.resolve("example-centre-v1/centre.yaml"),
                replaced.resolve("example-centre-v2/centre.yaml"),
                "--format",
                "json");
        assertThat(diff.json().path("inputs").findValuesAsText("path"))
                .containsExactly("series.discharge.2025-01.read");
        assertThat(diff.json().path("inputs").findValuesAsText("value")).containsExactly("159 000 m3", "259 000 m3");
    }

    private Path rigAt(String field, int wellbores) throws IOException {
        String text = Files.readString(rig("rig.yaml", 2024, 1, wellbores))
                .replace("type: rig", "type: rig, fields: " + field);
        return Fixtures.write(folder, "rig.yaml", text + "claimed: {methane: 0.1 t, nmvoc: 0.1 t}\n");
    }

    @Test
    void aRigFilesOnceForEachFieldAndEachIsDecidedOnItsOwn() throws IOException {
        CasebookFixture book = CasebookFixture.in(folder);
        book.ok("receive", rigAt("Alpha", 4));
        assertThat(book.ok("receive", rigAt("Beta", 4))).contains("version 1 for Beta");
        book.decide("coda", "claim.understated", "accepted");

        assertThat(book.status().findValuesAsText("case")).containsExactlyInAnyOrder("settled", "open");
        assertThat(book.ok("receive", rigAt("beta", 12))).contains("version 2 for beta");
        assertThat(book.status().at("/years/0/totals/methane_t").asDouble())
                .isCloseTo((4 + 12) * 0.25 * 1.01, within(1e-9));
    }

    @Test
    void aSlipStartsNoBook() {
        CasebookFixture book = CasebookFixture.in(folder);

        assertThat(book.run("receive", folder.resolve("misspelt.yaml")).err()).contains("there is no such file");
        assertThat(book.run("status").err()).contains("there is no such casebook");
        assertThat(book.file()).doesNotExist();
    }

    @Test
    void aBooksNameMayHoldWhatAnAddressWouldReadAsAnOption() throws IOException {
        CasebookFixture book = new CasebookFixture(folder.resolve("saker 100% ?mode=memory#.sqlite"));
        book.ok("receive", rig("a.yaml", 2024, 1, 4));

        assertThat(book.file()).isNotEmptyFile();
        book.ok("verify");
    }
}
