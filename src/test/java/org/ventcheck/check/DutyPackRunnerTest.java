package org.ventcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.Report;
import org.ventcheck.RulePack;
import org.ventcheck.RulePackException;
import org.ventcheck.cli.Cli;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.RegisterReader;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.Fixtures;

/** A pack of duties beside the method, on the frozen samples of both. */
class DutyPackRunnerTest {
    private static final Path SAMPLES = Path.of("src/test/resources/frozen/duties");
    private static final Path PACK = SAMPLES.resolve("notices");
    private static final Path FILE = SAMPLES.resolve("facility.yaml");
    private static final Checker CHECKER = Fixtures.CHECKER.with(List.of(PackLoader.load(PACK)));

    @TempDir
    Path folder;

    private static InputFile edited(UnaryOperator<String> edit) throws IOException {
        return new InputFile("a.yaml", edit.apply(Files.readString(FILE)).getBytes(StandardCharsets.UTF_8));
    }

    private static Assessment assess(UnaryOperator<String> edit) throws IOException {
        return (Assessment) CHECKER.check(edited(edit));
    }

    private static List<FindingResult> found(Assessment result, String id) {
        return result.judgements().get(0).findings().stream()
                .filter(each -> each.id().equals(id))
                .toList();
    }

    @Test
    void eachLateRowIsAFindingOfItsOwnPack() throws IOException {
        Assessment result = assess(text -> text);

        assertThat(found(result, "notice.late"))
                .extracting(
                        FindingResult::log,
                        FindingResult::row,
                        FindingResult::message,
                        each -> each.location().line())
                .containsExactly(
                        tuple("spills", "V-1", "V-1 began 2024-05-01 08:00, and was due 2024-05-03 08:00.", 11),
                        tuple("spills", "V-1", "V-1 began 2024-06-01 08:00, and was due 2024-06-03 08:00.", 12),
                        tuple("spills", "W-7", "W-7 began 2024-06-29 08:00, and was due 2024-07-01 08:00.", 13));
        assertThat(result.findings()).noneMatch(each -> each.id().startsWith("notice."));
        assertThat(result.judgements().get(0).verdict()).isEqualTo(Verdict.DOES_NOT_CONFORM);
    }

    @Test
    void aPackThatUsesTheMethodMatchesItsOutcomesAndASourcesAttributes() throws IOException {
        // Two wellbores at 0.25 t of methane each.
        assertThat(found(assess(text -> text), "notice.no-reason"))
                .extracting(
                        FindingResult::source,
                        each -> each.atStake().of("methane").value())
                .containsExactly(tuple("south", 0.5));
    }

    @Test
    void aWaiverTakesTheOneRowThatItNames() throws IOException {
        Checker waiving = CHECKER.withRegister(
                RegisterReader.read(InputFile.read(SAMPLES.resolve("register.yaml")), CHECKER.pack()));
        Assessment result = (Assessment) waiving.check(FILE);

        assertThat(found(result, "notice.late"))
                .extracting(FindingResult::waived)
                .containsExactly(true, false, false);
        assertThat(result.findingsOfAllPacks()).noneMatch(each -> each.id().startsWith("register."));
    }

    @Test
    void aWaiverThatNamesNoRowTakesNoneAndIsNoted() {
        Path register = Fixtures.write(
                folder,
                "register.yaml",
                "format: 1\nwaivers: [{facility: logged-rig, finding: notice.late, until: 2024, reason: All}]");
        Assessment result =
                (Assessment) CHECKER.withRegister(RegisterReader.read(InputFile.read(register), CHECKER.pack()))
                        .check(FILE);

        assertThat(found(result, "notice.late")).hasSize(3).noneMatch(FindingResult::waived);
        assertThat(found(result, "register.waiver-unused")).hasSize(1);
    }

    @Test
    void waiversOfAPackThatIsNotInUseArePassedOver() {
        Cli run = Cli.run("check", "facilities/rig.yaml", "--register", SAMPLES.resolve("register.yaml"));

        assertThat(run.exit()).isZero();
        assertThat(run.out() + run.err()).doesNotContain("notice.", "another-pack");
    }

