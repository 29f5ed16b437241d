package org.ventcheck.report.check;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.FilledTable;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.Block;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.TextRenderer;
import org.ventcheck.report.table.Column;
import org.ventcheck.report.table.MaterializedTable;
import org.ventcheck.report.table.Table;

/** Builds the text report of one pack table, for {@code --table}. An instance serves one report. */
public final class PackTableText {
    /** The maximum number of rows of a table within a full report. */
    private static final int MAX_ROWS_IN_REPORT = 25;

    /** A table with more columns fits no terminal, and is shown row by row. */
    private static final int MAX_COLUMNS = 10;

    private final AssessmentContext context;
    private final PackTables packTables;
    private final PackTable table;
    private boolean hasPart;
    private boolean hasPartialFigure;

    /** Throws {@link BadInputException} if no pack has a table {@code name}. */
    public PackTableText(AssessmentContext context, String name) {
        this.context = context;
        this.packTables = new PackTables(context);
        this.table = packTables.forText(name);
    }

    public PackTable getTable() {
        return table;
    }

    /** Opens a report with one part for each file. */
    ReportWriter<FileResult> open(TerminalWriter out) throws IOException {
        TextRenderer.render(buildHeader(), out);
        return new ReportWriter<>() {
            @Override
            public void write(FileResult result) throws IOException {
                ReportSection root = new ReportSection();
                if (result instanceof Assessment file) {
                    addPart(
                                    root,
                                    ReportFormatters.facility(file),
                                    packTables.indexByName(file).get(table.name()))
                            .addParagraph(
                                    file.provisional() ? ReportFormatters.provisional(file.asOf()) : null,
                                    Style.DOUBTFUL);
                } else {
                    root.addBlankLine().addParagraph(ReportFormatters.unreadable((UnreadableFile) result), Style.BOLD);
                }
                TextRenderer.render(root, out);
            }

            @Override
            public void finish() throws IOException {
                TextRenderer.render(buildFooter(), out);
            }
        };
    }

    public ReportSection buildHeader() {
        return new ReportSection(table.type().title()).addParagraph(PackTable.about(table.type()));
    }

    /** Adds and returns the section of one facility or one sum. {@code filled} is null if its year has no such table. */
    public ReportSection addPart(ReportSection parent, String heading, @Nullable FilledTable filled) {
        hasPart = true;
        ReportSection part = parent.addSection(heading);
        if (filled == null || filled.rows().isEmpty()) {
            return part.addParagraph(
                    filled == null ? "The pack has no such table for this year." : "The table has no rows.");
        }
        hasPartialFigure |= PackTable.isPartial(filled);
        return addRows(part, PackTable.shown(filled, Integer.MAX_VALUE));
    }

    public ReportSection buildFooter() {
        ReportSection footer = new ReportSection();
        if (!hasPart) {
            footer.addBlankLine().addParagraph("No file has this table.", Style.BOLD);
        } else if (hasPartialFigure) {
            footer.addBlankLine().addParagraph(PackTable.PARTIAL, Style.DIM);
        }
        return footer.addAll(CheckText.buildFooter(context, List.of()));
    }

    /** Adds the first rows of {@code filled} to a full report. {@code name} is its value for {@code --table}. */
    public static void addToReport(ReportSection parent, String heading, String name, FilledTable filled) {
        if (filled.rows().isEmpty()) {
            return;
        }
        ReportSection section = parent.addSection(heading).addParagraph(PackTable.about(filled.type()), Style.DIM);
        addRows(section, PackTable.shown(filled, MAX_ROWS_IN_REPORT));
        int omittedCount = filled.rows().size() - MAX_ROWS_IN_REPORT;
        if (omittedCount > 0) {
            section.addParagraph("And " + omittedCount + " more. See them all with --table " + name + ".");
        }
        section.addParagraph(PackTable.isPartial(filled) ? PackTable.PARTIAL : null, Style.DIM);
    }

    private static ReportSection addRows(ReportSection section, MaterializedTable cells) {
        List<Column> columns = cells.columns();
        if (columns.size() <= MAX_COLUMNS) {
            return section.addTable(cells);
        }
        for (List<@Nullable Object> row : cells.rows()) {
            IntFunction<String> formatCell =
                    index -> columns.get(index).shown(row.get(index)).strip();
            List<Integer> filledIndexes = IntStream.range(1, columns.size())
                    .filter(index -> !formatCell.apply(index).isEmpty())
                    .boxed()
                    .toList();
            Table<Integer> transposed = new Table<Integer>()
                    .text(columns.get(0).header(), index -> columns.get(index).header())
                    .text(formatCell.apply(0), formatCell::apply);
            // Unlike addTable, add keeps the header of a row that has only its first cell.
            section.addBlankLine().add(new Block.TableBlock(transposed.of(filledIndexes), "", false));
        }
        return section;
    }
}
