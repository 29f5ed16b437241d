package org.ventcheck.authoring.impact;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Term;

/**
 * What a change of rules would do to some facilities.
 *
 * @param before the pack in force
 * @param after the proposal
 * @param asYear the year whose rules were applied to every file, under both packs; null for each file's own
 * @param gases those that either pack reports
 * @param facilities every one that was compared, with the most tonnes moved first
 * @param superseded files that were left out, as another has a higher revision for the same facility and year
 * @param duplicates files that were left out, as both packs count another with the same revision
 * @param unreadable files that neither pack can read
 */
public record ImpactResult(
        Pack before,
        Pack after,
        @Nullable Integer asYear,
        List<Term> gases,
        List<PackDifference> differences,
        List<FacilityImpact> facilities,
        List<String> superseded,
        List<String> duplicates,
        List<UnreadableFile> unreadable) {

    /** The name under which the mark-up stands among the source types. */
    public static final String MARK_UP = "(mark-up)";

    /** What moves in one source type, counting only the sources that change. */
    public record TypeChange(String type, int facilities, EmissionDelta shift) {}

    /** How often a finding comes, goes or changes in severity, and at how many facilities. */
    public record FindingCount(String id, String change, int findings, int facilities) {}

    /** The sum of all the facilities' totals. */
    public EmissionDelta total() {
        return facilities.stream().map(FacilityImpact::totals).reduce(EmissionDelta.NONE, EmissionDelta::plus);
    }

    /** The facilities on which the change has any effect. */
    public List<FacilityImpact> changed() {
        return facilities.stream().filter(FacilityImpact::changes).toList();
    }

    public List<FacilityImpact> flips() {
        return facilities.stream().filter(FacilityImpact::flips).toList();
    }

    /** Streams the files that one of the packs cannot read, or both. Other files come with no problems. */
    public Stream<UnreadableFile> streamUnreadable() {
        return Stream.concat(
                unreadable.stream(), facilities.stream().map(each -> new UnreadableFile(each.file(), each.problems())));
    }

    /** The ids of the facilities whose verdict flips in any year, in alphabetical order. */
    public List<String> flipped() {
        return flips().stream().map(FacilityImpact::id).distinct().sorted().toList();
    }

    /** The tonnes moved by source type and in the mark-up, largest first. They add up to the change in the total. */
    public List<TypeChange> types() {
        Map<String, TypeChange> types = new TreeMap<>();
        for (FacilityImpact facility : facilities) {
            Map<String, EmissionDelta> own = new HashMap<>(Map.of(MARK_UP, facility.markUp()));
            facility.sources().forEach(source -> own.merge(source.type(), source.shift(), EmissionDelta::plus));
            own.values().removeIf(shift -> !shift.moves());
            own.forEach((type, shift) -> types.merge(
                    type,
                    new TypeChange(type, 1, shift),
                    (sum, one) -> new TypeChange(
                            type, sum.facilities() + 1, sum.shift().plus(shift))));
        }
        return types.values().stream()
                .sorted(Comparator.comparing(TypeChange::shift, EmissionDelta.LARGEST_FIRST))
                .toList();
    }

    /** The changes in findings, commonest first. */
    public List<FindingCount> findings() {
        Map<String, FindingCount> counts = new TreeMap<>();
        for (FacilityImpact facility : facilities) {
            Set<String> seen = new HashSet<>();
            for (FacilityImpact.FindingChange each : facility.findings()) {
                String key = each.id() + " " + each.change();
                counts.merge(
                        key,
                        new FindingCount(each.id(), each.change(), 1, seen.add(key) ? 1 : 0),
                        (sum, one) -> new FindingCount(
                                sum.id(), sum.change(), sum.findings() + 1, sum.facilities() + one.facilities()));
            }
        }
        return counts.values().stream()
                .sorted(Comparator.comparingInt(count -> -count.findings()))
                .toList();
    }
}
