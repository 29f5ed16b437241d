package org.ventcheck.facts.estimate;

import java.util.List;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;

/**
 * What an estimating pack made of one activity by one method, for a pack of duties that names it under
 * {@code estimates}.
 *
 * @param emission lacks the gases that could not be worked out
 * @param needs what the file would have to add for those, in words
 */
public record Estimated(String pack, Activity activity, String method, Emission emission, List<String> needs) {
    /** The section, or the row of it, that the activity came from. */
    public String label() {
        return activity.label();
    }

    public boolean has(String gas) {
        return emission.has(gas);
    }

    public Quantity of(String gas) {
        return emission.of(gas);
    }
}
