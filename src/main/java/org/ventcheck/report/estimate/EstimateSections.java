package org.ventcheck.report.estimate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FindingResult;
import org.ventcheck.estimate.Estimate;
import org.ventcheck.estimate.Estimate.Difference;
import org.ventcheck.estimate.Footprint;
import org.ventcheck.estimate.PackEstimate;
import org.ventcheck.estimate.PackEstimate.Cell;
import org.ventcheck.facts.estimate.Breakdown;
import org.ventcheck.facts.estimate.Gap;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.WorkingSection;
import org.ventcheck.report.table.MaterializedTable;
import org.ventcheck.report.table.StyledCell;
import org.ventcheck.report.table.Table;

/** The text report of one estimate, and the sections, tables and sentences that the page shares with it. */
public record EstimateSections(Estimate estimate) {
    public static final String CAVEAT =
            "Estimates cross-check a submission. They are no part of its totals or its verdict.";
    static final String SUMS = "Sums cover different categories and gases, so compare by the differences.";
    public static final String LEGEND = "A blank is a category that the pack has no figure for, not zero. ≥ marks a"
            + " figure that leaves something out. " + SUMS;
    public static final String NO_FIGURES =
            "No pack has enough data. Oil and gas under 'production' are enough to start with.";
    public static final String NEEDS = "What a pack needs is named by its section or key in the facility file. Where"
            + " there is none of a thing, write zero.";

    public String getTitle() {
        return ReportFormatters.facility(
                estimate.submission().facility(), estimate.submission().year());
    }

    /** Returns the title of {@code gas}, with the warming potentials for CO2-equivalent. */
    public String getTitle(Term gas) {
        return gas.title() + (gas.equals(Estimate.CO2E) ? ", by " + estimate.gwp() : "");
    }

    ReportSection buildText(boolean showWorking) {
        ReportSection root = new ReportSection(getTitle() + ", by the published methods")
                .addParagraph(estimate.file() + ". " + CAVEAT);
        estimate.telling()
                .forEach(gas -> root.addSection("Tonnes of " + getTitle(gas)).addTable(buildGasTable(gas, "pack")));
        boolean hasFigures =
                estimate.packs().stream().anyMatch(pack -> !pack.lines().isEmpty());
        root.addBlankLine().addSection("").addParagraph(hasFigures ? LEGEND : NO_FIGURES, Style.DIM);
        ReportSection differences = root.addSection("Differences, over the categories where both packs are complete");
        for (Term gas : estimate.gases()) {
            List<String> sentences = estimate.listDifferences(gas).stream()
                    .map(EstimateSections::describeDifference)
                    .toList();
            differences
                    .addParagraph(sentences.isEmpty() ? null : gas.title(), Style.DIM)
                    .addBullets(sentences);
        }
        root.addAll(buildFootprints());
        addGaps(root.addSection("What the packs lack"));
        ReportSection findings = root.addSection("Findings");
        for (PackEstimate pack : estimate.packs()) {
            pack.findings()
                    .forEach(each -> addFinding(
                            findings,
                            each,
                            ": " + pack.id() + ", " + each.location().brief()));
        }
        for (PackEstimate pack : estimate.estimating()) {
            addBreakdowns(root, "Tonnes of " + pack.id(), pack.breakdowns(), estimate.gases());
            for (PackEstimate.Line line : showWorking ? pack.lines() : List.<PackEstimate.Line>of()) {
                String heading = "%s/%s on %s, %s (%s)"
                        .formatted(pack.id(), line.method(), line.activity(), line.category(), line.cite());
                WorkingSection.addTo(root.addSection(heading), line.working());
            }
        }
        return root;
    }

    public MaterializedTable buildGasTable(Term gas, String cornerTitle) {
        return new Table<PackEstimate>()
                .text(cornerTitle, PackEstimate::id)
                .figures(estimate.categoriesWith(gas), id -> id, (pack, id) -> toCell(pack.cell(id, gas.id())))
                .styledFigure("sum", "", pack -> toCell(pack.sum(gas.id())))
                .of(estimate.packsWith(gas));
    }

    private static String describeDifference(Difference difference) {
        Double percent = difference.percent();
        String sentence = difference.pack() + " gives " + formatTonnes(difference.tonnes()) + " t where "
                + difference.against() + " gives " + formatTonnes(difference.againstTonnes()) + " t"
                + (percent == null ? "" : " (" + formatPercent(percent) + ")")
                + ", for " + String.join(", ", difference.categories()) + ".";
        return difference.explainedBy() == null || difference.categories().size() == 1
                ? sentence
                : sentence + " The largest part is in " + difference.explainedBy() + " ("
                        + formatSigned(difference.explained()) + " t).";
    }

    /** Builds a subsection for the footprints and one for the thresholds. */
    public ReportSection buildFootprints() {
        Set<Map.Entry<String, Footprint>> footprints = estimate.footprints().entrySet();
        Table<Map.Entry<String, Footprint>> tonnes = new Table<Map.Entry<String, Footprint>>()
                .text("pack", Map.Entry::getKey)
                .styledFigure("direct", "", pack -> toCell(pack.getValue().direct()))
                .styledFigure("indirect", "", pack -> toCell(pack.getValue().indirect()));
        Table<Footprint.Threshold> thresholds = new Table<Footprint.Threshold>()
                .text("where", Footprint.Threshold::title)
                .styledText("limit", row -> StyledCell.ofNoted(row.limits(), row.cite()))
                .figures(
                        footprints,
                        pack -> "by " + pack.getKey(),
                        (row, pack) -> toBadge(pack.getValue().standing(row.id())));
        ReportSection both = new ReportSection();
        both.addSection("Carbon footprint, in tonnes of CO2-equivalent by " + estimate.gwp())
                .addTable(tonnes.of(footprints), "split", false);
        both.addSection("Reporting thresholds, on the direct footprint and on energy")
                .addTable(thresholds.of(estimate.thresholds()), "footprint", false);
        return both;
    }

