package org.ventcheck.report.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.Terminal;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.Block.Medium;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.table.StyledCell;
import org.ventcheck.report.table.Table;

class ReportSectionTest {
    private static final Table<String> NAMES = new Table<String>().text("name", name -> name);

    private static String renderText(ReportSection section) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TextRenderer.render(section, new TerminalWriter(out, Terminal.PLAIN));
        return out.toString(UTF_8);
    }

    private static String renderPage(ReportSection section) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PageRenderer.render(new PageLayout("Test", "rules", List.of()), "Title", section, out);
        return out.toString(UTF_8).split("<main>|</main>")[1];
    }

    private static ReportSection buildSample() {
        ReportSection root = new ReportSection("Title").addParagraph("Lead");
        root.addSection("Empty").addTable(NAMES.of(List.of())).addBullets(List.of());
        ReportSection filled = root.addSection("Filled").addTable(NAMES.of(List.of("row")));
        filled.addSection("Nested").addBullets(List.of("item"));
        filled.addOnlyIn(Medium.TEXT).addParagraph("Terminal");
        root.addSection("Browser").addOnlyIn(Medium.PAGE).addParagraph("Page");
        return root;
    }

    @Test
    void textIndentsByDepthAndOmitsSectionsWithoutContent() throws IOException {
        assertThat(renderText(buildSample())).isEqualTo("""
                Title
                Lead

                Filled
                  name
                  row
                  Nested
                    - item
                  Terminal
                """);
    }

    @Test
    void pageSetsHeadingLevelsByDepthAndOmitsSectionsWithoutContent() throws IOException {
        assertThat(renderPage(buildSample()))
                .containsSubsequence("<h1>Title</h1>", "<p>Lead</p>", "<h2>Filled</h2>", "<th scope=\"row\">row</th>")
                .containsSubsequence("<h3>Nested</h3>", "<li>item</li>", "<h2>Browser</h2>", "<p>Page</p>")
                .doesNotContain("Empty", "Terminal");
    }

    @Test
    void usersTextIsEscapedInEveryBlock() throws IOException {
        String text = "<i>\u202e";
        Table<String> table = new Table<String>()
                .text(text, name -> name)
                .styledText(text, name -> StyledCell.ofBadge("error", name).withNote(name));
        List<Problem> problems = List.of(new Problem(Location.wholeFile(text), text, text));
        ReportSection root = new ReportSection(text)
                .addLabelled(text, text, Style.PLAIN)
                .addLine(text, Style.PLAIN)
                .addBullets(List.of(text))
                .addTable(table.of(List.of(text)))
                .addTemplate("report/faults.jte", Map.of("problems", problems, "named", true));

        assertThat(renderPage(root)).contains("<b>To do:</b> &lt;i&gt;\ufffd").doesNotContain("<i>", "\u202e");
        assertThat(renderText(root)).contains("<i>\ufffd").doesNotContain("\u202e");
    }
}
