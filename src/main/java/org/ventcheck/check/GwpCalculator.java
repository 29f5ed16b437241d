package org.ventcheck.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;

/** Weighs gases by the pack's table {@code gwp}. A gas that a set gives no weight adds nothing under it. */
public final class GwpCalculator {
    private static final String TABLE = "gwp";

    private GwpCalculator() {}

    public static List<String> sets(Edition edition) {
        return edition.parameters().rows(TABLE);
    }

    /**
     * The set that a user named, or else the pack's default.
     *
     * @throws BadInputException unless the pack has it in every year that it covers
     */
    public static String choose(@Nullable String typed, Pack pack) {
        if (typed == null) {
            return pack.defaultGwp();
        }
        List<String> known = new ArrayList<>(sets(pack.latest()));
        pack.turningYears().forEach(year -> known.retainAll(sets(pack.edition(year))));
        String set = Names.match(typed, known);
        if (set == null) {
            throw new BadInputException(
                    "--gwp",
                    "unknown set of warming potentials " + Names.quote(typed),
                    "write one of: " + String.join(", ", known));
        }
        return set;
    }

    public static Quantity co2e(Emission emission, String set, Edition edition) {
        List<Quantity> terms = new ArrayList<>();
        for (String gas : emission.gases()) {
            String weight = TABLE + "." + set + "." + gas;
            if (edition.parameters().has(weight)) {
                terms.add(emission.of(gas).times(edition.parameters().quantity(weight)));
            }
        }
        return Quantity.sum(terms, Dimension.MASS);
    }
}