    @Test
    void aKeyOutlivesRevisionsInsertedRowsAndUnits() throws IOException {
        List<String> before = assess(text -> text).findingsOfAllPacks().stream()
                .map(FindingResult::key)
                .toList();
        Assessment revised = assess(text -> text.replace("year: 2024", "year: 2024\nrevision: 2")
                .replace("logged-rig", "Logged Rig")
                .replace("drills:\n", "drills:\n  - {held: 2024-01-01, gas-used: 1 kg}\n")
                .replace("{held: 2024-02-01, gas-used: 1500 kg}", "{gas-used: 1.5 t, held: 01.02.2024}")
                .replace("2024-06-09 08:00", "2024-06-08 08:00"));

        assertThat(before).doesNotHaveDuplicates();
        assertThat(revised.findingsOfAllPacks().stream().map(FindingResult::key))
                .containsAll(before)
                .hasSize(before.size() + 1);
        assertThat(assess(text -> text.replace("year: 2024", "year: 2025")).findingsOfAllPacks())
                .extracting(FindingResult::key)
                .doesNotContainAnyElementsOf(before);
    }

    /** Casebooks hold keys, so this is a stored format. */
    @Test
    void aKeyIsTheStartOfAHashOfItsParts() throws IOException {
        assertThat(found(assess(text -> text), "notice.late").get(2).key())
                .isEqualTo(Sha256.of("notices\n2024 logged-rig\nnotice.late\nspills\nw-7\n2024-06-29-08:00")
                        .substring(0, 12));
    }

    @ParameterizedTest
    @CsvSource({
        // W-7 is due on 1 July at 08:00, and the latest logged moment is its own start.
        "2024-06-30, 2024-06-30, 2, true",
        "2024-07-01, 2024-07-01, 3, true",
        "2024-01-15, 2024-06-29 08:00, 2, true",
        "2024-12-31, 2024-12-31, 3, false"
    })
    void whatIsLackingIsJudgedAsOfADay(String stated, String asOf, int late, boolean provisional) throws IOException {
        Assessment result = assess(text -> text + "as-of: " + stated + "\n");

        assertThat(result.asOf()).hasToString(asOf);
        assertThat(found(result, "notice.late")).hasSize(late);
        assertThat(result.provisional()).isEqualTo(provisional);
    }

    @Test
    void aFleetJudgesAtTheYearsEndAndQueuesByEveryPack() throws IOException {
        Assessment entry = Fixtures.fleet(CHECKER, List.of(edited(text -> text + "as-of: 2024-06-30\n")))
                .entries()
                .get(0);
        long methodsErrors = entry.findings().stream()
                .filter(each -> each.severity().id().equals("error"))
                .count();

        assertThat(entry.judgements().get(0).findings())
                .filteredOn(each -> each.id().equals("notice.late"))
                .hasSize(3);
        assertThat(entry.fleet().priority().errors()).isEqualTo(methodsErrors + 3);
    }

    @Test
    void rulesFillATableAndAnUnknownIsNoZero() throws IOException {
        FilledTable table = assess(text -> text).judgements().get(0).tables().get(0);

        assertThat(table.rows())
                .extracting(FilledTable.TableRow::cells)
                .containsExactly(
                        List.of(
                                new FilledTable.CellValue(null, "Wells", true),
                                new FilledTable.CellValue(null, "", false),
                                new FilledTable.CellValue(null, "W-7", true)),
                        // 200 kg + 300 kg + 0.5 t
                        List.of(
                                new FilledTable.CellValue(null, "Process", true),
                                new FilledTable.CellValue(1.0, "", true),
                                new FilledTable.CellValue(null, "V-1", true)));
    }

