package org.ventcheck.report.letter;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.document.Block;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.TextRenderer;

/** The formats of a letter. Only {@link #WORD} loads POI. */
public enum LetterFormat {
    MARKDOWN,
    TEXT,
    WORD;

    /** Under these extensions, no program would open a letter, or it would be taken for a facility file. */
    private static final Pattern OTHER_EXTENSION = Pattern.compile(
            "(?s).*\\.(pdf|do[ct][xm]?|rtf|od[ts]|xls[xmb]?|pptx?|html?|xml|json|sarif|[ct]sv|ya?ml|zip)");

    /** What Markdown, or the HTML within it, would parse as markup or as a link. */
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|~&#@]|:(?=//)|(?<=www)\\.");

    /**
     * Returns the format for the extension of {@code fileName}; Markdown by default.
     *
     * @throws BadInputException if the extension is that of another format
     */
    public static LetterFormat forFileName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        if (name.endsWith(".docx")) {
            return WORD;
        } else if (OTHER_EXTENSION.matcher(name).matches()) {
            throw new BadInputException(
                    fileName, "a letter does not come in this format", "end the name in .md, .txt or .docx");
        }
        return name.endsWith(".txt") ? TEXT : MARKDOWN;
    }

    public void render(LetterModel letter, OutputStream out) throws IOException {
        switch (this) {
            case MARKDOWN ->
                out.write((toMarkdown(letter.getRoot(), 1).strip() + "\n").getBytes(StandardCharsets.UTF_8));
            case TEXT -> TextRenderer.render(letter.getRoot(), new ReportTarget(out, Format.TEXT).text());
            case WORD -> WordRenderer.render(letter, "Page ", out);
        }
    }

    /** Labelled paragraphs and bullets are list items. */
    private static String toMarkdown(ReportSection section, int level) {
        StringBuilder text = new StringBuilder("\n" + "#".repeat(level) + " " + escape(section.getHeading()) + "\n\n");
        for (Block block : section.getBlocks(Block.Medium.TEXT)) {
            if (block instanceof ReportSection child) {
                text.append(toMarkdown(child, level + 1));
            } else if (block instanceof Block.Bullets bullets) {
                bullets.items().forEach(item -> text.append("- " + escape(item) + "\n"));
            } else if (block instanceof Block.Paragraph paragraph) {
                text.append(
                        paragraph.label().isEmpty()
                                ? "\n" + escape(paragraph.text()) + "\n"
                                : "- **" + paragraph.label().strip() + "** " + escape(paragraph.text()) + "\n");
            }
        }
        return text.toString().replace("\n\n\n", "\n\n");
    }

    private static String escape(String text) {
        return MARKUP.matcher(LetterModel.sanitize(text)).replaceAll("\\\\$0");
    }
}
