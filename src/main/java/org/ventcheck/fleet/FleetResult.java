package org.ventcheck.fleet;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.facility.Identity;
import org.ventcheck.facility.Waiver;
import org.ventcheck.pack.Severity;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;

/**
 * What the rules made of many facilities and years.
 *
 * @param entries in the order of the files, without those that were replaced
 * @param queue the entries that an error or a warning stands against, the first to open first
 * @param years the earliest first
 * @param strayWaivers the register's waivers that hold in one of those years, for a facility with no file here
 * @param fired the names of the rules that fired on any file
 */
public record FleetResult(
        AssessmentContext basis,
        List<Assessment> entries,
        List<SupersededSubmission> replaced,
        List<UnreadableFile> unreadable,
        List<Assessment> queue,
        List<RollUp> years,
        List<Waiver> strayWaivers,
        Set<String> fired) {
    /** Counts each of {@code unreadable} against its year, or against every year if its year is unknown. */
    public FleetResult {
        Map<Integer, Long> countsByYear =
                unreadable.stream().collect(Collectors.groupingBy(UnreadableFile::year, Collectors.counting()));
        years = years.stream()
                .map(year -> year.withUnreadable(
                        countsByYear.getOrDefault(year.year(), 0L) + countsByYear.getOrDefault(0, 0L)))
                .toList();
    }

    /** A submission that a higher revision replaces. It is in no figure, and its findings do not count. */
    public record SupersededSubmission(Assessment assessment, String by) {}

    /** Whether a finding stands against any entry, under any pack, at the given severity or a graver one. */
    public boolean hasFindingAt(Severity least) {
        return entries.stream().anyMatch(entry -> entry.anyPackHasFindingAt(least));
    }

    /** How many different facilities there are. */
    public long facilities() {
        return entries.stream()
                .map(entry -> Identity.key(entry.facility().id()))
                .distinct()
                .count();
    }

    /** How many findings are waived. */
    public long waived() {
        return entries.stream()
                .flatMap(entry -> entry.findingsOfAllPacks().stream())
                .filter(FindingResult::waived)
                .count();
    }

    /**
     * The submission that counts for a facility and year.
     *
     * @param facility null for the only one
     * @param year null for its latest
     * @param field null for the only file, unless the facility has one for each field
     * @throws BadInputException if there is no such submission, or the facility must be named
     */
    public Assessment entry(@Nullable String facility, @Nullable Integer year, @Nullable String field) {
        TreeMap<String, List<Assessment>> byFacility = entries.stream()
                .filter(entry -> entry.fleet().counted())
                .collect(Collectors.groupingBy(
                        entry -> Identity.key(entry.facility().id()), TreeMap::new, Collectors.toList()));
        if (facility == null && byFacility.size() != 1) {
            String example = byFacility.isEmpty() ? "my-facility" : byFacility.firstKey();
            throw new BadInputException(
                    "--facility",
                    "the files hold " + byFacility.size() + " facilities",
                    "name one, such as " + example);
        }
        String id = facility == null ? byFacility.firstKey() : Identity.key(facility);
        List<Assessment> allYears = byFacility.get(id);
        if (allYears == null) {
            throw new BadInputException(
                    "--facility",
                    "no readable file is of the facility " + Names.quote(id),
                    Names.suggest(id, byFacility.keySet()));
        }
        List<Integer> filedYears =
                allYears.stream().map(Assessment::year).distinct().sorted().toList();
        int latest = forField(allYears, field).stream()
                .mapToInt(Assessment::year)
                .max()
                .orElse(Collections.max(filedYears));
        List<Assessment> files = allYears.stream()
                .filter(entry -> entry.year() == (year == null ? latest : year))
                .toList();
        if (files.isEmpty()) {
            String choices = filedYears.stream().map(String::valueOf).collect(Collectors.joining(", "));
            throw new BadInputException(
                    "--year", Names.quote(id) + " has no readable file for " + year, "write one of: " + choices);
        }
        List<Assessment> chosen = forField(files, field);
        if (chosen.size() != 1) {
            List<String> fields = files.stream()
                    .flatMap(entry -> entry.fields().names().stream())
                    .toList();
            throw new BadInputException(
                    "--field",
                    Names.quote(id) + " has "
                            + (field == null ? files.size() + " files" : "no file for the field " + Names.quote(field))
                            + " in " + files.get(0).year(),
                    fields.isEmpty() ? "leave out --field" : "write one of: " + String.join(", ", fields));
        }
        return chosen.get(0);
    }

    private static List<Assessment> forField(List<Assessment> files, @Nullable String field) {
        return files.stream()
                .filter(entry -> field == null || entry.fields().has(field))
                .toList();
    }

    /** Streams {@code entries}, followed by the unreadable files. */
    public Stream<FileResult> streamFiles() {
        return Stream.concat(entries.stream(), unreadable.stream());
    }

    /** Every entry: the queue in its order, then the rest in the order of the files. */
    public List<Assessment> ranked() {
        Set<Assessment> queued = Collections.newSetFromMap(new IdentityHashMap<>());
        queued.addAll(queue);
        return Stream.concat(queue.stream(), entries.stream().filter(entry -> !queued.contains(entry)))
                .toList();
    }
}
