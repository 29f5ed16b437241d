package org.ventcheck.facts.fleet;

import org.ventcheck.quantity.Tonnes;

/**
 * One field that a submission books tonnes to, or that its facility did before.
 *
 * @param listed whether this submission, or another of its facility and year, lists the field under {@code facility}
 * @param filedFor whether any facility's submission that counts for the year does
 * @param listedLastYear whether one of the facility's files for the year before does
 * @param listedInReplaced whether a revision that this one replaces does
 * @param tonnes what this submission books to it
 * @param rise from 0 to 1, how far its share of the tonnes lies above that in the year before or in a replaced revision
 */
public record FieldFiling(
        String field,
        boolean listed,
        boolean filedFor,
        boolean listedLastYear,
        boolean listedInReplaced,
        Tonnes tonnes,
        double rise) {}
