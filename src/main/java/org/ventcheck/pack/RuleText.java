package org.ventcheck.pack;

import java.util.List;
import org.ventcheck.problem.Location;

/**
 * What can be told of a rule without compiling it.
 *
 * @param name its title
 * @param id a short name that stays when the title is reworded; empty if it has none
 * @param stage the folder that its file lies in
 * @param departure how and why it differs from the printed text; empty if it does not
 * @param start where the rule begins in its file's text
 * @param when where its word {@code when} begins
 * @param then where its word {@code then} begins
 * @param end where its word {@code end} ends
 */
public record RuleText(
        String name,
        String id,

        String stage,
        String cite,
        String departure,
        YearRange years,
        Location location,
        int start,
        int when,
        int then,
        int end) {
    /** The names by which a pack may switch it off. */
    public List<String> names() {
        return id.isEmpty() ? List.of(name) : List.of(id, name);
    }
}