    @Test
    void aYearThatThePackDoesNotCoverHasNoVerdictOfIt() throws IOException {
        assertThat(assess(text -> text.replace("year: 2024", "year: 2023"))
                        .judgements()
                        .get(0)
                        .verdict())
                .isEqualTo(Verdict.NOT_APPLICABLE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (?s)spills:.*(?=drills)  |                           | 'spills' is missing, and the pack notices requires it
            , area: wells            |                           | a.yaml:13:5: this row of 'spills' has no area
            tag: W-7,                |                           | a.yaml:13:5: this row of 'spills' has no tag
            2024-06-01 08:00         | 2024-05-01 08:00          | a.yaml:12:5: the row 'V-1, 2024-05-01 08:00' is repeated from line 11
            held: 2024-02-01,        |                           | a.yaml:15:5: this row of 'drills' has no held
            year: 2024               | 'year: 2024\\nas-of: 2023-12-31' | 'as-of' lies before the reporting year 2024
            """, quoteCharacter = '"')
    void aLogThatCannotBeJudgedIsBadInput(String pattern, String replacement, String fault) throws IOException {
        String put = replacement == null ? "" : replacement.replace("'", "").replace("\\n", "\n");

        assertThat(((UnreadableFile) CHECKER.check(edited(text -> text.replaceFirst(pattern, put)))).problems())
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void theExitCodeIsOneIfAnyVerdictFails() throws IOException {
        String rig = Files.readString(Path.of("facilities/rig.yaml"));
        Path none = Fixtures.write(folder, "none/a.yaml", rig + "spills: none\n");
        Path late = Fixtures.write(folder, "late/a.yaml", rig + "spills: [{tag: a, start: 2024-01-01, area: wells}]\n");

        for (String command : List.of("check", "fleet")) {
            assertThat(Cli.run(command, none, "--with", PACK).exit()).isZero();
            assertThat(Cli.run(command, late, "--with", PACK).exit()).isOne();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv", "json", "yaml"})
    void everyFormatKeepsTheLogsAndTheAttributes(String format) {
        Path converted = folder.resolve("a." + format);
        Cli run = Cli.run("convert", FILE, converted, "--with", PACK);

        assertThat(run.err()).isEmpty();
        assertThat(((Assessment) CHECKER.check(converted)).judgements().get(0).findings())
                .extracting(FindingResult::key)
                .containsExactlyElementsOf(((Assessment) CHECKER.check(FILE))
                        .judgements().get(0).findings().stream()
                                .map(FindingResult::key)
                                .toList());
    }

    @Test
    void theApiGivesEachVerdict() throws Exception {
        Report report = RulePack.builtIn().with(PACK).check(FILE);

        assertThat(report.conformsToAll()).isFalse();
        assertThat(report.judgements())
                .extracting(Report.Judgement::pack, Report.Judgement::verdict)
                .containsExactly(tuple("notices", "does-not-conform"));
        assertThat(report.judgements().get(0).findings().get(0).row()).contains("V-1");
        assertThatThrownBy(() -> RulePack.builtIn().with("uk-eems"))
                .isInstanceOf(RulePackException.class)
                .hasMessageContaining("not a pack of duties");
    }

    @Test
    void aNewPackOfDutiesIsHeldAgainstTheMethodAlone() throws IOException {
        Path late = Fixtures.write(
                folder,
                "a.yaml",
                Files.readString(Path.of("facilities/rig.yaml"))
                        + "spills: [{tag: a, start: 2024-01-01, area: wells}]\n");
        JsonNode impact = Cli.run("rules", "impact", late, "--rules", PACK, "--format", "json")
                .json();

        assertThat(impact.get("flipped").valueStream().map(JsonNode::asText)).containsExactly("example-rig");
        assertThat(impact.get("findings").findValuesAsText("id"))
                .containsExactlyInAnyOrder("notice.late", "notice.no-reason");
    }

    @Test
    void aStoredPacksOwnNamesMeanWhatTheyMeant() {
        Cli run = Cli.run(
                "check",
                SAMPLES.resolve("own-names.yaml"),
                "--rules",
                SAMPLES.resolve("own-names"),
                "--format",
                "json");

        assertThat(run.err()).isEmpty();
        assertThat(run.json()
                        .at("/facilities/0/findings")
                        .valueStream()
                        .filter(finding -> finding.get("id").asText().startsWith("own."))
                        .map(finding -> finding.get("message").asText()))
                .containsExactly("Deck 2 in the spring survey: one and two!", "line 9");
    }
}
