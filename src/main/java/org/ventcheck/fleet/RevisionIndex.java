package org.ventcheck.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.facility.Identity;
import org.ventcheck.facts.fleet.Concern;
import org.ventcheck.facts.fleet.Filing;
import org.ventcheck.pack.TiebreakPolicy;
import org.ventcheck.problem.Names;
import org.ventcheck.version.SubmissionVersion;

/** Sorts a fleet's submissions by facility and year, and settles which count and what each is compared with. */
@SuppressWarnings("ReferenceEquality") // two uploads may be equal in name and content, and only one counts
final class RevisionIndex {
    /** A finding names no more of a file's duplicates or conflicts than this. */
    private static final int MAX_NAMED_FILES = 5;

    private final Map<String, NavigableMap<Integer, OverlappingSubmissions<Assessment>>> facilities = new HashMap<>();
    private final int latestYear;

    /**
     * Some files that count, taken as one, and what they are compared with. The findings go on the first of them.
     *
     * @param earlier the earliest first
     */
    record ComparisonGroup(Assessment now, List<Assessment> earlier) {
        /** The year before; null if it is not there. */
        @Nullable
        Assessment before() {
            Assessment last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
            return last != null && last.year() == now.year() - 1 ? last : null;
        }
    }

    /** Takes the supersessions that a casebook has recorded, or null to derive them from the files. */
    RevisionIndex(List<Assessment> files, @Nullable BiPredicate<Assessment, Assessment> recorded) {
        latestYear = files.stream().mapToInt(Assessment::year).max().orElse(0);
        files.stream()
                .collect(Collectors.groupingBy(
                        file -> Map.entry(Identity.key(file.facility().id()), file.year())))
                .forEach((key, rivals) -> facilities
                        .computeIfAbsent(key.getKey(), id -> new TreeMap<>())
                        .put(key.getValue(), resolve(rivals, recorded)));
    }

    private static OverlappingSubmissions<Assessment> resolve(
            List<Assessment> files, @Nullable BiPredicate<Assessment, Assessment> recorded) {
        return new OverlappingSubmissions<>(
                files,
                file -> SubmissionVersion.of(file.facility(), file.year(), file.revision()),
                TiebreakPolicy.of(files.get(0).edition())
                        .order(file -> file.tonnes().total(), Assessment::file),
                recorded);
    }

    boolean has(String facility) {
        return facilities.containsKey(Identity.key(facility));
    }

    /** Each facility's year, with the files that count taken as one. */
    List<Assessment> counted() {
        return facilities.values().stream()
                .flatMap(years -> years.values().stream())
                .map(rivals -> SummaryMerger.joined(rivals.counted()))
                .toList();
    }

    /** The submission that counts in this one's place, which may be itself. */
    Assessment counting(Assessment file) {
        return getRivals(file).counting(file);
    }

    /** The files that count for this one's facility and year. */
    List<Assessment> siblings(Assessment file) {
        return getRivals(file).counted();
    }

    /** A file that counts, beside the lower revisions of its fields. */
    ComparisonGroup withReplaced(Assessment file) {
        if (getRivals(file).all().size() == 1) {
            return new ComparisonGroup(file, List.of());
        }
        List<Assessment> comparable = getRivals(file).all().stream()
                // The earlier versions of an uncounted file are another operator's, and no baseline for this one.
                .filter(each -> isReplaced(each) ? !isUncounted(counting(each)) : !isUncounted(each))
                .toList();
        Map<Boolean, List<Assessment>> linked =
                findLinked(file, comparable).stream().collect(Collectors.partitioningBy(this::isReplaced));
        List<Assessment> now = linked.getOrDefault(false, List.of());
        List<Assessment> replaced = new ArrayList<>(linked.getOrDefault(true, List.of()));
        if (now.get(0) != file || replaced.isEmpty()) {
            return new ComparisonGroup(file, List.of());
        }
        List<Assessment> together = resolve(replaced, null).counted();
        if (together.size() > 1) {
            replaced.add(SummaryMerger.joined(together));
        }
        return new ComparisonGroup(SummaryMerger.joined(now), replaced);
    }

    boolean isReplaced(Assessment file) {
        return getRivals(file).isSuperseded(file);
    }

