package org.ventcheck.casebook.ledger;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.casebook.store.EventStore;
import org.ventcheck.casebook.store.EventStoreEntry;
import org.ventcheck.facility.Identity;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.InputFile;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.ReadingVersion;

/**
 * The book as it stood after some entry. Each question reads only the entries that bear on it, so the work on one year
 * does not grow with the others.
 */
public final class Ledger {
    private final EventStore store;
    private final long lastEntryNumber;
    private final ReadingVersion readingVersion;
    private final List<EventEnvelope<? extends Event>> added = new ArrayList<>();
    private @Nullable Set<Long> withdrawn;

    /** The book as it stands, with whatever is added through this. */
    public Ledger(EventStore store) {
        this(store, Long.MAX_VALUE, ReadingVersion.CURRENT);
    }

    private Ledger(EventStore store, long lastEntryNumber, ReadingVersion readingVersion) {
        this.store = store;
        this.lastEntryNumber = lastEntryNumber;
        this.readingVersion = readingVersion;
    }

    /** The book as it stood just before {@code closing}, with the reading version of that time. */
    public Ledger before(EventEnvelope<Event.YearClosed> closing) {
        return new Ledger(
                store,
                closing.number() - 1,
                Objects.requireNonNullElse(closing.event().reading(), ReadingVersion.V1));
    }

    /** The version that reads the files of {@code year}: that of its closing, also where a later year is compared with it. */
    public ReadingVersion getReadingVersion(int year) {
        return governing(year).readingVersion;
    }

    /** The stored files, and the entries with no limit. */
    public EventStore chain() {
        return store;
    }

    /** Opens a stored version. Its attachments are streamed from the book, until the transaction ends. */
    public InputFile openFile(Event.SubmissionReceived version) {
        version.file().attachments().values().forEach(store::verifyFile);
        return openFile(version, store::openFile);
    }

    /** Opens a stored version whose attachments {@code opener} gives by their hashes. No other file is read. */
    public InputFile openFile(Event.SubmissionReceived version, Function<String, InputStream> opener) {
        return new InputFile(version.path(), store.file(version.file().sha256()), (name, namedAt) -> {
            String sha256 = version.file().attachments().get(name);
            return sha256 == null ? Attachments.NONE.open(name, namedAt) : opener.apply(sha256);
        });
    }

    /** The last entry; none in an empty book. */
    public Optional<EventStoreEntry> head() {
        return lastEntryNumber == Long.MAX_VALUE ? store.last() : store.entry(lastEntryNumber);
    }

    /** Returns the number of the last entry, or 0 in an empty book. */
    public long getHeadNumber() {
        return head().map(EventStoreEntry::number).orElse(0L);
    }

    public String getHeadHash() {
        return head().map(EventStoreEntry::hash).orElse(EventStoreEntry.START);
    }

    public <E extends Event> EventEnvelope<E> add(E event, AuditStamp stamp) {
        String facility = event.facility();
        EventEnvelope<E> envelope = new EventEnvelope<>(
                store.append(
                        EventCodec.kind(event.getClass()),
                        event.inYear(),
                        facility == null ? null : Identity.key(facility),
                        EventCodec.body(event),
                        stamp),
                event);
        added.add(envelope);
        if (event instanceof Event.Withdrawn) {
            withdrawn = null;
        }
        return envelope;
    }

    /** What has been added through this ledger. */
    public List<EventEnvelope<? extends Event>> added() {
        return List.copyOf(added);
    }

    /** Returns the entry {@code number}, or throws {@link BadInputException} if there is none. */
    public EventEnvelope<? extends Event> getEntry(long number) {
        return read(store.entry(number)
                .orElseThrow(() -> new BadInputException(
                        "entry " + number, "there is no such entry", "take its number from the log")));
    }

    /** As {@link #getEntry}, for an entry that must be a version of a submission. */
    public Event.SubmissionReceived getVersion(long number) {
        if (getEntry(number).event() instanceof Event.SubmissionReceived version) {
            return version;
        }
        throw new BadInputException(
                "entry " + number, "this is no version of a submission", "take its number from the log");
    }

    public static EventEnvelope<? extends Event> read(EventStoreEntry entry) {
        return EventCodec.read(entry);
    }

    /** The entries of a kind that have not been withdrawn, the earliest first. */
    public <E extends Event> List<EventEnvelope<E>> live(Class<E> type) {
        return live(type, store.ofKind(EventCodec.kind(type)));
    }

    public <E extends Event> List<EventEnvelope<E>> live(Class<E> type, int year) {
        return live(type, store.ofYear(EventCodec.kind(type), year));
    }

    /** The entries of a kind, withdrawn or not. */
    public <E extends Event> List<EventEnvelope<E>> ever(Class<E> type) {
        return decodeEntries(type, store.ofKind(EventCodec.kind(type)));
    }

    public <E extends Event> List<EventEnvelope<E>> ever(Class<E> type, int year) {
        return decodeEntries(type, store.ofYear(EventCodec.kind(type), year));
    }

    private <E extends Event> List<EventEnvelope<E>> live(Class<E> type, List<EventStoreEntry> entries) {
        return decodeEntries(type, entries).stream().filter(this::holds).toList();
    }

