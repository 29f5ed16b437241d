package org.ventcheck.estimate;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FindingResult;
import org.ventcheck.facts.estimate.Breakdown;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Parameters;
import org.ventcheck.pack.RuleText;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Working;

/**
 * One method run on its own.
 *
 * @param co2e null where the method yields no gas that the set of warming potentials weighs
 * @param rules the rules that gave the figures
 */
public record CalcResult(
        Pack pack,
        Edition edition,
        Method method,
        Emission emission,
        String gwp,
        @Nullable Quantity co2e,
        List<RuleText> rules,
        List<Breakdown> breakdowns,
        List<FindingResult> findings) {

    public Working working() {
        return Working.of(emission.named("emitted").masses());
    }

    /** How the rules and the factors behind the figures differ from the printed text. */
    public List<String> departures() {
        Parameters parameters = edition.parameters();
        Stream<String> ofFactors = working().origins().stream()
                .filter(origin -> origin.kind() == Origin.Kind.PARAMETER && parameters.has(origin.name()))
                .map(origin -> parameters.get(origin.name()).departure());
        return Stream.concat(rules.stream().map(RuleText::departure), ofFactors)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }
}