    private static StyledCell toBadge(Footprint.@Nullable ThresholdStatus standing) {
        if (standing == null) {
            return StyledCell.ofClass("", "");
        }
        return switch (standing) {
            case OVER -> StyledCell.ofBadge("doubt", "over");
            case UNDER -> StyledCell.ofBadge("good", "under");
            case OPEN -> StyledCell.ofBadge("waived", "not settled");
        };
    }

    private void addGaps(ReportSection section) {
        if (estimate.packs().stream().anyMatch(pack -> !pack.gaps().isEmpty())) {
            section.addParagraph(NEEDS, Style.DIM);
        }
        int labelWidth = 2
                + estimate.packs().stream()
                        .mapToInt(pack -> pack.id().length())
                        .max()
                        .orElse(0);
        for (PackEstimate pack : estimate.packs()) {
            String label = pack.id();
            for (String sentence : describeGaps(pack)) {
                section.addLabelled(label + " ".repeat(labelWidth - label.length()), sentence, Style.PLAIN);
                label = "";
            }
        }
    }

    /** Describes what {@code pack} lacks or leaves out, in one sentence for each set of categories with the same gaps. */
    public static List<String> describeGaps(PackEstimate pack) {
        List<String> sentences = new ArrayList<>();
        for (Gap.Kind kind : Gap.Kind.values()) {
            Map<String, Set<String>> gapsByCategory = new LinkedHashMap<>();
            for (Gap gap : pack.gaps(kind)) {
                // A bare section name would be meaningless beside the category of the same name.
                boolean isSection = kind == Gap.Kind.LACKS && gap.what().matches("[a-z-]+");
                gapsByCategory
                        .computeIfAbsent(gap.category(), key -> new LinkedHashSet<>())
                        .add(isSection ? "the section '" + gap.what() + "'" : gap.what());
            }
            Map<Set<String>, List<String>> categoriesByGaps = new LinkedHashMap<>();
            gapsByCategory.forEach((category, gaps) -> categoriesByGaps
                    .computeIfAbsent(gaps, key -> new ArrayList<>())
                    .add(category));
            String verb = kind == Gap.Kind.LACKS ? ": needs " : ": leaves out ";
            categoriesByGaps.forEach(
                    (gaps, ids) -> sentences.add(String.join(", ", ids) + verb + String.join("; ", gaps)));
        }
        return sentences;
    }

    static void addFinding(ReportSection parent, FindingResult finding, String headingSuffix) {
        Style style = finding.severity() == Severity.NOTE ? Style.BOLD : Style.DOUBTFUL;
        parent.addSection(finding.severity().id() + " " + finding.id() + headingSuffix, style)
                .addParagraph(finding.message())
                .addParagraph(
                        "To do: " + finding.remedy() + " Basis: " + ReportFormatters.authority(finding), Style.DIM);
    }

    /** Adds a subsection for each heading of {@code breakdowns}, with a column for each of {@code gases} that it has. */
    static void addBreakdowns(ReportSection parent, String title, List<Breakdown> breakdowns, Collection<Term> gases) {
        for (String heading :
                breakdowns.stream().map(Breakdown::heading).distinct().toList()) {
            List<Breakdown> parts = breakdowns.stream()
                    .filter(part -> part.heading().equals(heading))
                    .toList();
            Table<Breakdown> table = new Table<Breakdown>().text(heading, Breakdown::key);
            for (Term gas : gases) {
                if (parts.stream().anyMatch(part -> part.emission().has(gas.id()))) {
                    table.styledFigure(gas.title(), "", part -> toCell(part.emission(), gas.id()));
                }
            }
            parent.addSection(title + " by " + heading).addTable(table.of(parts), "split", false);
        }
    }

    private static StyledCell toCell(Emission emission, String gas) {
        return toCell(emission.has(gas) ? new Cell(emission.of(gas).value(), true) : null);
    }

    /** Marks an incomplete figure with ≥. A null {@code cell} is empty in text and hatched on a page. */
    public static StyledCell toCell(@Nullable Cell cell) {
        return cell == null
                ? StyledCell.ofClass("blank", "").withNote("no figure")
                : StyledCell.ofNumber(cell.tonnes(), (cell.whole() ? "" : "≥") + formatTonnes(cell.tonnes()));
    }

    /** Rounds to three significant digits or to the tonne, whichever is finer. */
    public static String formatTonnes(double tonnes) {
        return Numbers.format(tonnes, 3);
    }

    public static String formatSigned(double tonnes) {
        return ReportFormatters.signed(tonnes, EstimateSections::formatTonnes);
    }

    public static String formatPercent(double percent) {
        return ReportFormatters.signed(percent, size -> Numbers.fixed(size, 0)) + " %";
    }
}
