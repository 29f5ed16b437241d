package org.ventcheck.facts.estimate;

import java.util.List;
import org.ventcheck.facts.Vocabulary;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/**
 * What a calculation yields in one category. Several rules may each add gases to one calculation.
 *
 * @param row the row of factors behind it; empty if it has none
 */
public record Figure(Calculation calculation, String category, Emission emission, String row) {
    public String method() {
        return calculation.method();
    }

    public String trait(String name) {
        return calculation.trait(name);
    }

    /** Whether the calculation was given this input. */
    public boolean given(String key) {
        return calculation.has(key);
    }

    public boolean has(String gas) {
        return emission.has(gas);
    }

    public Quantity of(String gas) {
        return emission.of(gas);
    }

    /** Whether it rests on a parameter that is marked as not verified. */
    public boolean unverified() {
        return emission.isUnverified();
    }

    /** This and one more gas. */
    public Figure and(String gas, Quantity mass) {
        if (!Vocabulary.gases().contains(gas)) {
            throw new QuantityException("unknown gas " + Names.quote(gas), Names.suggest(gas, Vocabulary.gases()));
        }
        return new Figure(calculation, category, emission.and(gas, mass), row);
    }

    /** A further figure of the same calculation and category. */
    public Figure also(String gas, Quantity mass) {
        return new Figure(calculation, category, Emission.EMPTY, "").and(gas, mass);
    }

    public Figure without(String gas) {
        List<String> rest =
                emission.gases().stream().filter(each -> !each.equals(gas)).toList();
        return new Figure(calculation, category, emission.only(rest), row);
    }

    public Figure times(Quantity factor) {
        return new Figure(calculation, category, emission.times(factor), row);
    }

    /** The same figure in another category. */
    public Figure under(String other) {
        return new Figure(calculation, other, emission, row);
    }

    /** Counts the figure towards one line of a breakdown. */
    public Breakdown listedUnder(String heading, String key) {
        return new Breakdown(heading, key, emission);
    }
}
