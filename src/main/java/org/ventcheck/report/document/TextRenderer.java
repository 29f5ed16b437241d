package org.ventcheck.report.document;

import java.io.IOException;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.table.TextTable;

/** Renders sections for a terminal. */
public final class TextRenderer {
    private static final int INDENT = 2;

    private TextRenderer() {}

    /** Writes {@code root} and flushes {@code out}. */
    public static void render(ReportSection root, TerminalWriter out) throws IOException {
        renderSection(root, 0, out);
        out.flush();
    }

    private static void renderSection(ReportSection section, int depth, TerminalWriter out) throws IOException {
        if (!section.getHeading().isEmpty()) {
            if (depth == 1) {
                out.blank();
            }
            out.paragraph(INDENT * Math.max(0, depth - 1), section.getHeading(), section.getStyle());
        }
        String indent = " ".repeat(INDENT * depth);
        for (Block block : section.getBlocks(Block.Medium.TEXT)) {
            if (block instanceof ReportSection child) {
                renderSection(child, child.isGroup() ? depth : depth + 1, out);
            } else if (block instanceof Block.Paragraph paragraph) {
                out.labelled(indent + paragraph.label(), paragraph.text(), paragraph.style());
            } else if (block instanceof Block.Banner banner) {
                out.labelled(indent, banner.text(), Style.PLAIN);
            } else if (block instanceof Block.Line line) {
                out.line(indent + line.text(), line.style());
            } else if (block instanceof Block.Bullets bullets) {
                for (String item : bullets.items()) {
                    out.labelled(indent + "- ", item, Style.PLAIN);
                }
            } else if (block instanceof Block.TableBlock table) {
                new TextTable(table.cells(), INDENT * Math.max(1, depth)).write(out);
            } else if (block instanceof Block.KeyedTable table) {
                new TextTable(table.cells(), INDENT)
                        .listing(out.width() / 3, "2014 to 2025".length())
                        .write(out);
            } else if (block instanceof Block.BlankLine) {
                out.blank();
            }
        }
    }
}
