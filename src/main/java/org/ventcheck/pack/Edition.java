package org.ventcheck.pack;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Units;

/**
 * A pack as it stands in one reporting year.
 *
 * @param rules the rules that are in force, by name
 * @param nothing zero of each gas that is reported
 */
public record Edition(
        int year,
        Units units,
        Catalogue catalogue,
        Parameters parameters,
        Map<String, RuleText> rules,
        Emission nothing) {
    /** The names of the rules in force in {@code stages}. */
    public Set<String> getRuleNames(List<Stage> stages) {
        Set<String> stageIds = stages.stream().map(Stage::id).collect(Collectors.toSet());
        return rules.values().stream()
                .filter(rule -> stageIds.contains(rule.stage()))
                .map(RuleText::name)
                .collect(Collectors.toSet());
    }

    /** The ids of the gases that are reported. */
    public List<String> gases() {
        return nothing.gases();
    }

    /**
     * The same, with every source type reaching the air by its nature. A source then needs no route, and the rules have
     * none to remark on.
     */
    public Edition withoutRoutes() {
        return new Edition(year, units, catalogue.withTypes(SourceType::alwaysEmitting), parameters, rules, nothing);
    }

    /** The same, for a file that has other sections and attributes. */
    Edition withKeys(Map<String, Field> sections, Map<String, Map<String, Field>> attributes) {
        return new Edition(
                year, units, catalogue.with(catalogue.sourceTypes(), sections, attributes), parameters, rules, nothing);
    }
}
