package org.ventcheck.pack.migration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.Manifest;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.TiebreakPolicy;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.pack.load.PackUpgrade;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** Format 1 packs, in memory and after {@code rules upgrade}. */
class PackMigrationTest {
    private static final Path FROZEN = Path.of("src/test/resources/frozen");

    @TempDir
    Path directory;

    private Path copyFrozenPack(String name) {
        PackFiles files = PackFiles.read(FROZEN.resolve(name));
        files.texts().forEach((file, text) -> Fixtures.write(directory, "copy/" + file, text));
        files.cases().forEach((file, text) -> Fixtures.write(directory, "copy/" + file, text));
        return directory.resolve("copy");
    }

    private static JsonNode checkFacility(Path file, String option, Path pack) {
        Cli run = Cli.run("check", file, option, pack, "--format", "json");
        assertThat(run.err()).isEmpty();
        JsonNode facilities = run.json().get("facilities");
        facilities.findParents("sha256").forEach(parent -> ((ObjectNode) parent).remove("sha256"));
        return facilities;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            later-names/pack            | --rules | later-names/facility.yaml
            duties/own-names            | --rules | duties/own-names.yaml
            duties/notices              | --with  | duties/facility.yaml
            eu-methane/flare-log        | --with  | format-1/facility.yaml
            format-1/pack               | --rules | format-1/facility.yaml
            format-1/pack-of-parameters | --rules | format-1/facility.yaml
            phrases-1/pack              | --rules | format-1/facility.yaml
            """)
    void aFrozenPackGivesTheSameResultsAfterAnUpgrade(String name, String option, String facility) {
        Path pack = copyFrozenPack(name);
        SortedMap<String, String> original = PackFiles.read(pack).texts();
        JsonNode expected = checkFacility(FROZEN.resolve(facility), option, pack);

        assertThat(Cli.run("rules", "upgrade", pack).out()).contains("is upgraded", "pack.yaml: set format: 2");

        SortedMap<String, String> upgraded = PackFiles.read(pack).texts();
        assertThat(checkFacility(FROZEN.resolve(facility), option, pack)).isEqualTo(expected);
        original.forEach((file, text) -> assertThat(upgraded.get(file).lines())
                .containsAll(
                        text.lines().filter(line -> line.matches(" *(#|//).*")).toList()));
        assertThat(Cli.run("rules", "upgrade", pack).out()).contains("has format 2 already");
        assertThat(PackFiles.read(pack).texts()).isEqualTo(upgraded);
    }

    @Test
    void theHashIsThatOfTheStoredText() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(directory)
                .with("pack.yaml", "{format: 1, id: a, version: '1', extends: no-m1771}");

        assertThat(PackLoader.load(pack.folder()).top().sha256())
                .isEqualTo(Sha256.of("pack.yaml\0{format: 1, id: a, version: '1', extends: no-m1771}\0"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format: 1\nid: a\nversion: '1'\nextends: no-m1771",
                "---\n  id: a # {\n  format: \"1\"\n  version: '1'\n  extends: no-m1771\n...\n",
                "# A comment\n{id: a, version: '1', extends: no-m1771, format: 1} # }\n",
                "{\"format\": 1,\n \"id\": \"a\", \"version\": \"1\", \"extends\": \"no-m1771\"}",
                "format: 1\nid: a\nversion: '1'\nextends: no-m1771\ntitle: |\n  A block\n"
            })
    void aManifestOfAnyLayoutRecordsItsParentsVersion(String text) {
        Manifest manifest = PackLoader.load(ExtendingPackFixture.in(directory)
                        .with("pack.yaml", text)
                        .folder())
                .top()
                .manifest();

        assertThat(manifest.format()).isEqualTo(2);
        assertThat(manifest.parentVersion())
                .isEqualTo(BuiltInPacks.load("no-m1771").version());
    }

    @Test
    void anUpgradeKeepsLineEndsAndTheByteOrderMark() throws IOException {
        Path manifest = Fixtures.write(
                directory,
                "pack.yaml",
                "\ufeff# Blåbær\r\nformat: 1 # kept\r\nid: a\r\nversion: '1'\r\nextends: common\r\n");

        PackUpgrade.upgrade(directory);

        assertThat(Files.readString(manifest))
                .isEqualTo(
                        "\ufeff# Blåbær\r\nformat: 2 # kept\r\nid: a\r\nversion: '1'\r\nextends: common\r\nparent-version: \""
                                + BuiltInPacks.load("common").version() + "\"\r\n");
        assertThat(directory.toFile().list()).containsExactly("pack.yaml");
    }

    @Test
    void anInterruptedUpgradeIsRefusedUntilItIsFinished() throws IOException {
        Fixtures.write(directory, "pack.yaml", "{format: 1, id: a, version: '1'}");
        Fixtures.write(directory, ".upgrade/pack.yaml", "{format: 2, id: a, version: '1'}");
        assertThatThrownBy(() -> PackLoader.load(directory)).hasMessageContaining("was interrupted");

        PackUpgrade.upgrade(directory);

        assertThat(directory.resolve("pack.yaml")).content().contains("format: 2");
        assertThat(directory.toFile().list()).containsExactly("pack.yaml");
    }

    @Test
    void aFaultHasTheStoredLineAndStopsTheUpgrade() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(directory)
                .with("pack.yaml", "format: 1\nid: a\nversion: '1'\nextends: no-m1771\ngwq: ar5\n")
                .with(
                        "compliance/a.drl",
                        "rule \"A\"\n  @formerly(\n\"B\")\n  @cite(\"T\") @form(2026)\nwhen Facility() then\nend\n");
        PackFiles original = PackFiles.read(pack.folder());

        assertThat(pack.faults(Cli.run("rules", "upgrade", pack.folder())))
                .satisfiesExactlyInAnyOrder(
                        fault -> assertThat(fault).startsWith("pack.yaml:5:1: unknown key 'gwq'"),
                        fault -> assertThat(fault).startsWith("compliance/a.drl:4:14: unknown annotation 'form'"));
        assertThat(PackFiles.read(pack.folder())).isEqualTo(original);
    }

    @Test
    void aKindThatWasInferredIsStated() {
        Fixtures.write(
                directory, "pack.yaml", "{format: 1, id: a, version: '1', stages: [{id: totals, decides: totals}]}");
        assertThat(PackLoader.load(directory).kind()).isEqualTo(PackKind.METHOD);

        Fixtures.write(
                directory, "pack.yaml", "{format: 2, id: a, version: '1', stages: [{id: totals, decides: totals}]}");
        assertThat(PackLoader.load(directory).kind()).isEqualTo(PackKind.BASE);
    }

    @Test
    void aChildFollowsTheRenamesOfItsUpgradedParent() throws IOException {
        Path parent = copyFrozenPack("duties/own-names");
        PackUpgrade.upgrade(parent);
        Fixtures.write(directory, "child/pack.yaml", "{format: 1, id: child, version: '1', extends: ../copy}");
        Fixtures.write(
                directory,
                "child/compliance/a.drl",
                ExtendingPackFixture.rule(
                        "A",
                        "$f : Facility() exists Section(name == \"deck\")",
                        "insert(finding(\"own.leg\", $f).with(\"at\", cells(\"left\", \"right\")));"));

        assertThat(checkFacility(FROZEN.resolve("duties/own-names.yaml"), "--rules", directory.resolve("child"))
                        .findValuesAsText("message"))
                .contains("left and right");
    }

    @Test
    void rulesOfTheFirstReleaseStillRun() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(directory)
                .with("pack.yaml", """
                        format: 1
                        id: a
                        version: "1"
                        extends: no-m1771
                        rules: {A waiver holds for the finding that it names: {off: true}}
                        findings: {own.text: {severity: note, message: "{text}", remedy: None., cite: Test}}
                        """)
                .with(
                        "waivers/released.drl",
                        ExtendingPackFixture.rule(
                                        "Join",
                                        "$waiver : Waiver(!findingId.startsWith(\"register.\"), $id : findingId)\n"
                                                + "    $finding : Finding(id == $id, isNamedBy($waiver))",
                                        "insert(new Waived($finding, $waiver));")
                                + ExtendingPackFixture.rule(
                                        "Accessors",
                                        "$f : Facility() $w : Waiver(source == \"free\", $s : subject) accumulate($a : Approval(); $all : collectList($a.scope()))",
                                        "insert(staking(finding(\"own.text\", $f), null).with(\"text\", $s + \"|\" + $w.subject() + \"|\" + $all));"));
        Path file = Fixtures.write(directory, "a.yaml", """
                format: 1
                facility: {id: a, type: fixed}
                year: 2024
                sources:
                  - {id: free, type: other, to: vent, data: {methane: 9 t, nmvoc: 1 t}}
                  - {id: limited, type: other, to: vent, data: {methane: 9 t, nmvoc: 1 t}}
                """);
        Path register = Fixtures.write(directory, "register.yaml", """
                format: 1
                approvals: [{ref: A-1, facility: a, type: drilling, from: 2020}]
                waivers:
                  - {facility: a, finding: method.unapproved, source: free, until: 2024, reason: Applied for}
                  - {facility: a, finding: method.unapproved, source: limited, until: 2024, up-to: 5 t, reason: Small}
                """);

        Cli run = pack.run("check", file, "--register", register, "--format", "json");

        assertThat(run.err()).isEmpty();
        assertThat(run.json().findValuesAsText("message"))
                .contains("the source free|the source free|[drilling from 2020]");
        assertThat(pack.run("check", file, "--register", register).out())
                .contains("  waived error method.unapproved: free", "  error method.unapproved: limited");
        assertThat(PackLoader.migrate(PackFiles.read(pack.folder()))
                        .orElseThrow()
                        .texts()
                        .get("waivers/released.drl"))
                .contains("Finding(target == $waivedTarget, id == $id, isNamedBy($waiver))");
    }

    @Test
    void aJoinWithAnotherMeaningIsNotRewritten() {
        String rule = ExtendingPackFixture.rule(
                "Join",
                "$waiver : Waiver($id : findingId) $finding : Finding(id == $id, isNamedBy($waiver) || subject.owner() == null)",
                "insert(new Waived($finding, $waiver));");
        ExtendingPackFixture pack = ExtendingPackFixture.in(directory)
                .with("pack.yaml", "{format: 1, id: a, version: '1', extends: no-m1771}")
                .with("waivers/a.drl", rule);

        assertThat(PackLoader.migrate(PackFiles.read(pack.folder()))
                        .orElseThrow()
                        .texts())
                .containsEntry("waivers/a.drl", rule);
    }

    @Test
    void anImpliedWordListFillsOnlyTheYearsWithoutAValue() {
        Fixtures.write(
                directory,
                "pack.yaml",
                "{format: 1, id: a, version: '1', from: 2010, stages: [{id: totals, decides: totals}]}");
        Fixtures.write(
                directory,
                "parameters/a.yaml",
                "fleet-duplicate.counts: {values: [{from: 2015, until: 2020, value: [last], cite: Test}]}");
        assertThat(Cli.run("rules", "upgrade", directory).out())
                .contains("parameters/from-format-1.yaml: added the parameter 'cut-year.status'");

        Pack pack = PackLoader.load(directory);

        assertThat(Stream.of(2010, 2014, 2015, 2020, 2021)
                        .map(year -> TiebreakPolicy.of(pack.edition(year)).name()))
                .containsExactly("LARGEST", "LARGEST", "LAST", "LAST", "LARGEST");
    }

    @Test
    void aBuiltInPackNeedsNoUpgrade() {
        assertThat(Cli.run("rules", "upgrade", "no-m1771").out()).contains("no-m1771 has format 2 already");
    }

    @Test
    void aRuleKeepsAPhraseThatItsParentHasRemoved() {
        Fixtures.write(directory, "pack.yaml", "{format: 1, id: a, version: '1', extends: eu-2024-1787}");
        Fixtures.write(
                directory,
                "compliance/a.drl",
                ExtendingPackFixture.rule("A", "Facility(id == phrase(\"mend.unlogged\"))", ""));

        assertThat(PackLoader.load(directory).top().findEntries("phrases").flatMap(entry -> entry.scalars().stream()))
                .singleElement()
                .satisfies(scalar -> assertThat(scalar.text()).startsWith("List each of its events"));
    }
}
