package org.ventcheck.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.tree.YamlPatch;

class ParameterChangeTest {
    private static final String NAME = "parameters/mine.yaml";
    private static final String TEXT = """
            # Our proposal
            rate:
              values:
                - {from: 2020, value: 2 %, cite: Old circular}  # agreed in 2019
                - from: 2026
                  value: 3 %   # still open
                  cite: Draft
            factor:
              values:
                - from: 2020
                  cite: Handbook
                  table:
                    valve: {low: 1 g/h, high: 2 g/h}  # by limit
            """;

    private static Map.Entry<String, String> change(Map<String, String> files, String id, String from, String cite) {
        return new ParameterChange(id, from, TextNode.valueOf("9 u"), cite)
                .applyTo(new PackFiles(Path.of("pack"), new TreeMap<>(files)));
    }

    private static String change(String id, String from, String cite) {
        return change(Map.of(NAME, TEXT), id, from, cite).getValue();
    }

    @Test
    void theValueOfTheSameYearIsReplaced() {
        assertThat(change("rate", "2026", "Final"))
                .isEqualTo(TEXT.replace("3 %", "9 u").replace("Draft", "Final"));
    }

    @Test
    void aValueOfAnotherYearIsAdded() {
        assertThat(change("rate", "2028", "Plan, part 2"))
                .isEqualTo(TEXT.replace("factor:", "    - {from: 2028, value: 9 u, cite: \"Plan, part 2\"}\nfactor:"));
    }

    @Test
    void aTablesCellIsReplaced() {
        assertThat(change("factor.valve.high", "2020", "Handbook")).isEqualTo(TEXT.replace("2 g/h", "9 u"));
    }

    @Test
    void aCellWithAnotherSourceNamesItAndLeavesTheTablesAlone() {
        JsonNode table = YamlPatch.read(change("factor.valve.high", "2020", "Survey"), NAME)
                .at("/factor/values/0");

        assertThat(table.path("cite").asText()).isEqualTo("Handbook");
        assertThat(table.at("/table/valve"))
                .hasToString("{\"low\":\"1 g/h\",\"high\":{\"value\":\"9 u\",\"cite\":\"Survey\"}}");
    }

    @Test
    void anInheritedParameterGetsAnEntry() {
        String entry = "other:\n  values:\n    - {from: 2026, value: 9 u, cite: Draft}\n";

        assertThat(change("other", "2026", "Draft")).isEqualTo(TEXT + entry);
        assertThat(change(Map.of(NAME, "# Nothing yet"), "other", "2026", "Draft"))
                .isEqualTo(Map.entry(NAME, "# Nothing yet\n" + entry));
        assertThat(change(Map.of(), "other", "2026", "Draft")).isEqualTo(Map.entry("parameters/changes.yaml", entry));
    }

    private static String takeBack(String text, String id, String from) {
        return ParameterChange.takeBack(id, from, new PackFiles(Path.of("pack"), new TreeMap<>(Map.of(NAME, text))))
                .getValue();
    }

    @Test
    void takingBackWhatWasAddedGivesTheSameText() {
        assertThat(takeBack(change("rate", "2028", "Plan"), "rate", "2028")).isEqualTo(TEXT);
        assertThat(takeBack(change("other", "", "Plan"), "other", "")).isEqualTo(TEXT);
        assertThat(takeBack(change(Map.of(), "other", "2026", "Plan").getValue(), "other", "2026"))
                .isBlank();
    }

    @Test
    void aCellIsTakenBackAloneAndTheLastTakesItsTable() {
        String one = takeBack(change("factor.valve.high", "2020", "Survey"), "factor.valve.high", "2020");

        assertThat(YamlPatch.read(one, NAME).at("/factor/values/0/table"))
                .hasToString("{\"valve\":{\"low\":\"1 g/h\"}}");
        assertThat(takeBack(one, "factor.valve.low", "2020")).isEqualTo(TEXT.substring(0, TEXT.indexOf("factor:")));
        assertThatThrownBy(() -> takeBack(TEXT, "rate", "2021")).hasMessageContaining("no such value");
    }

    @Test
    void aValueNeedsASourceAndARealYear() {
        assertThatThrownBy(() -> change("rate", "2026", " ")).hasMessageContaining("source is missing");
        assertThatThrownBy(() -> change("rate", "soon", "Draft")).hasMessageContaining("not a year");
    }
}
