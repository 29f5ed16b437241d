package org.ventcheck.report.check;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FindingType;
import org.ventcheck.pack.Severity;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.report.FindingGroup;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.table.Table;

/** Adds findings to a section of a text report. */
public final class FindingText {
    /** The maximum number of listed findings of one kind about a log's rows. */
    private static final int MAX_ROWS = 20;

    private FindingText() {}

    /**
     * Adds {@code findings} in their order. Those about a log's rows are grouped, and so are notes that differ only in
     * subject and message. Notes that have columns come last, as a table.
     */
    static void addGrouped(ReportSection parent, List<FindingResult> findings, Edition edition) {
        FindingGroup.of(findings, finding -> finding.severity() == Severity.NOTE).stream()
                .sorted(Comparator.comparing(
                        group -> group.tabled() && group.first().severity() == Severity.NOTE))
                .forEach(group -> addGroup(parent, group, edition));
    }

    /** Adds a section for the findings of each pack of duties. */
    static void addDutyFindings(ReportSection parent, Assessment file) {
        for (Judgement duty : file.judgements()) {
            if (duty.edition() != null) {
                addGrouped(parent.addSection("Findings of " + duty.pack().id()), duty.findings(), duty.edition());
            }
        }
    }

    /** Adds each of {@code findings} in full. Only those about a log's rows are grouped. */
    public static void addEach(ReportSection parent, List<FindingResult> findings, Edition edition) {
        FindingGroup.of(findings, finding -> false).forEach(group -> addGroup(parent, group, edition));
    }

    public static void addFinding(ReportSection parent, FindingResult finding, Edition edition) {
        String stake = ReportFormatters.stake(finding, edition);
        addHeading(
                        parent,
                        finding,
                        ": " + finding.subject() + ", " + finding.location().brief())
                .addParagraph(finding.message())
                .addParagraph(ReportFormatters.ending(finding))
                .addParagraph(
                        (stake == null ? "" : stake + ". ") + "Basis: " + ReportFormatters.authority(finding),
                        Style.DIM);
    }

    private static void addGroup(ReportSection parent, FindingGroup group, Edition edition) {
        FindingResult first = group.first();
        if (group.findings().size() == 1) {
            addFinding(parent, first, edition);
            return;
        }
        ReportSection section =
                addHeading(parent, first, ", " + Numbers.fixed(group.findings().size(), 0) + " times");
        boolean sharedEnding = group.shareEnding();
        boolean sharedBasis = first.row() != null && !group.tabled() && group.shareAuthority();
        if (group.tabled()) {
            section.addTable(buildTable(group, edition).of(group.shown(MAX_ROWS)));
        } else {
            for (FindingResult finding : group.shown(MAX_ROWS)) {
                String text = finding.subject() + ", " + finding.location().brief() + ": " + finding.message()
                        + (sharedEnding ? "" : " " + ReportFormatters.ending(finding))
                        + (sharedBasis ? "" : " Basis: " + ReportFormatters.authority(finding));
                section.addBullets(List.of(text));
            }
        }
        section.addParagraph(group.rest(MAX_ROWS))
                .addParagraph(sharedEnding ? ReportFormatters.ending(first) : null)
                .addParagraph(sharedBasis ? "Basis: " + ReportFormatters.authority(first) : null, Style.DIM);
    }

    private static Table<FindingResult> buildTable(FindingGroup group, Edition edition) {
        FindingType type = Objects.requireNonNull(
                edition.catalogue().findings().get(group.first().id()));
        List<String> titles = List.copyOf(type.columns().keySet());
        return new Table<FindingResult>()
                .text(group.subjects(), FindingResult::subject)
                .figures(
                        titles,
                        title -> title,
                        (finding, title) -> finding.cells().get(titles.indexOf(title)))
                .text("basis (" + type.basis() + ")", FindingResult::citation);
    }

    private static ReportSection addHeading(ReportSection parent, FindingResult finding, String suffix) {
        String heading = finding.severity().id() + " " + finding.id() + suffix;
        Style style = switch (finding.severity()) {
            case ERROR -> Style.BAD;
            case WARNING -> Style.DOUBTFUL;
            case NOTE -> Style.BOLD;
        };
        return finding.waived() ? parent.addSection("waived " + heading) : parent.addSection(heading, style);
    }
}
