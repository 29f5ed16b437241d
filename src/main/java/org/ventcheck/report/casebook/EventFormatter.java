package org.ventcheck.report.casebook;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.facility.Register;
import org.ventcheck.report.ReportFormatters;

/**
 * The description of an entry.
 *
 * @param action what was done, in a word or two
 * @param detail what it was done to
 * @param reason the reason that was given, or the operator's answer; null if the entry has neither
 */
public record EventFormatter(
        String action, String detail, @Nullable String reason) {
    public static EventFormatter of(Event event) {
        if (event instanceof Event.FindingStateChanged step) {
            String due = step.due() == null ? "" : ", due " + step.due();
            return new EventFormatter(step.done(), step.key() + " " + named(step.about()) + due, step.reason());
        } else if (event instanceof Event.RulesSet rules) {
            return new EventFormatter("rules", rules.label(), null);
        } else if (event instanceof Event.SubmissionReceived file) {
            return new EventFormatter("received", describeVersion(file), null);
        } else if (event instanceof Event.DocumentReceived document) {
            return new EventFormatter("received", document.file().name() + ", " + document.what(), null);
        } else if (event instanceof Event.UnreadableFileReceived file) {
            String faults = ReportFormatters.count(file.faults().size(), "fault");
            return new EventFormatter("unreadable", file.file().name() + ", with " + faults, null);
        } else if (event instanceof Event.RegisterEntry entry) {
            return new EventFormatter(
                    entry instanceof Event.Approved ? "approved" : "waived",
                    named(entry.terms()) + describeYears(entry),
                    entry.terms().getOrDefault("reason", entry.terms().get("note")));
        } else if (event instanceof Event.ConflictSettled settlement) {
            String detail = "entry " + settlement.entry() + " of " + settlement.operator() + " counts";
            return new EventFormatter("settled", detail, settlement.reason());
        } else if (event instanceof Event.Withdrawn withdrawal) {
            return new EventFormatter("withdrawn", "entry " + withdrawal.entry(), withdrawal.reason());
        } else if (event instanceof Event.YearClosed closing) {
            int errorCount = closing.unsettled().size();
            String errors = errorCount == 0 ? "" : ", with " + ReportFormatters.count(errorCount, "undecided error");
            return new EventFormatter("year closed", "judged by " + closing.rules() + errors, closing.reason());
        }
        return new EventFormatter("year reopened", "", ((Event.YearReopened) event).reason());
    }

    /** The facility and year, as far as {@code event} has them. */
    static String describeSubject(Event event) {
        return (Objects.toString(event.facility(), "") + " " + Objects.toString(event.inYear(), "")).strip();
    }

    private static String describeVersion(Event.SubmissionReceived file) {
        boolean superseded = file.supersededBy() == null
                ? file.version() == 0
                : !file.supersededBy().isEmpty();
        int attachments = file.file().attachments().size();
        return file.file().name()
                + (attachments == 0 ? "" : " and " + ReportFormatters.count(attachments, "attachment"))
                + (superseded ? ", a lower revision that does not count" : ", version " + file.version())
                + (file.fields().isEmpty() ? "" : " for " + String.join(", ", file.fields()));
    }

    /** A finding or an approval, with what it is about. */
    public static String named(Map<String, String> terms) {
        return Stream.of("ref", "finding", "source", "type", "log", "row", "field")
                .map(terms::get)
                .filter(Objects::nonNull)
                .map(text -> text.replace("\n", ", "))
                .collect(Collectors.joining(", "));
    }

    private static String describeYears(Event.RegisterEntry entry) {
        return (entry.firstYear() == Register.NO_START ? "" : ", from " + entry.firstYear())
                + (entry.lastYear() == Register.NO_END ? "" : ", until " + entry.lastYear());
    }

    /** The whole entry on one line. */
    public static String line(Event event) {
        EventFormatter words = of(event);
        return (words.action + " " + describeSubject(event)).strip()
                + (words.detail.isEmpty() ? "" : ": " + words.detail)
                + (words.reason == null ? "" : ". " + oneLine(words.reason));
    }

    /** A text whose line ends would show as faults in a terminal or a cell. */
    public static String oneLine(String text) {
        return text.replaceAll("\\s*\\n\\s*", " ");
    }
}
