package org.ventcheck.report.casebook.letters;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.BadInputException;

/**
 * What all the letters of one round have in common.
 *
 * @param deadline null for the first that an awaited answer still has, or else four weeks on
 * @param caseNumber null for one made of the year and the operator
 */
public record LetterMetadata(
        String officer,
        LocalDate date,
        @Nullable LocalDate deadline,
        @Nullable String caseNumber) {
    /** Refuses a deadline that has passed. */
    public LetterMetadata {
        if (deadline != null && deadline.isBefore(date)) {
            throw new BadInputException(
                    "--due", "the deadline " + deadline + " is before the letter's date, " + date, "give a later one");
        }
    }
}
