package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.drl.StringLiteral;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** The words of a finding come from the catalogue, whether a rule or a fact puts them together. */
class PhrasesTest {
    @TempDir
    Path folder;

    private Path facility(int year, String source) {
        return Fixtures.write(folder, "files/" + year + ".yaml", """
                format: 1
                facility: {id: a, type: rig}
                year: %d
                sources: [{type: drilling, to: vent, %s}]
                """.formatted(year, source));
    }

    private static List<String> said(Cli run, String key) {
        return run.json().findValuesAsText(key);
    }

    @Test
    void aPackRewordsWhatARuleChoosesFromTheYearThatItNames() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest("phrases: {mend.inputs: {from: 2024, text: \"Legg til {inputs}\"}}");

        assertThat(said(pack.run("check", facility(2024, "method: wellbore-factor"), "--format", "json"), "remedy"))
                .anyMatch(remedy -> remedy.startsWith("Legg til wellbores"));
        assertThat(said(pack.run("check", facility(2023, "method: wellbore-factor"), "--format", "json"), "remedy"))
                .anyMatch(remedy -> remedy.startsWith("Add under data: wellbores"));
    }

    @Test
    void aPackRewordsWhatTheFactsPutTogether() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder).manifest("""
                phrases:
                  list.and: "{first} og {second}"
                  method.needs: "{method} (trenger {inputs})"
                  change.of-gas: "{gas} til {after} t fra {before} t ({causes})"
                  change.activity: "aktivitet {tonnes} t"
                """);
        facility(2022, "note: no data");
        facility(2023, "data: {wellbores: 4}");
        facility(2024, "data: {wellbores: 400}");

        // A wellbore gives 0.25 t of each gas.
        assertThat(pack.run("fleet", folder.resolve("files"), "--format", "json")
                        .out())
                .contains("wellbore-factor (trenger wellbores)")
                .contains("methane til 100.0 t fra 1.0 t (aktivitet +99.0 t) og nmVOC til 100.0 t");
    }

    @Test
    void theFrozenPackKeepsItsWords() {
        ExtendingPackFixture pack = new ExtendingPackFixture(Path.of("src/test/resources/frozen/phrases-1/pack"));

        assertThat(pack.run("check", facility(2024, "method: wellbore-factor"), "--format", "json")
                        .out())
                .contains("Levert for året 2024.", "Legg til wellbores");
    }

    @Test
    void lintRefusesAnUnknownPhraseAndANameThatNothingFillsIn() {
        ExtendingPackFixture pack =
                ExtendingPackFixture.in(folder).manifest("phrases: {mend.inputs: \"Legg til {input}\"}");
        assertThat(pack.run("rules", "lint").err())
                .contains(
                        "pack.yaml:5:24",
                        "nothing fills in {input} in the phrase 'mend.inputs'",
                        "did you mean 'inputs'?");

        pack.manifest("")
                .with("compliance/a.drl", ExtendingPackFixture.rule("A", "Facility()", "phrase(\"mend.input\");"));
        assertThat(pack.run("rules", "lint").err())
                .contains("a.drl:6:12", "unknown phrase 'mend.input'", "did you mean 'mend.inputs'?");
    }

    @Test
    void lintTellsOfARewordingThatNothingUses() {
        Cli run = ExtendingPackFixture.in(folder)
                .manifest("phrases: {list.adn: \"{first} og {second}\"}")
                .run("rules", "lint");

        assertThat(run.out() + run.err()).contains("no rule uses the phrase 'list.adn'", "did you mean 'list.and'?");
    }

    @Test
    void aRuleThatLeavesANameOutIsAFaultOfThePack() {
        Cli run = ExtendingPackFixture.in(folder)
                .with("compliance/a.drl", ExtendingPackFixture.rule("A", "Facility()", "phrase(\"mend.inputs\");"))
                .run("check", facility(2024, "note: none"));

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("a.drl:1", "the phrase 'mend.inputs' has {inputs}, which is not filled in");
    }

    @Test
    void aPacksOwnFunctionOfThatNameStillHolds() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest("findings: {own: {severity: note, message: \"{words}\", remedy: None., cite: Test}}")
                .with(
                        "compliance/a.drl",
                        "function String phrase(String text) { return text + \"!\"; }\n"
                                + ExtendingPackFixture.rule(
                                        "A",
                                        "$f : Facility()",
                                        "insert(finding(\"own\", $f).with(\"words\", phrase(\"Hei\")));"));

        assertThat(said(pack.run("check", facility(2024, "note: none"), "--format", "json"), "message"))
                .contains("Hei!");
    }

    @Test
    void aPackThatExtendsNothingHasTheCommonPhrasesUnderItsOwn() {
        Fixtures.write(
                folder, "pack.yaml", "format: 1\nid: alone\nversion: \"1\"\nphrases: {list.or: \"{first}/{second}\"}");

        assertThat(PackLoader.load(folder).latest().catalogue().phrases())
                .containsEntry("list.and", "{first} and {second}")
                .containsEntry("list.or", "{first}/{second}");
    }

    @Test
    void noBuiltInRuleHoldsASentence() {
        Set<String> notSentences = Set.of("constant", "named", "listedUnder");
        for (String id : BuiltInPacks.ids()) {
            Pack pack = BuiltInPacks.load(id);
            pack.top()
                    .ruleFiles()
                    .forEach(file -> file.rules().forEach(rule -> {
                        List<Token> body = file.tokens(rule.when(), rule.end());
                        assertThat(StringLiteral.in(body))
                                .filteredOn(literal -> !notSentences.contains(literal.call()))
                                .extracting(StringLiteral::text)
                                .as("the words of \"%s\" belong under phrases:", rule.name())
                                .noneMatch(text -> text.matches(".*\\p{L} +\\p{L}.*"));
                    }));
        }
    }
}
