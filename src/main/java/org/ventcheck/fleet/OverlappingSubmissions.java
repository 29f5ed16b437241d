package org.ventcheck.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.version.SubmissionVersion;
import org.ventcheck.version.VersionPolicy;

/**
 * Applies {@link VersionPolicy} to the readable files of one facility and year. A file is current unless another
 * supersedes it. Of current files that report the same submission only one is counted, so that no tonne is summed twice.
 */
@SuppressWarnings("ReferenceEquality") // two uploads may be equal in name and content, and only one counts
public final class OverlappingSubmissions<T> {
    private final IdentityHashMap<T, SubmissionVersion> versions = new IdentityHashMap<>();
    private final IdentityHashMap<T, T> successors = new IdentityHashMap<>();
    private final List<T> ordered;
    private final List<T> current = new ArrayList<>(1);
    private final List<T> counted = new ArrayList<>(1);

    /** Resolves files that have no order of arrival. {@code tiebreak} puts the preferred file of a revision first. */
    public OverlappingSubmissions(List<T> files, Function<T, SubmissionVersion> toVersion, Comparator<T> tiebreak) {
        this(files, toVersion, tiebreak, null);
    }

    /** Resolves files by {@code recorded}, which tests whether its first argument supersedes the second, if not null. */
    OverlappingSubmissions(
            List<T> files,
            Function<T, SubmissionVersion> toVersion,
            Comparator<T> tiebreak,
            @Nullable BiPredicate<T, T> recorded) {
        files.forEach(file -> versions.put(file, toVersion.apply(file)));
        BiPredicate<T, T> supersedes = Objects.requireNonNullElse(
                recorded, (first, second) -> VersionPolicy.supersedes(getVersion(first), getVersion(second), false));
        ordered = files.stream()
                .sorted(Comparator.<T>comparingInt(file -> -getVersion(file).revision())
                        .thenComparing(tiebreak))
                .toList();
        for (T file : ordered) {
            if (ordered.stream().noneMatch(other -> supersedes.test(other, file))) {
                current.add(file);
                if (counted.stream().noneMatch(other -> overlaps(file, other))) {
                    counted.add(file);
                }
            }
        }
        for (T file : ordered) {
            Stream.of(counted, current, ordered)
                    .flatMap(List::stream)
                    .filter(other -> supersedes.test(other, file))
                    .findFirst()
                    .ifPresent(successor -> successors.put(file, successor));
        }
    }

    private SubmissionVersion getVersion(T file) {
        return Objects.requireNonNull(versions.get(file));
    }

    private boolean overlaps(T first, T second) {
        return VersionPolicy.isSameSubmission(getVersion(first), getVersion(second));
    }

    /** Every file, the highest revision first. */
    public List<T> all() {
        return ordered;
    }

    /** The files that enter the totals. No two of them have a field in common. */
    public List<T> counted() {
        return counted;
    }

    public boolean isSuperseded(T file) {
        return successors.containsKey(file);
    }

    /** Returns the file that supersedes {@code file}, or else the one that is counted for it, which may be itself. */
    public T counting(T file) {
        return successors.containsKey(file)
                ? successors.get(file)
                : counted.stream()
                        .filter(other -> overlaps(file, other))
                        .findFirst()
                        .orElseThrow();
    }

    /** Returns the other current files of the submission that have the same revision. */
    List<T> findDuplicates(T file) {
        return current.stream()
                .filter(other -> other != file
                        && getVersion(other).revision() == getVersion(file).revision()
                        && overlaps(file, other))
                .toList();
    }

    /** Returns the current files of the submission that name another operator. */
    List<T> findConflicts(T file) {
        return current.stream()
                .filter(other -> VersionPolicy.isConflict(getVersion(file), getVersion(other)))
                .toList();
    }
}
