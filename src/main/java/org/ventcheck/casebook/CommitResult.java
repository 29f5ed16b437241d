package org.ventcheck.casebook;

import java.util.List;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.problem.Problem;

/**
 * What a command added to the book.
 *
 * @param remarks what it passed over, and why
 * @param problems the faults of files that could not be read; the rest was recorded all the same
 * @param head the hash of the book's last entry
 */
public record CommitResult(
        List<EventEnvelope<? extends Event>> entries, List<String> remarks, List<Problem> problems, String head) {}
