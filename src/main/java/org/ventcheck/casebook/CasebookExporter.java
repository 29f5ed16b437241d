package org.ventcheck.casebook;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.BiConsumer;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.version.VersionPolicy;

/**
 * Exports a casebook as plain files, each year as it was closed or as it stands.
 *
 * @param sink takes each file's path and bytes. The path has forward slashes and comes from the book, so it is untrusted
 */
record CasebookExporter(Ledger ledger, StoredPackRepository rules, BiConsumer<String, byte[]> sink) {
    void write() {
        for (int year : ledger.years()) {
            List<EventEnvelope<Event.SubmissionReceived>> current = ledger.current(year);
            for (EventEnvelope<Event.SubmissionReceived> file : ledger.ever(Event.SubmissionReceived.class, year)) {
                exportFiles(selectDirectory(file, current) + "/" + file.event().folder(), file.event());
            }
        }
        ledger.ever(Event.UnreadableFileReceived.class)
                .forEach(file -> exportFiles("unreadable/entry-" + file.number(), file.event()));
        ledger.ever(Event.DocumentReceived.class)
                .forEach(file -> exportFiles("documents/entry-" + file.number(), file.event()));
        exportRulesAndRegister("", ledger, ledger.years());
        NavigableMap<Integer, EventEnvelope<Event.YearClosed>> closed = ledger.closed();
        for (EventEnvelope<Event.YearClosed> closing : ledger.ever(Event.YearClosed.class)) {
            int year = closing.event().year();
            String directory =
                    "closed/" + year + (closing.equals(closed.get(year)) ? "" : "-entry-" + closing.number());
            exportFiles(directory, closing.event());
            exportRulesAndRegister(directory + "/", ledger.before(closing), List.of(year));
        }
    }

    /** A version goes under {@code replaced} only if {@code fleet}, which goes by revisions, takes it as that too. */
    private String selectDirectory(
            EventEnvelope<Event.SubmissionReceived> file, List<EventEnvelope<Event.SubmissionReceived>> current) {
        if (current.contains(file)) {
            return "submissions";
        } else if (!ledger.holds(file)) {
            return "withdrawn";
        }
        return current.stream()
                        .map(EventEnvelope::event)
                        .filter(file.event()::rivals)
                        .allMatch(later -> VersionPolicy.supersedes(
                                later.toVersion(), file.event().toVersion(), false))
                ? "replaced"
                : "overwritten";
    }

    /** The packs are read for what they name, and not run, so an export needs no trust. */
    private void exportRulesAndRegister(String directory, Ledger governing, List<Integer> years) {
        governing.rules().ifPresent(set -> {
            exportFiles(directory + "rules", set);
            sink.accept(
                    directory + RegisterBuilder.NAME,
                    new RegisterBuilder(governing, years, rules.packs(ledger.chain(), set))
                            .toYaml()
                            .getBytes(StandardCharsets.UTF_8));
        });
    }

    private void exportFiles(String directory, Event event) {
        event.storedFiles()
                .forEach((name, sha256) ->
                        sink.accept(directory + "/" + name, ledger.chain().file(sha256)));
    }
}
