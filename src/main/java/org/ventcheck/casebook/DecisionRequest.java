package org.ventcheck.casebook;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.FindingState;

/**
 * What an officer decides on some findings.
 *
 * @param due the day by which an answer is asked for
 * @param seen the last entry that the officer had before them, if that is known; a finding that has moved since is not
 *     decided blind
 */
public record DecisionRequest(
        List<String> keys,
        FindingState state,
        String reason,
        @Nullable LocalDate due,
        @Nullable Long seen) {}
