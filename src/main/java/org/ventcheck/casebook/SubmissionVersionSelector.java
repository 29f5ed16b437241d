package org.ventcheck.casebook;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.ledger.Supersessions;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.facility.Identity;

/** The versions that it takes to judge some years: their own, replaced or not, and those that rules set them beside. */
final class SubmissionVersionSelector {
    private final Ledger ledger;
    private final Supersessions recorded;
    private final Map<String, EventEnvelope<Event.SubmissionReceived>> byPath = new TreeMap<>();
    private final Set<String> supersededPaths = new HashSet<>();
    private final Set<Integer> wholeYears = new HashSet<>();

    SubmissionVersionSelector(Ledger ledger, Set<Integer> years, int yearsBack) {
        this.ledger = ledger;
        this.recorded = ledger.getSupersessions();
        List<EventEnvelope<Event.StandingWaiver>> waivers = ledger.live(Event.StandingWaiver.class);
        boolean gaps = false;
        for (int year : years) {
            IntStream.rangeClosed(year - yearsBack, year).forEach(this::addYear);
            addReplaced(year);
            addLastBeforeAGap(year);
            gaps |= addEndsOfGaps(year);
            waivers.stream()
                    .map(EventEnvelope::event)
                    .filter(waiver -> waiver.holdsIn(year) && waiver.firstYear() < year - yearsBack)
                    .forEach(waiver -> ledger.current(Objects.requireNonNull(waiver.facility())).stream()
                            .filter(file -> file.event().year() < year
                                    && waiver.holdsIn(file.event().year()))
                            .forEach(this::add));
        }
        // A file is noted if its facility has none for the fleet's latest year, which must then be the book's latest.
        int latest = ledger.latestYear();
        if (gaps || years.size() > 1 || years.contains(latest - 1)) {
            addYear(latest);
        }
    }

    private void addYear(int year) {
        if (wholeYears.add(year)) {
            ledger.current(year).forEach(this::add);
        }
    }

    private void add(EventEnvelope<Event.SubmissionReceived> file) {
        byPath.put(file.event().path(), file);
    }

    private void addReplaced(int year) {
        List<EventEnvelope<Event.SubmissionReceived>> current = ledger.current(year);
        for (EventEnvelope<Event.SubmissionReceived> file : ledger.live(Event.SubmissionReceived.class, year)) {
            if (current.stream().anyMatch(each -> recorded.supersedes(each, file))) {
                add(file);
                supersededPaths.add(file.event().path());
            }
        }
    }

    private Set<String> listFacilities(int year) {
        return byPath.values().stream()
                .filter(file -> file.event().year() == year)
                .map(file -> Identity.key(file.event().facility()))
                .collect(Collectors.toSet());
    }

    private NavigableMap<Integer, List<EventEnvelope<Event.SubmissionReceived>>> groupByYear(String facility) {
        return ledger.current(facility).stream()
                .collect(Collectors.groupingBy(file -> file.event().year(), TreeMap::new, Collectors.toList()));
    }

    private void addLastBeforeAGap(int year) {
        Set<String> previousFacilities = listFacilities(year - 1);
        listFacilities(year).stream()
                .filter(facility -> !previousFacilities.contains(facility))
                .flatMap(facility -> Stream.ofNullable(groupByYear(facility).lowerEntry(year)))
                .forEach(last -> last.getValue().forEach(this::add));
    }

    /**
     * A facility that is absent from a year and the one before is missed only if it files again. The year of its last file
     * is read whole, for the decisions that may say that it has closed.
     *
     * @return whether there is such a facility
     */
    private boolean addEndsOfGaps(int year) {
        Set<String> seen = new HashSet<>(listFacilities(year));
        seen.addAll(listFacilities(year - 1));
        List<NavigableMap<Integer, List<EventEnvelope<Event.SubmissionReceived>>>> gaps = ledger.years().stream()
                .filter(later -> later > year)
                .flatMap(later -> ledger.current(later).stream())
                .map(file -> file.event().facility())
                .filter(facility -> seen.add(Identity.key(facility)))
                .map(this::groupByYear)
                .filter(filesByYear -> filesByYear.firstKey() < year)
                .toList();
        for (NavigableMap<Integer, List<EventEnvelope<Event.SubmissionReceived>>> filesByYear : gaps) {
            addYear(filesByYear.lowerKey(year));
            filesByYear.higherEntry(year).getValue().forEach(this::add);
        }
        return !gaps.isEmpty();
    }

    List<EventEnvelope<Event.SubmissionReceived>> files() {
        return List.copyOf(byPath.values());
    }

    /** The years that are read whole. */
    Set<Integer> years() {
        return wholeYears;
    }

    /** The version that a report names so. */
    EventEnvelope<Event.SubmissionReceived> receipt(String name) {
        return Objects.requireNonNull(byPath.get(name), name);
    }

    boolean supersedes(String candidatePath, String otherPath) {
        return recorded.supersedes(receipt(candidatePath), receipt(otherPath));
    }

    /** Drops each superseded version that is unreadable or whose successor is, as it would otherwise come to count. */
    List<FileOutcome> dropOrphans(List<FileOutcome> outcomes) {
        List<String> unreadable = outcomes.stream()
                .filter(file -> file instanceof UnreadableFile && !supersededPaths.contains(file.file()))
                .map(FileOutcome::file)
                .toList();
        return outcomes.stream()
                .filter(file -> !(file instanceof UnreadableFile && supersededPaths.contains(file.file())))
                .filter(file -> unreadable.stream().noneMatch(path -> supersedes(path, file.file())))
                .toList();
    }
}
