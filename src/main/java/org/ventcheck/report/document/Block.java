package org.ventcheck.report.document;

import java.util.List;
import java.util.Map;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.table.MaterializedTable;

/** One element of a {@link ReportSection}. */
public sealed interface Block
        permits ReportSection,
                Block.Paragraph,
                Block.Banner,
                Block.Line,
                Block.Bullets,
                Block.TableBlock,
                Block.KeyedTable,
                Block.BlankLine,
                Block.Template {
    /** Whether {@code medium} shows anything for this block. */
    default boolean isVisibleIn(Medium medium) {
        return true;
    }

    /** The two formats that render sections. */
    enum Medium {
        TEXT,
        PAGE
    }

    /** Wrapped text, with a hanging indent after {@code label}, which may be empty. */
    record Paragraph(String label, String text, Style style) implements Block {}

    /** The verdict at the top of a page, in the colour of the CSS class {@code state}. Text shows only {@code text}. */
    record Banner(String state, String headline, String text) implements Block {}

    /** Text that is never wrapped, such as a path. */
    record Line(String text, Style style) implements Block {}

    record Bullets(List<String> items) implements Block {}

    /** On a page, the table has {@code cssClass}, and is sorted and filtered by script if {@code sortable}. */
    record TableBlock(MaterializedTable cells, String cssClass, boolean sortable) implements Block {}

    /** A long list for a terminal. A long id in the first column gets its own line, so that it widens no other row. */
    record KeyedTable(MaterializedTable cells) implements Block {
        @Override
        public boolean isVisibleIn(Medium medium) {
            return medium == Medium.TEXT;
        }
    }

    record BlankLine() implements Block {
        @Override
        public boolean isVisibleIn(Medium medium) {
            return medium == Medium.TEXT;
        }
    }

    /** Markup from the template {@code name}, such as {@code report/faults.jte}. */
    record Template(String name, Map<String, Object> parameters) implements Block {
        @Override
        public boolean isVisibleIn(Medium medium) {
            return medium == Medium.PAGE;
        }
    }
}
