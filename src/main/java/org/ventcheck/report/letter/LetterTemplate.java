package org.ventcheck.report.letter;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFHeaderFooter;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.slf4j.LoggerFactory;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.OutputFile;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Whitespace;

/** Fills in a Word template, whose placeholders are words in braces. */
public final class LetterTemplate {
    /** The placeholder for the points, which has a paragraph to itself. */
    private static final String FINDINGS = "{findings}";

    private static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    private static final QName TEXT = new QName(WORD, "t");
    private static final QName PARAGRAPH = new QName(WORD, "p");
    private static final QName SPACE = new QName(XMLConstants.XML_NS_URI, "space");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{+\\h*([\\p{L}][\\p{L}_ -]{0,30}?)\\h*}+");

    private final Map<String, String> values;
    private final Location file;
    private int findingsPlaceholderCount;

    private LetterTemplate(Map<String, String> values, Location file) {
        this.file = file;
        this.values = new TreeMap<>(values);
        this.values.put("findings", "");
    }

    /**
     * Returns the Word file {@code source}, with {@code letter} in place of {@code {findings}} and {@code values} in place
     * of the other placeholders.
     *
     * @throws BadInputException if {@code source} is not a Word file, or a placeholder is unknown or misplaced
     */
    public static byte[] fill(InputFile source, Map<String, String> values, LetterModel letter) throws IOException {
        LetterTemplate template = new LetterTemplate(values, Location.wholeFile(source.name()));
        try (XWPFDocument document = template.open(source)) {
            XWPFParagraph findingsParagraph = document.getParagraphs().stream()
                    .filter(paragraph -> isFindingsPlaceholder(paragraph.getText()))
                    .findFirst()
                    .orElse(null);
            template.fillPart(document.getDocument());
            document.getRelations().stream()
                    .filter(XWPFHeaderFooter.class::isInstance)
                    .map(XWPFHeaderFooter.class::cast)
                    .distinct()
                    .forEach(part -> template.fillPart(part._getHdrFtr()));
            if (findingsParagraph == null || template.findingsPlaceholderCount != 1) {
                throw new BadInputException(
                        template.file,
                        "the template must have " + FINDINGS + " once, in a paragraph of its own",
                        "put it where the points should appear, outside any table, box, header or footer");
            }
            WordRenderer.replace(findingsParagraph, letter);
            return OutputFile.bytes(document::write);
        }
    }

    private static boolean isFindingsPlaceholder(String text) {
        Matcher whole = PLACEHOLDER.matcher(Whitespace.strip(text));
        return whole.matches() && Names.fold(whole.group(1)).equals("findings");
    }

    private XWPFDocument open(InputFile source) {
        try {
            XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(source.bytes()));
            String type = document.getPackagePart().getContentType();
            if (type.equals(XWPFRelation.TEMPLATE.getContentType())) {
                document.getPackage().replaceContentType(type, XWPFRelation.DOCUMENT.getContentType());
            } else if (!type.equals(XWPFRelation.DOCUMENT.getContentType())) {
                throw new IOException("It is of the type " + type);
            }
            return document;
        } catch (IOException | RuntimeException e) {
            // The library answers a damaged part with whatever exception it runs into.
            LoggerFactory.getLogger(LetterTemplate.class).debug("Cannot read {}", source.name(), e);
            throw new BadInputException(
                    file,
                    "this is not a Word document that can be read",
                    "open it in Word and save it as a Word Document (.docx), with no password or macros");
        }
    }

    /** Word splits a paragraph's text into runs anywhere, so placeholders are matched in the part's concatenated text. */
    private void fillPart(XmlObject part) {
        StringBuilder all = new StringBuilder();
        NavigableMap<Integer, XmlObject> textNodes = new TreeMap<>();
        try (XmlCursor cursor = part.newCursor()) {
            while (!cursor.toNextToken().isNone()) {
                if (cursor.isStart() && PARAGRAPH.equals(cursor.getName())) {
                    all.append('\n');
                } else if (cursor.isStart() && TEXT.equals(cursor.getName())) {
                    textNodes.put(all.length(), cursor.getObject());
                    all.append(cursor.getTextValue());
                }
            }
        }
        List<MatchResult> found =
                new ArrayList<>(PLACEHOLDER.matcher(all).results().toList());
        Collections.reverse(found);
        for (MatchResult placeholder : found) {
            String value = resolvePlaceholder(placeholder.group(1));
            for (Map.Entry<Integer, XmlObject> textNode : textNodes
                    .subMap(Objects.requireNonNull(textNodes.floorKey(placeholder.start())), placeholder.end())
                    .entrySet()) {
                replaceRange(
                        textNode.getValue(),
                        placeholder.start() - textNode.getKey(),
                        placeholder.end() - textNode.getKey(),
                        value);
                value = "";
            }
        }
    }

    private String resolvePlaceholder(String typed) {
        String name = Names.fold(typed);
        String value = values.get(name);
        if (value == null) {
            throw new BadInputException(
                    file,
                    "the template has the unknown placeholder {" + typed + "}",
                    Names.suggest(typed, values.keySet()));
        }
        findingsPlaceholderCount += name.equals("findings") ? 1 : 0;
        return LetterModel.sanitize(value);
    }

    private static void replaceRange(XmlObject textNode, int from, int to, String value) {
        try (XmlCursor cursor = textNode.newCursor()) {
            String text = cursor.getTextValue();
            cursor.setTextValue(
                    text.substring(0, Math.max(0, from)) + value + text.substring(Math.min(to, text.length())));
            cursor.setAttributeText(SPACE, "preserve");
        }
    }
}
