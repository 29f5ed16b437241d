package org.ventcheck.pack.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** Packs that extend folders, use a method, or stand beside each other. */
class PackInheritanceTest {
    private static final String RIG = "facilities/rig.yaml";

    @TempDir
    Path folder;

    private Path pack(String id, String more) {
        return Fixtures.write(
                        folder,
                        id + "/pack.yaml",
                        "format: 1\nid: " + id + "\nversion: \"1\"\n" + more.replace("; ", "\n") + "\n")
                .getParent();
    }

    @Test
    void aPackExtendsAFolderAndSeesItsFactsAndFunctions() {
        pack(
                "base",
                "kind: duties; findings: {own.seen: {severity: error, message: '{word}', remedy: None., cite: Test}}");
        Fixtures.write(
                folder,
                "base/compliance/a.drl",
                "declare Row\n word : String\nend\nfunction String loud(String word) { return word + \"!\"; }\n"
                        + ExtendingPackFixture.rule("Says", "Facility()", "insert(new Row(\"hello\"));"));
        Path heir = pack("heir", "extends: ..\\base");
        Fixtures.write(
                heir,
                "compliance/b.drl",
                ExtendingPackFixture.rule(
                        "Hears",
                        "$f : Facility() Row($word : word)",
                        "insert(finding(\"own.seen\", $f).with(\"word\", loud($word)));"));
        Cli run = Cli.run("check", RIG, "--with", heir);

        assertThat(run.out()).as(run.err()).contains("hello!", "heir 1, which extends base 1");
        assertThat(run.exit()).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            extends: ../b                  | extends: ../a | b/pack.yaml:4:1: the packs extend each other in a circle
            extends: .                     | title: B      | a/pack.yaml:4:1: the packs extend each other in a circle
            extends: b                     | title: B      | write ../b for the pack in that folder
            extends: ../c                  | title: B      | a/pack.yaml:4:1: there is no readable pack at '../c'
            extends: C:\\packs\\b          | title: B      | this path cannot be absolute
            kind: duty                     | title: B      | a/pack.yaml:4:7: unknown kind of pack 'duty'
            uses: no-m1771                 | title: B      | only a pack of duties uses another
            kind: duties; uses: .          | title: B      | the pack a is no method
            kind: duties; extends: no-m1771 | title: B     | write uses: in place of extends:
            """)
    void aFaultyChainIsToldOnItsLine(String first, String second, String fault) {
        pack("b", second);
        Cli run = Cli.run("rules", "lint", "--rules", pack("a", first));

        assertThat(run.err()).contains(fault);
        assertThat(run.exit()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Outcome(status == "quantified")         | a.drl:4:5: this pack sees no Outcome, as it uses no method
            Row(log == "spils")                     | a.drl:4:16: unknown log 'spils'; did you mean 'spills'?
            Row(late("strat", "start", constant("1 h"))) | a.drl:4:14: unknown date or moment 'strat'
            """)
    void aDutyThatCouldNeverMatchIsRefused(String condition, String fault) {
        Path pack = pack("a", "kind: duties; sections: {spills: {kind: list, fields: {start: {kind: moment}}}}");
        Fixtures.write(
                pack, "compliance/a.drl", ExtendingPackFixture.rule("A duty", condition, "insert(new Object());"));

        assertThat(Cli.run("rules", "lint", "--rules", pack).err()).contains(fault);
    }

    @Test
    void twoPacksShareALogUnlessTheyReadItDifferently() {
        Path a = pack("a", "kind: duties; sections: {spills: {kind: list, fields: {start: {kind: moment}}}}");
        Path b = pack("b", "kind: duties; sections: {spills: {kind: list, fields: {mass: {unit: t}}}}");
        Path c = pack("c", "kind: duties; sections: {spills: {kind: list, fields: {mass: {unit: m3}}}}");
        Path file = Fixtures.write(
                folder,
                "f.yaml",
                "format: 1\nfacility: {id: f, type: rig}\nyear: 2024\nspills: [{start: 2024-01-01, mass: 1 t}]\n");

        assertThat(Cli.run("check", file, "--with", a + "," + b).err()).isEmpty();
        assertThat(Cli.run("check", file, "--with", b + "," + c).err())
                .contains("the pack c reads 'mass' otherwise than another pack in use");
    }

    @Test
    void eachKindOfPackIsPointedToItsOwnOption() {
        Path duties = pack("a", "kind: duties");

        assertThat(Cli.run("check", RIG, "--rules", duties).err()).contains("give it as --with " + duties);
        assertThat(Cli.run("check", RIG, "--with", pack("b", "extends: no-m1771"))
                        .err())
                .contains("give it with --rules");
        assertThat(Cli.run("check", RIG, "--with", pack("c", "title: C")).err())
                .contains("write kind: duties in its pack.yaml");
    }

    @Test
    void theStarterOfDutiesPassesItsCasesAndCanBeExtended() {
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        Cli.run("rules", "new", first, "--duties");
        Cli.run("rules", "new", second, "--extends", first);

        assertThat(Cli.run("rules", "test", "--rules", first).out()).contains("2 cases, 2 passed");
        assertThat(Cli.run("rules", "lint", "--rules", first).out())
                .contains("no faults")
                .doesNotContain("advice");
        assertThat(Cli.run("check", RIG, "--with", second).out()).contains("second 0.1, which extends first 0.1");
    }
}
