package org.ventcheck.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.Casebook;
import org.ventcheck.casebook.CasebookStatus;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.casebook.store.EventStoreEntry;
import org.ventcheck.diff.SubmissionDiff;
import org.ventcheck.io.OutputFile;
import org.ventcheck.report.casebook.LogReport;
import org.ventcheck.report.casebook.letters.Letter;
import org.ventcheck.report.casebook.letters.LetterMetadata;
import org.ventcheck.report.diff.DiffReport;
import org.ventcheck.report.html.Templates;

/** Fills the casebook's templates. The page's address selects the view. */
final class CasebookViews {
    private static final int MAX_LOG_ENTRIES = 500;

    private final Casebook book;
    private volatile @Nullable CasebookStatus latest;

    private record View(String html, long seen, String login, String today) {}

    CasebookViews(Casebook book) {
        this.book = book;
    }

    /** A year's status. The last one is cached until the book or the day changes, as most views need it. */
    CasebookStatus getStatus(int year) {
        CasebookStatus cached = latest;
        if (cached != null
                && cached.years().equals(List.of(year))
                && cached.today().equals(AuditStamp.today())
                && book.read(ledger -> ledger.head().map(EventStoreEntry::hash)).equals(Optional.of(cached.head()))) {
            return cached;
        }
        CasebookStatus status = book.status(year, null, AuditStamp.today());
        latest = status;
        return status;
    }

    void show(Context context) throws IOException {
        List<Integer> years = book.isStarted() ? book.read(Ledger::years) : List.of();
        String view = Http.getQuery(context, "view", "board");
        if (years.isEmpty()) {
            context.json(
                    render("start", Map.of("book", String.valueOf(book.path().getFileName())), 0));
            return;
        }
        int year = CasebookForm.parseNumber(
                Http.getQuery(context, "year", String.valueOf(years.get(years.size() - 1))), "year");
        CasebookViewModel page = new CasebookViewModel(view, years, getStatus(year));
        Map<String, Object> values = new HashMap<>(
                switch (view) {
                    case "board", "close" -> Map.of();
                    case "finding" -> loadFinding(page.status(), Http.getQuery(context, "key"));
                    case "facility" -> loadVersions(year, Http.getQuery(context, "id"));
                    case "diff" -> Map.of("diff", compareVersions(context));
                    case "letters" ->
                        Map.of(
                                "letters",
                                Letter.of(
                                        page.status(),
                                        new LetterMetadata("", page.status().today(), null, null)));
                    case "approvals" -> Map.of("entries", book.read(CasebookViews::listRegistered));
                    case "log" -> Map.of("cells", LogReport.brief().of(listLatestEntries(year)));
                    default -> throw HttpErrors.notFound();
                });
        values.put("page", page);
        context.json(render(
                values.containsKey("history") ? "corrected" : view,
                values,
                page.status().entries()));
    }

    private static View render(String view, Map<String, Object> values, long seen) throws IOException {
        byte[] html = OutputFile.bytes(out -> Templates.render("web/casebook/" + view + ".jte", values, out));
        String login = System.getProperty("user.name", "");
        String today = AuditStamp.today().toString();
        return new View(new String(html, StandardCharsets.UTF_8), seen, login, today);
    }

    /** A finding with its file's result, or else the history of a finding that has been corrected. */
    private Map<String, Object> loadFinding(CasebookStatus status, String key) {
        Optional<FindingCase> point =
                status.findings().filter(each -> each.key().equals(key)).findFirst();
        if (point.isPresent()) {
            Casebook.LoadedVersion stored = book.check(point.get().receipt().number());
            return Map.of("point", point.get(), "result", stored.checker().check(stored.file()));
        }
        return status.corrected().stream()
                .filter(history -> history.get(0).event().key().equals(key))
                .findFirst()
                .map(history -> Map.<String, Object>of("history", history))
                .orElseThrow(() -> HttpErrors.create(404, "no finding has this key", "go to the board"));
    }

    private Map<String, Object> loadVersions(int year, String id) {
        UnaryOperator<List<EventEnvelope<Event.SubmissionReceived>>> ofFacility = files ->
                files.stream().filter(file -> file.event().bearsOn(null, id)).toList();
        var versions = ofFacility.apply(book.read(ledger -> ledger.live(Event.SubmissionReceived.class, year)));
        if (versions.isEmpty()) {
            throw HttpErrors.create(404, "the book has no file of this facility for " + year, "go to the board");
        }
        return Map.of(
                "versions", versions, "yearBefore", ofFacility.apply(book.read(ledger -> ledger.current(year - 1))));
    }

    private DiffReport compareVersions(Context context) {
        Casebook.LoadedVersion newer =
                book.check(CasebookForm.parseNumber(Http.getQuery(context, "new"), "new version"));
        Casebook.LoadedVersion older =
                book.check(CasebookForm.parseNumber(Http.getQuery(context, "old"), "old version"));
        return new DiffReport(SubmissionDiff.of(older.file(), newer.file(), newer.checker()));
    }

    private static List<?> listRegistered(Ledger ledger) {
        return Stream.concat(
                        ledger.live(Event.Approved.class).stream(), ledger.live(Event.StandingWaiver.class).stream())
                .toList();
    }

    /** Newest first, without the entries of other years. */
    private List<EventEnvelope<? extends Event>> listLatestEntries(int year) {
        List<EventEnvelope<? extends Event>> entries = new ArrayList<>(book.log());
        entries.removeIf(entry ->
                !Objects.requireNonNullElse(entry.event().inYear(), year).equals(year));
        Collections.reverse(entries);
        return entries.subList(0, Math.min(entries.size(), MAX_LOG_ENTRIES));
    }
}
