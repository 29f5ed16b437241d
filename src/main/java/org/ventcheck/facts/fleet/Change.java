package org.ventcheck.facts.fleet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ventcheck.facts.Phrases;
import org.ventcheck.pack.CurrentEdition;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;

/**
 * How an emission moved from one year to the next, and why. The four parts sum to the whole.
 *
 * @param activity from other inputs to the same methods, and from sources that came or went
 * @param routing from a larger or smaller share of the gas reaching the air
 * @param method from sources whose method is another
 * @param rules from the pack itself: last year's file under this year's rules, less under its own
 */
public record Change(Tonnes before, Tonnes after, Tonnes activity, Tonnes routing, Tonnes method, Tonnes rules) {
    private static final double SHOWN = 0.05;

    /** Changes this close to a limit count as on it, so that rounding never tips the comparison. */
    private static final double ROUNDING = 1 + 1e-9;

    public static Change none(List<String> gases) {
        Tonnes zero = Tonnes.zero(gases);
        return new Change(zero, zero, zero, zero, zero, zero);
    }

    public Tonnes whole() {
        return after.minus(before);
    }

    /** The four parts by name, in a fixed order. */
    public Map<String, Tonnes> parts() {
        Map<String, Tonnes> parts = new LinkedHashMap<>();
        parts.put("activity", activity);
        parts.put("routing", routing);
        parts.put("method", method);
        parts.put("rules", rules);
        return parts;
    }

    public Change plus(Change other) {
        return new Change(
                before.plus(other.before),
                after.plus(other.after),
                activity.plus(other.activity),
                routing.plus(other.routing),
                method.plus(other.method),
                rules.plus(other.rules));
    }

    /** The gases that moved by more than both a share of last year's figure and a mass. */
    public List<String> movedBeyond(Quantity share, Quantity mass) {
        List<String> moved = new ArrayList<>(0);
        for (String gas : after.gases()) {
            if (before.has(gas)
                    && Math.abs(after.of(gas) - before.of(gas))
                            > ROUNDING * Math.max(share.value() * before.of(gas), mass.value())) {
                moved.add(gas);
            }
        }
        return moved;
    }

    /** How some gases moved: {@code methane from 80.0 t to 20.0 t (activity +5.0 t, routing -65.0 t)}. */
    public String inWords(List<String> gases) {
        return Phrases.joined("list.and", gases.stream().map(this::moveOf));
    }

    private String moveOf(String gas) {
        List<String> causes = parts().entrySet().stream()
                .filter(part -> Math.abs(part.getValue().of(gas)) >= SHOWN)
                .map(part -> Phrases.say(
                        "change." + part.getKey(),
                        "tonnes",
                        signed(part.getValue().of(gas))))
                .toList();
        String from = Numbers.fixed(before.of(gas), 1);
        String to = Numbers.fixed(after.of(gas), 1);
        return Phrases.say(
                "change.of-gas", "gas", CurrentEdition.titleOf(gas), "before", from, "after", to, "causes", causes);
    }

    /** Tonnes to one decimal, with their sign. */
    public static String signed(double tonnes) {
        return Numbers.signed(tonnes, size -> Numbers.fixed(size, 1));
    }
}
