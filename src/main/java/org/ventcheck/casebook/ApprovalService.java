package org.ventcheck.casebook;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.check.Checker;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.RegisterReader;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Makes and takes back approvals and standing waivers, and takes back files. */
record ApprovalService(Transaction transaction) {
    /**
     * The entries of a register that the book has never had. One that was withdrawn stays so.
     *
     * @throws BadInputException with every fault of the file
     */
    List<Event.RegisterEntry> listNewEntries(InputFile register, Checker checker) {
        Set<Event> known = Stream.concat(
                        transaction.ledger.ever(Event.Approved.class).stream(),
                        transaction.ledger.ever(Event.StandingWaiver.class).stream())
                .map(EventEnvelope::event)
                .collect(Collectors.toCollection(HashSet::new));
        RegisterReader.read(register, checker.pack());
        return createEvents(register.tree(new Problems()), checker).stream()
                .filter(known::add)
                .toList();
    }

    /** The register's own words are kept, but for those that the book must read itself, which get one spelling. */
    private static List<Event.RegisterEntry> createEvents(Node root, Checker checker) {
        Set<String> types = RegisterReader.listSourceTypes(checker.pack());
        Set<String> findings = checker.pack().findingIdsInUse();
        return Stream.<Event.RegisterEntry>concat(
                        streamItems(root, "approvals")
                                .map(item -> new Event.Approved(readTerms(item, types, findings))),
                        streamItems(root, "waivers")
                                .map(item -> new Event.StandingWaiver(readTerms(item, types, findings))))
                .toList();
    }

    private static Stream<Node> streamItems(Node root, String list) {
        return MappingReader.items(root.under(list)).stream();
    }

    private static Map<String, String> readTerms(Node item, Set<String> types, Set<String> findings) {
        Problems ignoredProblems = new Problems();
        Map<String, String> terms = new TreeMap<>();
        for (Node.Entry entry : MappingReader.entries(item, ignoredProblems)) {
            String text = MappingReader.items(entry.value()).stream()
                    .map(each -> MappingReader.text(each, ignoredProblems))
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining("\n"));
            if (!text.isEmpty()) {
                terms.put(Names.fold(entry.key()), text);
            }
        }
        YearRange years = YearRange.read(new MappingReader(item, terms.keySet(), ignoredProblems), ignoredProblems);
        terms.computeIfPresent("from", (key, typed) -> String.valueOf(years.from()));
        terms.computeIfPresent("until", (key, typed) -> String.valueOf(years.until()));
        terms.computeIfPresent("type", (key, typed) -> Objects.requireNonNullElse(Names.match(typed, types), typed));
        terms.computeIfPresent(
                "finding", (key, typed) -> Objects.requireNonNullElse(Names.match(typed, findings), typed));
        return terms;
    }

    /** Grants an approval, given by a register's keys. */
    void approve(Map<String, String> terms, Checker checker) {
        Map<String, String> given = new TreeMap<>(terms);
        given.values().removeIf(String::isBlank);
        given.computeIfPresent("note", (key, note) -> Transaction.normalizeReason(note));
        Event.RegisterEntry approval;
        try {
            Node.Entry list = RegisterBuilder.createListEntry("approvals", List.of(given), 1);
            Node root = new Node.Mapping(List.of(list), list.location());
            RegisterReader.read(root, checker.pack());
            approval = createEvents(root, checker).get(0);
        } catch (BadInputException e) {
            throw new BadInputException(e.problems().stream()
                    .map(problem ->
                            new Problem(Location.wholeFile("the approval"), problem.message(), problem.remedy()))
                    .toList());
        }
        if (transaction.ledger.live(Event.Approved.class).stream()
                .anyMatch(each -> each.event().equals(approval))) {
            transaction.remarks.add("The book has this approval already.");
            return;
        }
        if (approval.firstYear() == approval.lastYear()) {
            transaction.requireOpen(approval.firstYear(), "the approval");
        }
        String facility = approval.terms().getOrDefault("facility", "");
        if (transaction.ledger.current(facility).isEmpty()) {
            transaction.remarks.add(
                    "The book has no file of the facility " + Names.quote(facility) + "; check its spelling.");
        }
        noteClosedYears(approval);
        transaction.applyChange(
                approval::holdsIn,
                () -> transaction.add(approval),
                (id, year) -> "with the approval " + approval.terms().get("ref"));
    }

    private void noteClosedYears(Event.RegisterEntry entry) {
        String years = transaction.ledger.closed().keySet().stream()
                .filter(entry::holdsIn)
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        if (!years.isEmpty()) {
            transaction.remarks.add("This changes nothing in a closed year: " + years + ".");
        }
    }

    /** Takes back every approval that has a reference. */
    void withdraw(String ref, @Nullable String facility, String reason) {
        List<EventEnvelope<Event.Approved>> all = transaction.ledger.live(Event.Approved.class);
        List<EventEnvelope<Event.Approved>> named = all.stream()
                .filter(each -> Names.fold(getTerm(each, "ref")).equals(Names.fold(ref)))
                .filter(each -> each.event().bearsOn(null, facility))
                .toList();
        if (named.isEmpty()) {
            List<String> references =
                    all.stream().map(each -> getTerm(each, "ref")).distinct().toList();
            throw new BadInputException(
                    ref,
                    "no approval in force has this reference" + (facility == null ? "" : " for this facility"),
                    all.isEmpty()
                            ? "to take back a file or a waiver, give its number in the log with --entry"
                            : Names.suggest(ref, references));
        }
        if (!named.stream().allMatch(each -> each.event().bearsOn(null, getTerm(named.get(0), "facility")))) {
            throw new BadInputException(ref, "several facilities have this reference", "name one with --facility");
        }
        named.forEach(each -> withdraw(each.number(), reason));
    }

    private static String getTerm(EventEnvelope<Event.Approved> approval, String key) {
        return approval.event().terms().getOrDefault(key, "");
    }

    /** Takes back a file, an approval or a standing waiver. */
    void withdraw(long number, String reason) {
        String where = "entry " + number;
        EventEnvelope<? extends Event> entry = transaction.ledger.getEntry(number);
        Event event = entry.event();
        IntPredicate years;
        if (event instanceof Event.RegisterEntry registered) {
            noteClosedYears(registered);
            years = registered::holdsIn;
        } else if (event instanceof Event.SubmissionReceived || event instanceof Event.ConflictSettled) {
            years = year -> Math.abs(year - ((Event.YearScoped) event).year()) <= 1;
        } else if (event instanceof Event.UnreadableFileReceived) {
            years = year -> false;
        } else {
            throw new BadInputException(
                    where,
                    "only a file, a settlement, an approval or a register's waiver can be withdrawn",
                    "put a decision right by deciding again, and a closing by reopening");
        }
        if (!transaction.ledger.holds(entry)) {
            transaction.remarks.add("Entry " + number + " has been withdrawn already.");
            return;
        }
        transaction.requireOpen(event.inYear(), where);
        Event.Withdrawn withdrawal =
                new Event.Withdrawn(number, event.facility(), event.inYear(), Transaction.normalizeReason(reason));
        transaction.applyChange(
                years, () -> transaction.add(withdrawal), (id, year) -> "with the withdrawal of entry " + number);
    }
}
