package org.ventcheck.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ventcheck.facts.Vocabulary;
import org.ventcheck.facts.check.FieldShare;
import org.ventcheck.facts.check.FieldTotals;
import org.ventcheck.facts.check.Totals;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;

/** Gives rules the split that {@link EmissionAllocation} makes by field. A file that names no field is one field with no name. */
final class FieldSplitFacts {
    private FieldSplitFacts() {}

    static List<Object> of(Assessment assessed) {
        Totals totals = assessed.totals();
        List<EmissionAllocation.AllocatedShare> portions = assessed.portions().byField();
        Map<String, FieldTotals> fields = new LinkedHashMap<>();
        for (EmissionAllocation.AllocatedShare portion : portions) {
            fields.put(
                    Names.fold(portion.id()),
                    new FieldTotals(
                            portion.title(),
                            fields.size(),
                            part(totals.emission(), portion, totals),
                            part(totals.markUp(), portion, totals)));
        }
        if (portions.isEmpty()) {
            fields.put(EmissionAllocation.NOT_STATED, new FieldTotals("", 0, totals.emission(), totals.markUp()));
        }
        List<Object> facts = new ArrayList<>(fields.values());
        for (SourceResult result : assessed.sources()) {
            Map<String, Double> named = result.source().fields();
            (named.isEmpty() ? Map.of(EmissionAllocation.NOT_STATED, 1.0) : named).forEach((name, share) -> {
                FieldTotals field = fields.get(Names.fold(name));
                if (field != null) {
                    facts.add(new FieldShare(field, result.source(), Vocabulary.number(share)));
                }
            });
        }
        return facts;
    }

    /** As much of an emission as the portion is of the totals, gas by gas. */
    private static Emission part(Emission whole, EmissionAllocation.AllocatedShare portion, Totals totals) {
        return Emission.of(whole.gases(), gas -> {
            Quantity all = totals.emission().of(gas);
            return whole.of(gas)
                    .times(Vocabulary.number(all.isZero() ? 0 : portion.tonnes().of(gas) / all.value()));
        });
    }
}
