package org.ventcheck.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facility.Waiver;
import org.ventcheck.facts.Finding;
import org.ventcheck.facts.fleet.Filing;
import org.ventcheck.facts.fleet.WaiverGrowth;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;

/** Creates the {@link WaiverGrowth} facts from which the rules decide whether a waiver is outgrown. */
final class WaiverGrowthFacts {
    private static final Comparator<Tonnes> BY_TOTAL = Comparator.comparingDouble(Tonnes::total);

    /** A smaller growth comes from the order of summation. */
    private static final double ROUNDING_TONNES = 1e-9;

    /** More than any facility emits. */
    private static final double UNBOUNDED_TONNES = 1e12;

    private WaiverGrowthFacts() {}

    /**
     * Creates a fact for each waiver that covers more than it was given for, or else more than in an earlier submission.
     *
     * @param revised whether the earlier {@code submissions} are replaced revisions, and not earlier years
     */
    static List<WaiverGrowth> create(RevisionIndex.ComparisonGroup submissions, boolean revised) {
        Map<Waiver, Tonnes> covered = findCoveredTonnes(submissions.now());
        List<Map<Waiver, Tonnes>> earlier = covered.isEmpty()
                ? List.of()
                : submissions.earlier().stream()
                        .map(WaiverGrowthFacts::findCoveredTonnes)
                        .toList();
        List<WaiverGrowth> facts = new ArrayList<>();
        covered.forEach((waiver, tonnes) -> {
            Quantity givenFor = waiver.givenFor();
            if (givenFor == null) {
                earlier.stream()
                        .map(each -> each.get(waiver))
                        .filter(least -> least != null && least.total() < tonnes.total())
                        .min(BY_TOTAL)
                        .ifPresent(least -> facts.add(new WaiverGrowth(waiver, revised, least, tonnes)));
            } else if (revised) {
                createSince(givenFor.in("t"), waiver, tonnes).ifPresent(facts::add);
            }
        });
        return facts;
    }

    /** The baseline is a sum of all gases, so it is split as {@code covered} is. */
    private static Optional<WaiverGrowth> createSince(double baselineTonnes, Waiver waiver, Tonnes covered) {
        return baselineTonnes < covered.total()
                ? Optional.of(new WaiverGrowth(waiver, true, covered.times(baselineTonnes / covered.total()), covered))
                : Optional.empty();
    }

    /** Returns, for each waiver, the most tonnes at stake in any finding that it applies to. */
    private static Map<Waiver, Tonnes> findCoveredTonnes(Assessment file) {
        Map<Waiver, Tonnes> covered = new LinkedHashMap<>();
        for (FindingResult finding : file.findingsOfAllPacks()) {
            if (finding.waiver() != null && finding.atStake() != null) {
                covered.merge(finding.waiver(), Tonnes.of(finding.atStake()), BinaryOperator.maxBy(BY_TOTAL));
            }
        }
        return covered;
    }

    /**
     * Tests whether the growth of {@code finding} since {@code acceptedTonnes} makes {@code rules} raise a finding. If no
     * growth does, the pack sets no limit, and any growth counts.
     */
    static boolean isOutgrown(
            Assessment file, FindingResult finding, double acceptedTonnes, Function<List<Object>, RunResult> rules) {
        String facility = file.facility().id();
        int year = file.year();
        Waiver waiver = new Waiver(
                facility,
                null,
                finding.id(),
                finding.source(),
                finding.type(),
                finding.log(),
                finding.anchor().row(),
                year,
                year,
                null,
                Tonnes.mass(acceptedTonnes),
                "",
                finding.location());
        Filing filing = new Filing(
                facility,
                finding.location(),
                year,
                file.revision(),
                List.of(),
                List.of(),
                true,
                0,
                false,
                year,
                List.of(),
                Map.of());
        WaiverGrowth actual = Optional.ofNullable(finding.atStake())
                .flatMap(stake -> createSince(acceptedTonnes + ROUNDING_TONNES, waiver, Tonnes.of(stake)))
                .orElse(null);
        if (actual == null) {
            return false;
        }
        int baselineCount = rules.apply(List.of(filing)).of(Finding.class).size();
        Predicate<WaiverGrowth> raisesFinding =
                growth -> rules.apply(List.of(filing, growth)).of(Finding.class).size() > baselineCount;
        Tonnes unbounded =
                actual.covered().times(UNBOUNDED_TONNES / actual.covered().total());
        return raisesFinding.test(actual)
                || !raisesFinding.test(new WaiverGrowth(waiver, true, actual.least(), unbounded));
    }
}
