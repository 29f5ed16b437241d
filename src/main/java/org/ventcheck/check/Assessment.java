package org.ventcheck.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.facility.Attachment;
import org.ventcheck.facility.Claim;
import org.ventcheck.facility.FieldShares;
import org.ventcheck.facility.Identity;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.StakeSum;
import org.ventcheck.facts.check.Totals;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.quantity.Uncertainty;

/**
 * The result of one submission, for every command and report. The accessors that read {@code derivation} throw if it is
 * null.
 *
 * @param filing the value of {@link Submission#filing}
 * @param provisionalAsOf the file's {@code as-of} if that is before the end of its year; otherwise null
 * @param approvalsChecked false if a source that emits cites an approval, and no register was given
 * @param tonnes the totals, including {@code markUp}
 * @param claimed null if the file claims no total
 * @param unstatedPercent the share of the sources' tonnes that has no stated uncertainty; null if they sum to zero
 * @param sourceSummaries in the order of the file
 * @param unanswered the source types that have no source and are not absent
 * @param absentAt the location of the file's list of absent types
 * @param findings the method's, including those of {@code fleet}, by severity and then by tonnes at stake
 * @param tables the method's
 * @param judgements one for each pack of duties
 * @param derivation null after {@link #withoutDerivation}
 */
public record Assessment(
        String sha256,
        String filing,
        Identity facility,
        int year,
        int revision,
        @Nullable Moment provisionalAsOf,
        List<Attachment> attachments,
        Edition edition,
        boolean complete,
        boolean approvalsChecked,
        Tonnes tonnes,
        Tonnes markUp,
        @Nullable Tonnes claimed,
        Uncertainty uncertainty,
        @Nullable Double unstatedPercent,
        EmissionAllocation portions,
        Set<String> unanswered,
        Location absentAt,
        List<SourceSummary> sourceSummaries,
        List<FindingResult> findings,
        List<FilledTable> tables,
        List<Judgement> judgements,
        FleetComparison fleet,
        @Nullable Derivation derivation)
        implements FileResult {

    /** Creates the method's result, with no judgement of a pack of duties. */
    static Assessment create(
            Derivation derivation, Edition edition, List<FindingResult> findings, List<FilledTable> tables) {
        Submission submission = derivation.submission();
        Totals totals = derivation.totals().fact();
        Claim claim = submission.claimed();
        return new Assessment(
                submission.sha256(),
                submission.filing(),
                submission.facility(),
                submission.year(),
                submission.revision(),
                submission.asOf().isBefore(submission.yearEnd()) ? submission.asOf() : null,
                submission.attachments(),
                edition,
                totals.complete(),
                !derivation.hasUncheckedApproval(),
                Tonnes.of(totals.emission()),
                Tonnes.of(totals.markUp()),
                claim == null ? null : Tonnes.of(claim.emission()),
                Uncertainty.of(totals.emission()),
                derivation.computeUnstatedPercent(),
                EmissionAllocation.of(derivation),
                derivation.findUnansweredTypes(edition),
                submission.absent().location(),
                derivation.sources().stream()
                        .map(source -> SourceSummary.of(source, edition))
                        .toList(),
                findings,
                tables,
                List.of(),
                FleetComparison.NONE,
                derivation);
    }

    private Assessment copyWith(
            List<SourceSummary> sourceSummaries,
            List<FindingResult> findings,
            List<FilledTable> tables,
            List<Judgement> judgements,
            FleetComparison fleet,
            @Nullable Derivation derivation) {
        return new Assessment(
                sha256,
                filing,
                facility,
                year,
                revision,
                provisionalAsOf,
                attachments,
                edition,
                complete,
                approvalsChecked,
                tonnes,
                markUp,
                claimed,
                uncertainty,
                unstatedPercent,
                portions,
                unanswered,
                absentAt,
                sourceSummaries,
                findings,
                tables,
                judgements,
                fleet,
                derivation);
    }

    Assessment withJudgements(List<Judgement> dutyJudgements) {
        return copyWith(sourceSummaries, findings, tables, dutyJudgements, fleet, derivation);
    }

    /** Returns a copy with {@code extraTables} appended, which the rules named in {@code firedRules} filled. */
    Assessment withTables(List<FilledTable> extraTables, Set<String> firedRules) {
        List<FilledTable> allTables =
                Stream.concat(tables.stream(), extraTables.stream()).toList();
        return copyWith(
                sourceSummaries,
                findings,
                allTables,
                judgements,
                fleet,
                requireDerivation().withFiredRules(firedRules));
    }

    /** Returns a copy with {@code comparison}, whose findings are merged into {@code findings}. */
    public Assessment withFleet(FleetComparison comparison) {
        List<FindingResult> allFindings = FindingResult.ordered(
                Stream.concat(findings.stream(), comparison.findings().stream()).toList());
        return copyWith(sourceSummaries, allFindings, tables, judgements, comparison, derivation);
    }

    /** Returns a copy whose sources refer to those of {@code restated}: the same file under the next year's rules. */
    public Assessment withRestatedSources(Assessment restated) {
        Map<String, SourceSummary> restatedById = new HashMap<>();
        restated.sourceSummaries.forEach(source -> restatedById.put(source.id(), source));
        List<SourceSummary> linked = sourceSummaries.stream()
                .map(source -> source.copyWith(source.id(), source.location(), restatedById.get(source.id())))
                .toList();
        return copyWith(linked, findings, tables, judgements, fleet, derivation);
    }

    /** Returns a copy that retains no submission, fact or operand, so that thousands fit in memory. */
    public Assessment withoutDerivation() {
        return copyWith(
                sourceSummaries,
                FindingResult.dropOperands(findings),
                tables,
                judgements.stream()
                        .map(each -> each.withFindings(FindingResult.dropOperands(each.findings())))
                        .toList(),
                fleet,
                null);
    }

    @Override
    public String file() {
        return facility.location().file();
    }

    /** The fields that the file is for. */
    public FieldShares fields() {
        return facility.fields();
    }

    /** Whether the file is judged before its year is over, so that its verdicts may still change. */
    public boolean provisional() {
        return provisionalAsOf != null;
    }

    /** The gases that are reported in its year. */
    public List<Term> gases() {
        return List.copyOf(edition.catalogue().emissions().values());
    }

    /** The totals in CO2-equivalent, under the set of warming potentials named {@code gwp}. */
    public Quantity co2e(String gwp) {
        return GwpCalculator.co2e(tonnes.size(), gwp, edition);
    }

    /** The method's verdict. */
    @Override
    public Verdict verdict() {
        return Verdict.of(hasFindingAt(Severity.ERROR));
    }

    /** Whether the method has an unwaived finding of severity {@code minimum} or higher. */
    public boolean hasFindingAt(Severity minimum) {
        return findings.stream().anyMatch(finding -> finding.standsAt(minimum));
    }

    /** Whether the method or any pack of duties has an unwaived finding of severity {@code minimum} or higher. */
    public boolean anyPackHasFindingAt(Severity minimum) {
        return hasFindingAt(minimum) || judgements.stream().anyMatch(each -> each.hasFindingAt(minimum));
    }

    /** The method's findings, followed by those of each pack of duties. */
    public List<FindingResult> findingsOfAllPacks() {
        return Stream.concat(findings.stream(), judgements.stream().flatMap(each -> each.findings().stream()))
                .toList();
    }

    /** The findings of all packs that are not waived. */
    public List<FindingResult> standing() {
        return findingsOfAllPacks().stream()
                .filter(finding -> !finding.waived())
                .toList();
    }

    /** The tonnes at stake in the unwaived errors and warnings of all packs, all gases together; null if none is known. */
    public @Nullable Double tonnesAtStake() {
        StakeSum sum = new StakeSum();
        for (FindingResult finding : findingsOfAllPacks()) {
            Emission stake = finding.atStake();
            if (stake != null && finding.standsAt(Severity.WARNING)) {
                sum.add(finding.anchor().part(finding.source()), finding.type(), stake.tonnes());
            }
        }
        return sum.tonnes() == 0 ? null : sum.tonnes();
    }

    /** Groups {@code sourceSummaries} by source type, each group in the order of the file. */
    public Map<String, List<SourceSummary>> groupSourcesByType() {
        return sourceSummaries.stream().collect(Collectors.groupingBy(SourceSummary::type));
    }

    /** Sums the emissions of {@code sources}; null if any of them has no figure. */
    public @Nullable Tonnes sumEmissions(List<SourceSummary> sources) {
        Tonnes sum = null;
        for (SourceSummary source : sources) {
            Tonnes emission = source.emission();
            if (emission == null) {
                return null;
            }
            sum = sum == null ? emission : sum.plus(emission);
        }
        return sum == null ? Tonnes.zero(edition.gases()) : sum;
    }

    private Derivation requireDerivation() {
        return Objects.requireNonNull(derivation, "the derivation was dropped by withoutDerivation()");
    }

    public Submission submission() {
        return requireDerivation().submission();
    }

    public Moment asOf() {
        return submission().asOf();
    }

    public List<SourceResult> sources() {
        return requireDerivation().sources();
    }

    public DerivedFact<Totals> totalling() {
        return requireDerivation().totals();
    }

    public Totals totals() {
        return totalling().fact();
    }

    public List<Object> facts() {
        return requireDerivation().facts();
    }

    public Set<String> fired() {
        return requireDerivation().fired();
    }
}