    private <E extends Event> List<EventEnvelope<E>> decodeEntries(Class<E> type, List<EventStoreEntry> entries) {
        return entries.stream()
                .filter(entry -> entry.number() <= lastEntryNumber)
                .map(entry -> EventCodec.read(entry, type))
                .toList();
    }

    /** Whether an entry had been made, and not withdrawn. */
    public boolean holds(EventEnvelope<?> entry) {
        if (withdrawn == null) {
            withdrawn = ever(Event.Withdrawn.class).stream()
                    .map(each -> each.event().entry())
                    .collect(Collectors.toSet());
        }
        return entry.number() <= lastEntryNumber && !withdrawn.contains(entry.number());
    }

    /** The packs in force. */
    public Optional<Event.RulesSet> rules() {
        return live(Event.RulesSet.class).stream()
                .reduce((earlier, later) -> later)
                .map(EventEnvelope::event);
    }

    /** The years for which a submission has ever come, the earliest first. */
    public List<Integer> years() {
        return store.years(EventCodec.kind(Event.SubmissionReceived.class));
    }

    /** The latest year that has a submission; 0 if none has. */
    public int latestYear() {
        return years().stream()
                .sorted(Comparator.reverseOrder())
                .filter(year -> !current(year).isEmpty())
                .findFirst()
                .orElse(0);
    }

    /** The versions of a year that none supersedes, in the order of their names. */
    public List<EventEnvelope<Event.SubmissionReceived>> current(int year) {
        return filterCurrent(live(Event.SubmissionReceived.class, year));
    }

    /** The versions that count for a facility, in all years. */
    public List<EventEnvelope<Event.SubmissionReceived>> current(String facility) {
        return filterCurrent(live(
                Event.SubmissionReceived.class,
                store.ofFacility(EventCodec.kind(Event.SubmissionReceived.class), Identity.key(facility))));
    }

    public Supersessions getSupersessions() {
        return new Supersessions(live(Event.ConflictSettled.class));
    }

    private List<EventEnvelope<Event.SubmissionReceived>> filterCurrent(
            List<EventEnvelope<Event.SubmissionReceived>> versions) {
        Supersessions recorded = getSupersessions();
        return versions.stream()
                .collect(Collectors.groupingBy(each -> Identity.key(each.event().facility())))
                .values()
                .stream()
                .flatMap(group -> group.stream()
                        .filter(each -> group.stream().noneMatch(other -> recorded.supersedes(other, each))))
                .sorted(Comparator.comparing(each -> each.event().path()))
                .toList();
    }

    /** Returns the current versions of {@code year} that conflict with another operator's, one list for each facility. */
    public List<List<EventEnvelope<Event.SubmissionReceived>>> findConflicts(int year) {
        return current(year).stream()
                .collect(Collectors.groupingBy(
                        each -> Identity.key(each.event().facility()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> group.stream()
                        .filter(each ->
                                group.stream().anyMatch(other -> each.event().conflictsWith(other.event())))
                        .toList())
                .filter(group -> !group.isEmpty())
                .toList();
    }

    /** The unreadable files of a year, or of no known year, that no readable one supersedes. */
    public List<EventEnvelope<Event.UnreadableFileReceived>> unreadable(IntPredicate years) {
        return live(Event.UnreadableFileReceived.class).stream()
                .filter(file -> {
                    Integer year = file.event().year();
                    return (year == null || years.test(year)) && !isSuperseded(file);
                })
                .toList();
    }

    private boolean isSuperseded(EventEnvelope<Event.UnreadableFileReceived> file) {
        Integer year = file.event().year();
        return Stream.concat(
                        live(Event.DocumentReceived.class).stream(),
                        (year == null
                                        ? live(Event.SubmissionReceived.class)
                                        : live(Event.SubmissionReceived.class, year))
                                .stream())
                .anyMatch(each -> Supersessions.supersedesUnreadable(each, file));
    }

    /** What has happened to each finding of a year, by its key, the earliest first. */
    public Map<String, List<EventEnvelope<Event.FindingStateChanged>>> histories(int year) {
        return live(Event.FindingStateChanged.class, year).stream()
                .collect(Collectors.groupingBy(step -> step.event().key(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The closing of each year that is closed. */
    public NavigableMap<Integer, EventEnvelope<Event.YearClosed>> closed() {
        NavigableMap<Integer, EventEnvelope<Event.YearClosed>> closed = new TreeMap<>();
        live(Event.YearClosed.class)
                .forEach(closing -> closed.put(closing.event().year(), closing));
        for (EventEnvelope<Event.YearReopened> reopening : live(Event.YearReopened.class)) {
            closed.computeIfPresent(
                    reopening.event().year(),
                    (year, closing) -> closing.number() > reopening.number() ? closing : null);
        }
        return closed;
    }

    /** The book as a year is judged by it: as it stood at the closing, or as it stands if the year is open. */
    public Ledger governing(int year) {
        EventEnvelope<Event.YearClosed> closing = closed().get(year);
        return closing == null ? this : before(closing);
    }
}
