package org.ventcheck.report.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FilledTable;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.SourceResult;
import org.ventcheck.facility.Claim;
import org.ventcheck.facts.check.Status;
import org.ventcheck.facts.check.Totals;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.SourceType;
import org.ventcheck.pack.TableType;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Emission;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.html.PagePosition;
import org.ventcheck.report.html.TemplateFormatters;

/**
 * The view model of one facility's part of a page.
 *
 * @param workingIds the ids of the sources whose working is shown
 */
public record FacilityViewModel(
        Assessment result,
        AssessmentContext basis,
        PagePosition place,
        Set<String> workingIds,
        boolean showsAllTables) {
    /** So many sources open to their working; the largest, where there are more. */
    public static final int WORKINGS = 200;

    /**
     * One claimed figure beside the recalculated one.
     *
     * @param first whether it is the first gas of its source
     * @param recalculated null where that is unknown
     * @param remark why the recalculated figure is nothing, or not whole
     */
    public record ClaimComparison(
            String name,
            boolean total,
            boolean first,
            Term gas,
            double claimed,
            @Nullable Double recalculated,
            String remark) {
        public double larger() {
            return recalculated == null ? claimed : Math.max(claimed, recalculated);
        }
    }

    static FacilityViewModel create(
            Assessment result, AssessmentContext basis, PagePosition place, boolean showsAllTables) {
        Set<String> workingIds =
                streamLargestFirst(result).limit(WORKINGS).map(SourceResult::id).collect(Collectors.toSet());
        return new FacilityViewModel(result, basis, place, workingIds, showsAllTables);
    }

    static Stream<SourceResult> streamLargestFirst(Assessment result) {
        return result.sources().stream()
                .sorted(Comparator.comparingDouble(source ->
                        source.emission() == null ? 0 : 0.0 - source.emission().tonnes()));
    }

    public List<Term> gases() {
        return result.gases();
    }

    /** The findings that ask for something: errors and warnings that are not waived. */
    public List<FindingResult> toFix() {
        return result.findings().stream()
                .filter(finding -> finding.standsAt(Severity.WARNING))
                .toList();
    }

    public List<FindingResult> waived() {
        return result.findings().stream().filter(FindingResult::waived).toList();
    }

    public List<FindingResult> notes() {
        return ReportFormatters.at(result.findings(), Severity.NOTE);
    }

    /** The packs of duties that found anything. */
    public List<Judgement> duties() {
        return result.judgements().stream()
                .filter(each -> !each.findings().isEmpty())
                .toList();
    }

    public static List<FindingResult> waivedLast(List<FindingResult> findings) {
        return findings.stream()
                .sorted(Comparator.comparing(FindingResult::waived))
                .toList();
    }

    /** The anchor of a pack's findings. */
    public String anchor(Judgement judgement) {
        return place.id("duties" + (basis.further().indexOf(judgement.pack()) + 1));
    }

    /** So many findings of one kind about a log's rows are listed. */
    public int rows() {
        return place.full() ? 500 : 20;
    }

    /** The packs' tables that pages show. */
    public List<FilledTable> tables() {
        return Stream.concat(
                        result.tables().stream(), result.judgements().stream().flatMap(each -> each.tables().stream()))
                .filter(table -> showsAllTables || table.type().shown() != TableType.Visibility.BY_NAME)
                .toList();
    }

    public @Nullable Double claimedTotal(Term gas) {
        Claim claim = result.submission().claimed();
        return claim == null ? null : TemplateFormatters.of(claim.emission(), gas);
    }

    public List<ClaimComparison> claims() {
        List<ClaimComparison> rows = new ArrayList<>();
        for (SourceResult source : result.sources()) {
            String remark = source.status() == Status.UNQUANTIFIED ? "" : inPlaceOfFigure(source);
            claims(name(source), false, source.source().claim(), source.emission(), remark, rows);
        }
        Totals totals = result.totals();
        claims(
                "Total",
                true,
                result.submission().claimed(),
                totals.emission(),
                totals.complete() ? "" : "incomplete",
                rows);
        return rows;
    }

    private void claims(
            String name,
            boolean total,
            @Nullable Claim claim,
            @Nullable Emission recalculated,
            String remark,
            List<ClaimComparison> rows) {
        int before = rows.size();
        for (Term gas : gases()) {
            Double claimed = claim == null ? null : TemplateFormatters.of(claim.emission(), gas);
            if (claimed != null) {
                rows.add(new ClaimComparison(
                        name,
                        total,
                        rows.size() == before,
                        gas,
                        claimed,
                        TemplateFormatters.of(recalculated, gas),
                        remark));
            }
        }
    }

    /** A source by its own id where the file gives it one, else by its type's title. */
    public static String name(SourceResult source) {
        SourceType type = source.source().spec();
        return source.id().equals(type.id()) ? type.title() : source.id();
    }

    /** What stands where a source has no figure of its own; empty where it has one. */
    public static String inPlaceOfFigure(SourceResult source) {
        return switch (source.status()) {
            case QUANTIFIED -> "";
            case UNQUANTIFIED -> "unknown";
            case NO_EMISSION -> "no emission";
            case COVERED -> "in another figure";
            case MARK_UP -> "in the mark-up";
        };
    }

    public String methodTitle(String id) {
        Method method = result.edition().catalogue().methods().get(id);
        return method == null ? id : method.title();
    }

    /** The titles of the source types that are declared absent, in the catalogue's order. */
    public List<String> absent() {
        return result.edition().catalogue().sourceTypes().values().stream()
                .filter(type -> result.submission().absent().types().containsKey(type.id()))
                .map(SourceType::title)
                .toList();
    }

    /** Null where the file says nothing of when things happened. */
    public @Nullable YearCharts pictures() {
        return YearCharts.of(result);
    }

    public FlowGraph flow() {
        return FlowGraph.of(result);
    }
}
