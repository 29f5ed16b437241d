package org.ventcheck.report.casebook;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.CommitResult;
import org.ventcheck.casebook.IntegrityCheckResult;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.store.EventStoreEntry;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.SingleReport;
import org.ventcheck.report.document.TextRenderer;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.Table;
import org.ventcheck.report.table.TableSet;

/** The report of {@code casebook log}, and the messages of the commands that add or verify entries. */
public final class LogReport extends SingleReport<List<EventEnvelope<? extends Event>>> {
    public LogReport(List<EventEnvelope<? extends Event>> entries) {
        super(entries);
    }

    @Override
    public ReportSection buildBody() {
        ReportSection body = new ReportSection();
        result.forEach(entry -> body.addLabelled(
                formatNumber(entry) + entry.on() + "  ",
                entry.by() + " | " + EventFormatter.line(entry.event()),
                TerminalWriter.Style.PLAIN));
        return body;
    }

    @Override
    protected ReportSection buildPageBody() {
        return new ReportSection("Casebook log").addTable(brief().of(result), "", true);
    }

    @Override
    protected PageLayout buildFrame() {
        long lastEntry = result.stream().mapToLong(EventEnvelope::number).max().orElse(0);
        return new PageLayout("Casebook log", "up to entry " + lastEntry, List.of());
    }

    @Override
    public TableSet<List<EventEnvelope<? extends Event>>> buildBook() {
        Sheet<List<EventEnvelope<? extends Event>>> sheet = brief().text(
                        "File SHA-256", 20, entry -> getFileHash(entry.event()))
                .text("Entered", 21, entry -> entry.entry().entered())
                .text("Hash", 20, entry -> entry.entry().hash())
                .sheet("Log", "One row for each entry, the earliest first.", List::stream);
        return new TableSet<>("Ventcheck casebook log", List.of(), List.of(sheet), sheet.id());
    }

    @Override
    protected Object buildJson() {
        return new JsonObject().putArray("entries", result, entry -> toJson(entry.entry(), entry.event()));
    }

    private static JsonObject toJson(EventStoreEntry entry, Event event) {
        EventFormatter words = EventFormatter.of(event);
        return new JsonObject()
                .put("entry", entry.number())
                .put("action", words.action().replace(' ', '-'))
                .put("by", entry.author())
                .put("on", entry.dated())
                .put("entered", entry.entered())
                .put("facility", event.facility())
                .put("year", event.inYear())
                .put("key", event instanceof Event.FindingStateChanged step ? step.key() : null)
                .put("what", words.detail())
                .put("reason", words.reason())
                .put("sha256", getFileHash(event))
                .put("previous", entry.previous())
                .put("hash", entry.hash());
    }

    /** The columns that a reader needs. */
    public static Table<EventEnvelope<? extends Event>> brief() {
        return new Table<EventEnvelope<? extends Event>>()
                .whole("Entry", EventEnvelope::number)
                .text("Date", 11, entry -> entry.entry().dated())
                .text("By", 16, EventEnvelope::by)
                .text("Action", 14, entry -> EventFormatter.of(entry.event()).action())
                .text("Facility", 16, entry -> entry.event().facility())
                .whole("Year", entry -> entry.event().inYear())
                .text("What", 55, entry -> EventFormatter.of(entry.event()).detail())
                .text("Reason or answer", 55, entry -> {
                    String reason = EventFormatter.of(entry.event()).reason();
                    return reason == null ? null : EventFormatter.oneLine(reason);
                });
    }

    private static @Nullable String getFileHash(Event event) {
        return event instanceof Event.FileScoped stored ? stored.file().sha256() : null;
    }

    private static String formatNumber(EventEnvelope<?> entry) {
        return String.format(Locale.ROOT, "%4d  ", entry.number());
    }

    /** Writes the entries that a command added. */
    public static void added(CommitResult result, TerminalWriter out) throws IOException {
        ReportSection body = new ReportSection();
        result.entries()
                .forEach(entry -> body.addLabelled(
                        formatNumber(entry), EventFormatter.line(entry.event()), TerminalWriter.Style.PLAIN));
        body.addParagraphs(result.remarks(), TerminalWriter.Style.DIM)
                .addParagraph(count(result), TerminalWriter.Style.BOLD);
        TextRenderer.render(body, out);
    }

    /** How much a command added, as a sentence. */
    public static String count(CommitResult result) {
        int count = result.entries().size();
        return count == 0
                ? "Nothing new was recorded."
                : count + (count == 1 ? " entry was" : " entries were") + " recorded.";
    }

    /** What a verification showed, in a sentence or two. */
    public static String verified(IntegrityCheckResult book) {
        EventStoreEntry anchor = book.anchor();
        return "The book verifies: " + book.entries() + (book.entries() == 1 ? " entry and " : " entries and ")
                + ReportFormatters.count(book.files(), "stored file") + " are as they were written."
                + (anchor == null
                        ? ""
                        : " The hash is that of entry " + anchor.number()
                                + ", so nothing up to there has been rewritten.");
    }
}
