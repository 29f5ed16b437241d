package org.ventcheck.facts.check;

import java.util.List;
import org.ventcheck.facts.Facility;
import org.ventcheck.facts.Vocabulary;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;

/**
 * The sum of the quantified sources.
 *
 * @param complete whether nothing is missing from it
 */
public record Subtotal(Facility facility, Emission emission, boolean complete) {
    public static Subtotal of(Facility facility, List<Emission> parts, boolean complete) {
        return of(facility, Emission.sum(parts), complete);
    }

    /** A sum of no sources is zero of each gas. */
    public static Subtotal of(Facility facility, Emission sum, boolean complete) {
        return new Subtotal(facility, (sum.isEmpty() ? Vocabulary.nothing() : sum).named("quantified"), complete);
    }

    public Totals markedUpBy(Quantity rate) {
        Emission markUp = emission.times(rate).named("mark-up");
        return new Totals(facility, emission.plus(markUp), markUp, complete);
    }

    public Totals withoutMarkUp() {
        return new Totals(facility, emission, Emission.zero(emission.gases()), complete);
    }
}
