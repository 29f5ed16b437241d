package org.ventcheck.report.estimate;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.estimate.Estimate;
import org.ventcheck.estimate.Estimate.Difference;
import org.ventcheck.estimate.PackEstimate;
import org.ventcheck.estimate.PackEstimate.Cell;
import org.ventcheck.pack.Term;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.html.PagePosition;
import org.ventcheck.report.html.TemplateFormatters;

/** The view model of one facility's part of the page of {@code estimate}. */
public record EstimateViewModel(Estimate estimate, PagePosition place) {
    static final int MAX_PARTS_WITH_WORKING = 10;

    public boolean hasWorking() {
        return place.number() <= MAX_PARTS_WITH_WORKING
                && !estimate.listPacksWithFigures().isEmpty();
    }

    public String getAnchor(Term gas) {
        return place.id("gas" + estimate.gases().indexOf(gas));
    }

    public ReportSection buildBreakdowns() {
        ReportSection section = new ReportSection("Breakdowns");
        for (PackEstimate pack : estimate.listPacksWithFigures()) {
            EstimateSections.addBreakdowns(section, "Tonnes of " + pack.id(), pack.breakdowns(), estimate.gases());
        }
        return section;
    }

    /** Describes the range of the other packs' differences from the three-step figure for {@code gas}. */
    public String describeSpread(Term gas) {
        DoubleSummaryStatistics percents = estimate.listDifferences(gas).stream()
                .filter(each -> each.against().equals(estimate.surveyed().id()))
                .map(Difference::percent)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        if (percents.getCount() == 0) {
            return "no other pack compares with it";
        }
        return "like for like, "
                + (percents.getCount() == 1 ? "one other pack gives " : percents.getCount() + " other packs give ")
                + formatRange(
                        EstimateSections.formatPercent(percents.getMin()),
                        EstimateSections.formatPercent(percents.getMax()));
    }

    public String formatFootprintRange() {
        return formatRange(formatCell(estimate.findFootprint(false)), formatCell(estimate.findFootprint(true)));
    }

    private static String formatRange(String low, String high) {
        return TemplateFormatters.unbroken(low) + (low.equals(high) ? "" : " to " + TemplateFormatters.unbroken(high));
    }

    public static String formatCell(@Nullable Cell cell) {
        return TemplateFormatters.unbroken(EstimateSections.toCell(cell).text());
    }

    /** Builds one scale for all categories of {@code gas}. */
    public LogScale buildScale(Term gas) {
        return LogScale.over(estimate.packs().stream()
                .flatMap(pack -> pack.cells().values().stream())
                .map(cells -> cells.get(gas.id()))
                .filter(Objects::nonNull)
                .mapToDouble(Cell::tonnes));
    }

    /** Lists the packs that give {@code gas}, and that have a figure in {@code category} or, without {@code withFigure}, none. */
    public List<PackEstimate> listPacks(String category, Term gas, boolean withFigure) {
        return estimate.packsWith(gas).stream()
                .filter(pack -> (pack.cell(category, gas.id()) != null) == withFigure)
                .toList();
    }

    /** Lists the gases that any method of an estimating pack gave. */
    public List<Term> listCalculatedGases() {
        return estimate.gases().stream()
                .filter(gas -> estimate.estimating().stream()
                        .flatMap(pack -> pack.lines().stream())
                        .anyMatch(line -> line.emission().has(gas.id())))
                .toList();
    }
}
