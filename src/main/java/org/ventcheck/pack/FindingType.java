package org.ventcheck.pack;

import java.util.Map;
import org.ventcheck.problem.Location;

/**
 * The severity and wording of a finding. Message and remedy may hold {@code {names}} that the rule fills in.
 *
 * @param pack the id of the pack that first defines it, which stays the same under the packs that extend that one
 * @param off whether it is switched off or retired, so that what rules raise of it is dropped
 * @param about when it is raised, for the manual
 * @param basis {@code document} or {@code policy}
 * @param asks false for a note that only informs, which people are shown with no tonnes at stake
 * @param columns the wording of each cell by its heading, for notes that read better as a table; mostly empty
 */
public record FindingType(
        String id,
        String pack,
        boolean off,
        Severity severity,
        String about,
        String message,
        String remedy,
        String cite,
        String basis,
        boolean asks,
        Map<String, String> columns,
        Location location) {
    /** The same, no graver than a warning. */
    public FindingType asWarning() {
        return severity == Severity.ERROR ? with(Severity.WARNING, basis) : this;
    }

    /** The same, resting on policy and not on the document. */
    public FindingType asPolicy() {
        return with(severity, "policy");
    }

    private FindingType with(Severity gravity, String restsOn) {
        return new FindingType(id, pack, off, gravity, about, message, remedy, cite, restsOn, asks, columns, location);
    }
}
