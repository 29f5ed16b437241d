package org.ventcheck.report.casebook.letters;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.pack.Severity;
import org.ventcheck.report.letter.LetterModel;

/** The phrases that a letter, its workbook and the pages share. */
public final class LetterPhrases {
    static final String REVISION_REQUEST =
            "Where a figure or an input must change, also send the whole facility file again, with a higher revision number.";

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.UK);

    private LetterPhrases() {}

    static String formatDate(LocalDate day) {
        return DAY.format(day);
    }

    public static String facility(Event.SubmissionReceived file) {
        return Objects.requireNonNullElse(file.title(), file.facility())
                + (file.fields().isEmpty() ? "" : " (" + String.join(", ", file.fields()) + ")");
    }

    /** What a finding is about, in the catalogue's words. */
    public static String about(FindingCase point) {
        return LetterModel.describeSubject(point.finding(), point.entry().edition());
    }

    /** What was found. A file that it names has the name that the operator gave it, and not its place in the book. */
    static String formatMessage(FindingCase point) {
        return point.finding().message().replaceAll(point.year() + "/[\\w-]+-v\\d+(\\.\\d+)?/", "");
    }

    static String formatTitle(FindingCase point) {
        return about(point)
                + (point.finding().severity() == Severity.ERROR ? ": to be corrected" : ": to be explained");
    }

    /** Why a point comes up again: the officer's question after an answer, or why an acceptance has lapsed. */
    static @Nullable String findFollowUpReason(FindingCase point) {
        String reason = null;
        boolean answered = false;
        for (EventEnvelope<Event.FindingStateChanged> each : point.history()) {
            Event.FindingStateChanged step = each.event();
            if (step.action() == FindingState.OPEN || (step.action() == FindingState.ASKED && answered)) {
                reason = step.reason();
            }
            answered = step.action() == FindingState.ANSWERED;
        }
        return reason;
    }
}
