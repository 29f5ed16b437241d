package org.ventcheck.authoring.impact;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.facility.FieldShares;
import org.ventcheck.fleet.OverlappingSubmissions;
import org.ventcheck.input.InputFile;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.Term;
import org.ventcheck.pack.TiebreakPolicy;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/** Checks the same files under two packs. Any thread may {@code compare}; one thread gathers with {@code add}. */
public final class ImpactAnalyzer {
    private final Checker before;
    private final Checker after;
    private final @Nullable Integer asYear;

    /** Reads for the pack in force, and knows the sections of the proposal's duties, which files may have already. */
    private final Pack reading;

    private final Map<String, List<VersionCandidate>> byFacilityAndYear = new LinkedHashMap<>();
    private final List<UnreadableFile> unreadable = new ArrayList<>();

    /** One file's outcome: its comparison, or why neither pack can read it. */
    public record FileComparison(
            @Nullable VersionCandidate rival, @Nullable UnreadableFile unreadable) {}

    /** One of the files for a facility and year, with a way to have it again. */
    public record VersionCandidate(FacilityImpact impact, Supplier<InputFile> file) {}

    /**
     * Starts a study.
     *
     * @param asYear the year whose rules both packs apply to every file; null for each file's own
     * @throws BadInputException if a pack does not cover that year
     */
    public ImpactAnalyzer(Checker before, Checker after, @Nullable Integer asYear) {
        if (asYear != null) {
            before.pack().requireYear(asYear, "--as-year");
            after.pack().requireYear(asYear, "--as-year");
        }
        this.before = before;
        this.after = after;
        this.asYear = asYear;
        this.reading = before.pack()
                .alongside(Stream.concat(before.pack().further().stream(), after.pack().further().stream())
                        .toList());
    }

    /**
     * What a proposal is held against unless the user names another: the pack that it extends, if that is of its kind.
     * A new pack of duties is held against the method alone, which reads past the new sections.
     */
    public static Checker baseline(Checker proposed) {
        Pack method = proposed.pack().alone();
        if (proposed.pack().further().isEmpty()) {
            return new Checker(
                    method.parent().filter(parent -> parent.is(PackKind.METHOD)).orElseGet(() -> Checker.pack(null)));
        }
        Optional<Pack> parent = proposed.pack().further().get(0).parent().filter(each -> each.is(PackKind.DUTIES));
        return new Checker(method).with(parent.stream().toList());
    }

    public FileComparison compare(Path file) {
        try {
            return compare(() -> InputFile.read(file));
        } catch (BadInputException e) {
            return new FileComparison(null, new UnreadableFile(Location.nameOf(file), e.problems()));
        }
    }

    public FileComparison compare(InputFile file) {
        return compare(() -> file);
    }

    private FileComparison compare(Supplier<InputFile> again) {
        InputFile file = again.get();
        FileResult was = before.check(file, asYear, reading);
        FileResult is = after.check(file, asYear, after.pack());
        return was instanceof UnreadableFile && is instanceof UnreadableFile neither
                ? new FileComparison(null, neither)
                : new FileComparison(
                        new VersionCandidate(
                                FacilityComparison.of(was, is, after.pack().id()), again),
                        null);
    }

    public void add(FileComparison compared) {
        Optional.ofNullable(compared.rival())
                .ifPresent(rival -> byFacilityAndYear
                        .computeIfAbsent(rival.impact().key(), key -> new ArrayList<>(1))
                        .add(rival));
        Optional.ofNullable(compared.unreadable()).ifPresent(unreadable::add);
    }

    public ImpactResult result() {
        List<FacilityImpact> facilities = new ArrayList<>();
        List<String> superseded = new ArrayList<>();
        List<String> duplicates = new ArrayList<>();
        for (List<VersionCandidate> rivals : byFacilityAndYear.values()) {
            OverlappingSubmissions<VersionCandidate> was = settled(rivals, before, EmissionDelta::before);
            OverlappingSubmissions<VersionCandidate> is = settled(rivals, after, EmissionDelta::after);
            Set<VersionCandidate> used = new HashSet<>();
            for (VersionCandidate first : was.counted()) {
                // Where the packs count different files for the same fields, the change is from the one to the other.
                VersionCandidate second = is.counting(first);
                FieldShares fields = second.impact().fields();
                boolean crossed = !second.equals(first)
                        && first.impact().problems().isEmpty()
                        && second.impact().problems().isEmpty()
                        && was.counted().stream()
                                .allMatch(each -> each.equals(first)
                                        || !each.impact().fields().meets(fields));
                facilities.add(
                        crossed
                                ? FacilityComparison.of(
                                        before.check(first.file().get(), asYear, reading),
                                        after.check(second.file().get(), asYear, after.pack()),
                                        after.pack().id())
                                : first.impact());
                used.addAll(List.of(first, crossed ? second : first));
            }
            for (VersionCandidate rival : rivals) {
                if (!used.contains(rival)) {
                    (was.isSuperseded(rival) ? superseded : duplicates)
                            .add(rival.impact().file());
                }
            }
        }
        return new ImpactResult(
                changed(before, after),
                changed(after, before),
                asYear,
                gases(),
                differences(),
                facilities.stream()
                        .sorted(Comparator.comparing(FacilityImpact::totals, EmissionDelta.LARGEST_FIRST)
                                .thenComparing(FacilityImpact::id)
                                .thenComparingInt(FacilityImpact::year))
                        .toList(),
                List.copyOf(superseded),
                List.copyOf(duplicates),
                List.copyOf(unreadable));
    }

    /** The pack of duties that one side has and the other has not, or else its method. */
    private static Pack changed(Checker side, Checker other) {
        return side.pack().further().stream()
                .filter(pack -> other.pack().further().stream()
                        .noneMatch(each -> each.sha256().equals(pack.sha256())))
                .findFirst()
                .orElse(side.pack().alone());
    }

    /** A new pack of duties is compared with the shared terms that it extends, so that all of its own is listed. */
    private List<PackDifference> differences() {
        Pack was = changed(before, after);
        Pack is = changed(after, before);
        return PackComparison.between(was.is(is.kind()) ? was : is.parent().orElse(was), is, asYear);
    }

    /** The files as one of the packs ranks them, by the totals that it gives them. */
    private OverlappingSubmissions<VersionCandidate> settled(
            List<VersionCandidate> rivals, Checker checker, Function<EmissionDelta, Map<String, Double>> side) {
        int year = asYear == null ? rivals.get(0).impact().year() : asYear;
        Pack pack = checker.pack();
        TiebreakPolicy tiebreak = TiebreakPolicy.of(pack.years().contains(year) ? pack.edition(year) : pack.latest());
        return new OverlappingSubmissions<>(
                rivals,
                rival -> rival.impact().version(),
                tiebreak.order(
                        rival -> side.apply(rival.impact().totals()).values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum(),
                        rival -> rival.impact().file()));
    }

    private List<Term> gases() {
        Map<String, Term> gases = new LinkedHashMap<>();
        for (Pack pack : List.of(before.pack(), after.pack())) {
            for (int year : asYear == null ? pack.turningYears() : Set.of(asYear)) {
                gases.putAll(pack.edition(year).catalogue().emissions());
            }
        }
        return List.copyOf(gases.values());
    }
}
