package org.ventcheck.pack.lint;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ventcheck.pack.Manifest;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Parameter;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Dimension;

/**
 * Checks the table of warming potentials, which no rule names. A gas that a set does not weigh adds nothing, so a
 * misspelt set or gas would make CO2-equivalent zero.
 */
final class GwpLint {
    private static final String TABLE = "gwp";

    private GwpLint() {}

    /** For a pack whose values and catalogue have been found sound. */
    static void check(Pack pack, Problems problems) {
        defaultSet(pack, problems);
        for (Parameter weight : pack.layers().size() > 1 ? pack.top().parameters() : List.<Parameter>of()) {
            if (weight.id().startsWith(TABLE + ".")) {
                weight(weight, pack, problems);
            }
        }
    }

    private static void defaultSet(Pack pack, Problems problems) {
        Manifest own = pack.top().manifest();
        String set = own.gwp();
        for (int year : pack.turningYears()) {
            List<String> sets = pack.edition(year).parameters().rows(TABLE);
            if (set != null && !sets.contains(set)) {
                problems.add(
                        own.locate("gwp"),
                        "there is no set of warming potentials " + Names.quote(set) + " in " + year,
                        Names.suggest(set, sets));
                return;
            }
        }
    }

    private static void weight(Parameter weight, Pack pack, Problems problems) {
        Set<String> gases = new LinkedHashSet<>();
        pack.listEditions().forEach(edition -> gases.addAll(edition.gases()));
        pack.parent().orElseThrow().listParameters().stream()
                .filter(inherited -> inherited.id().startsWith(TABLE + "."))
                .forEach(inherited -> gases.add(gas(inherited)));
        if (!gases.contains(gas(weight))) {
            problems.unknown(weight.named(), "gas", gas(weight), gases);
        } else if (!weight.isAmount()
                || !weight.quantity(pack.latest().units()).dimension().equals(Dimension.NONE)) {
            problems.add(weight.location(), "a warming potential is a bare number", "write it like 29.8");
        }
    }

    private static String gas(Parameter weight) {
        return weight.id().substring(weight.id().lastIndexOf('.') + 1);
    }
}
