package org.ventcheck.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.Block.Medium;
import org.ventcheck.report.table.MaterializedTable;

/**
 * A heading with paragraphs, tables and subsections, for text and for pages. Nesting sets the indent and the heading level.
 * Empty tables and lists are omitted, and so is a subsection with no visible content, heading included.
 *
 * <p>The methods that add a subsection return the subsection. All others return this section.
 */
public final class ReportSection implements Block {
    private final String heading;
    private final Style style;
    private final List<Block> blocks = new ArrayList<>();
    private @Nullable Medium onlyMedium;
    private @Nullable String anchor;

    /** Creates a root section with no title. */
    public ReportSection() {
        this("");
    }

    public ReportSection(String heading) {
        this(heading, Style.BOLD);
    }

    /** Creates a section whose {@code heading} has {@code style} in text. */
    public ReportSection(String heading, Style style) {
        this.heading = heading;
        this.style = style;
    }

    /** Adds a subsection. With an empty {@code heading} it only indents. */
    public ReportSection addSection(String heading) {
        return addSection(heading, Style.BOLD);
    }

    public ReportSection addSection(String heading, Style style) {
        ReportSection child = new ReportSection(heading, style);
        blocks.add(child);
        return child;
    }

    /** Adds a group of blocks at this section's level that only {@code medium} shows. */
    public ReportSection addOnlyIn(Medium medium) {
        ReportSection group = addSection("");
        group.onlyMedium = medium;
        return group;
    }

    public ReportSection add(Block block) {
        blocks.add(block);
        return this;
    }

    /** Adds the blocks of {@code other}, without its heading. */
    public ReportSection addAll(ReportSection other) {
        blocks.addAll(other.blocks);
        return this;
    }

    public ReportSection addParagraph(@Nullable String text) {
        return addParagraph(text, Style.PLAIN);
    }

    /** Adds nothing if {@code text} is null or empty. */
    public ReportSection addParagraph(@Nullable String text, Style style) {
        return text == null || text.isEmpty() ? this : add(new Paragraph("", text, style));
    }

    public ReportSection addParagraphs(List<String> texts, Style style) {
        texts.forEach(text -> addParagraph(text, style));
        return this;
    }

    /** Adds a paragraph that hangs from {@code label}, which includes its trailing spaces. */
    public ReportSection addLabelled(String label, String text, Style style) {
        return add(new Paragraph(label, text, style));
    }

    public ReportSection addBanner(String state, String headline, String text) {
        return add(new Banner(state, headline, text));
    }

    /** Adds text that is never wrapped. */
    public ReportSection addLine(String text, Style style) {
        return add(new Line(text, style));
    }

    public ReportSection addBullets(List<String> items) {
        return items.isEmpty() ? this : add(new Bullets(items));
    }

    public ReportSection addTable(MaterializedTable cells) {
        return addTable(cells, "", false);
    }

    /** Adds a table with the page options of {@link TableBlock}. */
    public ReportSection addTable(MaterializedTable cells, String cssClass, boolean sortable) {
        return cells.rows().isEmpty() ? this : add(new TableBlock(cells, cssClass, sortable));
    }

    /** Adds a blank line in text. */
    public ReportSection addBlankLine() {
        return add(new BlankLine());
    }

    /** Adds markup that only a page shows. */
    public ReportSection addTemplate(String name, Map<String, Object> parameters) {
        return add(new Template(name, parameters));
    }

    /** Sets the element id on a page. It must not contain users' text. */
    public ReportSection setAnchor(String anchor) {
        this.anchor = anchor;
        return this;
    }

    public @Nullable String getAnchor() {
        return anchor;
    }

    public String getHeading() {
        return heading;
    }

    Style getStyle() {
        return style;
    }

    /** Whether this is a group from {@link #addOnlyIn}, which is not a level of nesting. */
    public boolean isGroup() {
        return onlyMedium != null;
    }

    public List<Block> getBlocks(Medium medium) {
        return blocks.stream().filter(block -> block.isVisibleIn(medium)).toList();
    }

    @Override
    public boolean isVisibleIn(Medium medium) {
        return (onlyMedium == null || onlyMedium == medium)
                && blocks.stream().anyMatch(block -> block.isVisibleIn(medium));
    }
}