    private boolean isUncounted(Assessment file) {
        return !isReplaced(file) && counting(file) != file;
    }

    /** Returns the {@code files} that share a field with {@code start}, directly or through each other. */
    private static List<Assessment> findLinked(Assessment start, List<Assessment> files) {
        List<Assessment> queue = new ArrayList<>(List.of(start));
        Set<Assessment> linked = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int index = 0; index < queue.size(); index++) {
            for (Assessment file : files) {
                if (!linked.contains(file)
                        && file.fields().meets(queue.get(index).fields())) {
                    linked.add(file);
                    queue.add(file);
                }
            }
        }
        return files.stream().filter(linked::contains).toList();
    }

    /** A file that counts, beside its fields' earlier years. */
    ComparisonGroup withEarlierYears(Assessment file) {
        List<Assessment> now = List.of(file);
        List<Assessment> earlier = new ArrayList<>();
        for (OverlappingSubmissions<Assessment> earlierFiles :
                getYears(file).headMap(file.year(), false).descendingMap().values()) {
            Map<Boolean, List<Assessment>> matched = matchFiles(file, earlierFiles.counted()).stream()
                    .collect(Collectors.partitioningBy(each -> each.year() == file.year()));
            List<Assessment> own = matched.getOrDefault(true, List.of());
            List<Assessment> past = matched.getOrDefault(false, List.of());
            // The nearest year settles which files are taken together. One that would take others is left out.
            if (!past.isEmpty() && (earlier.isEmpty() || own.equals(now))) {
                now = own;
                earlier.add(0, SummaryMerger.joined(past));
            }
        }
        return now.get(0) == file
                ? new ComparisonGroup(SummaryMerger.joined(now), earlier)
                : new ComparisonGroup(file, List.of());
    }

    /**
     * The files of two years that belong with one. Where an operator's fields have only come and gone, those are set beside
     * each other, so that a new name for a field escapes no comparison.
     */
    private List<Assessment> matchFiles(Assessment file, List<Assessment> earlierFiles) {
        List<Assessment> now = siblings(file);
        List<Assessment> both =
                Stream.concat(now.stream(), earlierFiles.stream()).toList();
        if (earlierFiles.stream().anyMatch(each -> each.fields().meets(file.fields()))) {
            return findLinked(file, both);
        }
        return both.stream()
                .filter(each -> foldOperator(each).equals(foldOperator(file))
                        && (each.year() == file.year() ? earlierFiles : now)
                                .stream().noneMatch(other -> other.fields().meets(each.fields())))
                .toList();
    }

    private static String foldOperator(Assessment file) {
        return Names.fold(Objects.requireNonNullElse(file.facility().operator(), ""));
    }

    /** The files that count for the facility in the year before this one's. */
    List<Assessment> yearBefore(Assessment file) {
        OverlappingSubmissions<Assessment> earlierFiles = getYears(file).get(file.year() - 1);
        return earlierFiles == null ? List.of() : earlierFiles.counted();
    }

    /** Creates the fact for {@code file}. The last two parameters are passed on to {@link Filing}. */
    Filing createFiling(Assessment file, List<Concern> ownConcerns, Map<String, Double> standIns) {
        return new Filing(
                file.facility().id(),
                file.facility().location(),
                file.year(),
                file.revision(),
                getRivals(file).findDuplicates(file).stream()
                        .limit(MAX_NAMED_FILES)
                        .map(Assessment::file)
                        .toList(),
                getRivals(file).findConflicts(file).stream()
                        .limit(MAX_NAMED_FILES)
                        .map(other -> other.file() + " (" + other.facility().operator() + ")")
                        .toList(),
                counting(file) == file,
                Objects.requireNonNullElse(getYears(file).lowerKey(file.year()), 0),
                getYears(file).lastKey() > file.year(),
                latestYear,
                ownConcerns,
                standIns);
    }

    private NavigableMap<Integer, OverlappingSubmissions<Assessment>> getYears(Assessment file) {
        return Objects.requireNonNull(
                facilities.get(Identity.key(file.facility().id())));
    }

    private OverlappingSubmissions<Assessment> getRivals(Assessment file) {
        return Objects.requireNonNull(getYears(file).get(file.year()));
    }
}
