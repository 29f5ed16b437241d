package org.ventcheck.report.letter;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.Borders;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTFonts;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTRPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.Block;
import org.ventcheck.report.document.ReportSection;

/** Renders a letter in Word, in place of one paragraph and in its style and font. Distances are in twips. */
public final class WordRenderer {
    private static final int A4_WIDTH = 11_906;
    private static final int A4_HEIGHT = 16_838;
    private static final BigInteger MARGIN = BigInteger.valueOf(1418);
    private static final int INDENT = 400;
    private static final int GAP = 60;

    /** The depth of a numbered point, below the letter and its sections. */
    private static final int POINT_DEPTH = 2;

    private final XWPFParagraph placeholder;

    private WordRenderer(XWPFParagraph placeholder) {
        this.placeholder = placeholder;
    }

    /** Writes {@code letter} on blank A4 pages, with {@code footerText} before each page number. */
    public static void render(LetterModel letter, String footerText, OutputStream out) throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            CTStyles styles = CTStyles.Factory.newInstance();
            CTRPr font = styles.addNewDocDefaults().addNewRPrDefault().addNewRPr();
            CTFonts faces = font.addNewRFonts();
            faces.setAscii("Calibri");
            faces.setHAnsi("Calibri");
            font.addNewSz().setVal(BigInteger.valueOf(22));
            font.addNewLang().setVal("en-GB");
            document.createStyles().setStyles(styles);

            XWPFParagraph footer =
                    document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
            footer.createRun().setText(LetterModel.sanitize(footerText));
            footer.getCTP().addNewFldSimple().setInstr("PAGE");

            setPageLayout(document.getDocument().getBody().getSectPr());
            document.getProperties().getCoreProperties().setCreator("Ventcheck");
            replace(document.createParagraph(), letter);
            document.write(out);
        }
    }

    private static void setPageLayout(CTSectPr section) {
        CTPageSz size = section.addNewPgSz();
        size.setW(BigInteger.valueOf(A4_WIDTH));
        size.setH(BigInteger.valueOf(A4_HEIGHT));
        CTPageMar margins = section.addNewPgMar();
        margins.setTop(MARGIN);
        margins.setBottom(MARGIN);
        margins.setLeft(MARGIN);
        margins.setRight(MARGIN);
        margins.setHeader(MARGIN.shiftRight(1));
        margins.setFooter(MARGIN.shiftRight(1));
        margins.setGutter(BigInteger.ZERO);
    }

    static void replace(XWPFParagraph placeholder, LetterModel letter) {
        WordRenderer renderer = new WordRenderer(placeholder);
        renderer.renderSection(letter.getRoot(), 0);
        renderer.addParagraph(0, 0, 0, false);
        XWPFDocument document = placeholder.getDocument();
        document.removeBodyElement(document.getPosOfParagraph(placeholder));
    }

    private void renderSection(ReportSection section, int depth) {
        if (!section.getHeading().isEmpty()) {
            addHeading(section.getHeading(), depth);
        }
        int indent = depth >= POINT_DEPTH ? INDENT : 0;
        List<Block> blocks = section.getBlocks(Block.Medium.TEXT);
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            boolean keepWithNext = i + 1 < blocks.size();
            if (block instanceof ReportSection child) {
                renderSection(child, depth + 1);
            } else if (block instanceof Block.Bullets bullets) {
                bullets.items().forEach(item -> addRun(addParagraph(INDENT, 0, GAP, false), item, Style.PLAIN));
            } else if (block instanceof Block.Paragraph text) {
                XWPFParagraph paragraph = addParagraph(indent, text.label().isEmpty() ? GAP : 0, GAP / 2, keepWithNext);
                addRun(paragraph, text.label(), text.style()).setItalic(true);
                addRun(paragraph, text.text(), text.style());
            } else if (block instanceof Block.BlankLine) {
                addParagraph(0, 0, 0, keepWithNext);
            }
        }
    }

    private void addHeading(String text, int depth) {
        XWPFParagraph paragraph = addParagraph(0, depth == 1 ? 4 * GAP : 2 * GAP, GAP, true);
        XWPFRun run = addRun(paragraph, text, Style.PLAIN);
        run.setBold(true);
        if (depth == 0) {
            run.setFontSize(15);
        } else if (depth == 1) {
            paragraph.setBorderBottom(Borders.SINGLE);
            paragraph.getCTPPr().addNewOutlineLvl().setVal(BigInteger.ONE);
        }
    }

    private XWPFParagraph addParagraph(int indent, int spaceBefore, int spaceAfter, boolean keepWithNext) {
        try (XmlCursor cursor = placeholder.getCTP().newCursor()) {
            XWPFParagraph paragraph = placeholder.getDocument().insertNewParagraph(cursor);
            paragraph.getCTPPr().addNewKeepLines();
            if (placeholder.getStyle() != null) {
                paragraph.setStyle(placeholder.getStyle());
            }
            paragraph.setKeepNext(keepWithNext);
            paragraph.setSpacingBefore(spaceBefore);
            paragraph.setSpacingAfter(spaceAfter);
            paragraph.setIndentationLeft(Math.max(0, placeholder.getIndentationLeft()) + indent);
            return paragraph;
        }
    }

    private XWPFRun addRun(XWPFParagraph paragraph, String text, Style style) {
        XWPFRun run = paragraph.createRun();
        placeholder.getRuns().stream()
                .findFirst()
                .map(model -> model.getCTR().getRPr())
                .ifPresent(run.getCTR()::setRPr);
        run.setText(LetterModel.sanitize(text));
        if (style == Style.DIM) {
            run.setFontSize(9);
            run.setColor("52606C");
        }
        return run;
    }
}
