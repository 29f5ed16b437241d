package org.ventcheck.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facility.Submission;
import org.ventcheck.facility.Waiver;
import org.ventcheck.facts.Finding;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.Waived;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.FindingType;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Tonnes;

/**
 * A finding in words.
 *
 * @param pack the id of the pack that defines it
 * @param source the source's id; null for a finding about a type or the facility
 * @param type the source type; null for a finding about the facility
 * @param cells its row, if the catalogue gives the finding columns
 * @param waiver the register's waiver that holds for it; null if it stands
 * @param atStake null where the tonnes are unknown
 * @param rule the rule that raised it
 */
public record FindingResult(
        String id,
        String pack,
        Severity severity,
        @Nullable String source,
        @Nullable String type,
        FindingIdentity anchor,
        String message,
        String remedy,
        String citation,
        String basis,
        List<String> cells,
        Location location,
        @Nullable Waiver waiver,
        @Nullable Emission atStake,
        RuleText rule) {
    private static final int KEY_DIGITS = 12;
    private static final Comparator<FindingResult> ORDER = Comparator.comparing(FindingResult::severity)
            .thenComparingDouble(finding ->
                    finding.atStake() == null ? 1 : -finding.atStake().tonnes())
            .thenComparing(FindingResult::id)
            .thenComparing(
                    finding -> finding.row() == null ? null : finding.location(),
                    Comparator.nullsFirst(Comparator.<Location>naturalOrder()))
            .thenComparing(FindingResult::subject)
            .thenComparing(FindingResult::message);

    /**
     * Puts all the findings of one run into words, in order, each with its waiver.
     *
     * @param filing what {@link Submission#filing} gives
     * @param stake what is at stake unless the rule said otherwise
     * @throws FaultyPackException if a rule and its wording do not fit
     */
    public static List<FindingResult> all(
            RunResult conclusions, String filing, Function<Finding, @Nullable Emission> stake) {
        IdentityHashMap<Finding, Waiver> waivers = new IdentityHashMap<>();
        for (DerivedFact<Waived> each : conclusions.of(Waived.class)) {
            waivers.merge(
                    each.fact().raised(),
                    each.fact().waiver(),
                    (a, b) -> a.location().compareTo(b.location()) <= 0 ? a : b);
        }
        FindingIdentity anchor = FindingIdentity.of(filing);
        List<FindingResult> findings = new ArrayList<>();
        for (DerivedFact<Finding> raised : conclusions.of(Finding.class)) {
            findings.add(of(raised, anchor, stake.apply(raised.fact()), waivers.get(raised.fact())));
        }
        return ordered(findings);
    }

    private static FindingResult of(
            DerivedFact<Finding> raised, FindingIdentity anchor, @Nullable Emission stake, @Nullable Waiver waiver) {
        Finding finding = raised.fact();
        FindingType type = finding.type();
        Source source = finding.subject().owner();
        SourceType spec = finding.subject().spec();
        Emission atStake = finding.stake() == null ? stake : finding.stake();
        // Several rules may raise one finding, each on its own authority.
        boolean ruleCites = type.cite().equals("{cite}") && !finding.values().containsKey("cite");
        try {
            return new FindingResult(
                    type.id(),
                    type.pack(),
                    type.severity(),
                    source == null ? null : source.id(),
                    spec == null ? null : spec.id(),
                    anchor.at(finding.subject()),
                    finding.fill(type.message()),
                    finding.fill(type.remedy()),
                    ruleCites ? raised.rule().cite() : finding.fill(type.cite()),
                    type.basis(),
                    type.columns().isEmpty()
                            ? List.of()
                            : type.columns().values().stream()
                                    .map(finding::fill)
                                    .toList(),
                    finding.location(),
                    // The register's limit holds even under a pack whose rules do not know of limits.
                    waiver != null && waiver.allows(atStake) ? waiver : null,
                    atStake,
                    raised.rule());
        } catch (QuantityException e) {
            throw new FaultyPackException(raised.rule().location(), e.problem(), e.remedy());
        }
    }

    /** The findings by severity, then by tonnes at stake, with any that says the same twice left out. */
    public static List<FindingResult> ordered(Collection<FindingResult> findings) {
        Set<List<Object>> said = new HashSet<>();
        return findings.stream()
                .sorted(ORDER.thenComparing(FindingResult::location))
                .filter(finding -> said.add(List.of(
                        finding.id(), finding.subject(), finding.anchor().row(), finding.message())))
                .toList();
    }

    /** Returns copies of {@code findings} with no {@code cells}, and with no operands behind {@code atStake}. */
    public static List<FindingResult> dropOperands(List<FindingResult> findings) {
        return findings.stream().map(FindingResult::withoutOperands).toList();
    }

    private FindingResult withoutOperands() {
        Emission stake = atStake == null ? null : Tonnes.of(atStake).size();
        return new FindingResult(
                id, pack, severity, source, type, anchor, message, remedy, citation, basis, List.of(), location, waiver,
                stake, rule);
    }

    public boolean waived() {
        return waiver != null;
    }

    /** Whether it is unwaived and of severity {@code minimum} or higher. */
    public boolean standsAt(Severity minimum) {
        return !waived() && severity.compareTo(minimum) <= 0;
    }

    /** The section that it is about, or whose row it is about. */
    public @Nullable String log() {
        return anchor.log();
    }

    /** The first value of its row's key; null if it is about no row. */
    public @Nullable String row() {
        return anchor.row().isEmpty() ? null : anchor.row().get(0);
    }

    /** The row, else the section, else the source's id, else the type, else the word {@code facility}. */
    public String subject() {
        String row = row();
        if (row != null) {
            return source == null ? row : source + " " + row;
        }
        return source != null ? source : Objects.requireNonNullElse(type != null ? type : log(), "facility");
    }

    /** Its name in every revision of the file. Casebooks store it, so the way that it is made must never change. */
    public String key() {
        StringBuilder parts =
                new StringBuilder(pack).append('\n').append(anchor.filing()).append('\n');
        parts.append(Waiver.target(id, source, type, List.of())).append('\n').append(Objects.toString(log(), ""));
        anchor.row().forEach(value -> parts.append('\n').append(Names.fold(value)));
        return Sha256.of(parts.toString()).substring(0, KEY_DIGITS);
    }
}
