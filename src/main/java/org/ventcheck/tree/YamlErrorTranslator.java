package org.ventcheck.tree;

import java.util.List;
import java.util.regex.Pattern;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Puts the YAML parser's messages, which speak of tokens and scalars, into plain words. */
final class YamlErrorTranslator {
    private static final String QUOTE = "put the whole text in quotes";

    /**
     * One kind of slip.
     *
     * @param sign found in what the parser was doing, then {@code ;}, then what it met
     * @param atStart whether the slip is where that thing began, and not where the parser gave up
     */
    private record ErrorPattern(Pattern sign, boolean atStart, String message, String remedy) {
        ErrorPattern(String sign, boolean atStart, String message, String remedy) {
            this(Pattern.compile(sign), atStart, message, remedy);
        }
    }

    /** The first that fits is told. */
    private static final List<ErrorPattern> SLIPS = List.of(
            new ErrorPattern(
                    "found character '\\\\t", false, "this line is indented with a tab", "indent with spaces only"),
            new ErrorPattern(
                    "cannot start any token|while scanning an? (alias|anchor|tag|directive|block scalar)",
                    false,
                    "a text cannot start with this sign",
                    QUOTE),
            new ErrorPattern(
                    "escape",
                    false,
                    "between double quotes, a backslash has a special meaning",
                    "write / instead, or use single quotes"),
            new ErrorPattern("quoted scalar", true, "this quote is never closed", "add the closing quote"),
            new ErrorPattern(
                    "flow sequence",
                    true,
                    "this [ is not closed, or a comma is missing between its items",
                    "close it with ], and put quotes round an item that holds a colon, a comma or a brace"),
            new ErrorPattern(
                    "flow mapping",
                    true,
                    "this { is not closed, or a comma is missing between its keys",
                    "close it with }, and put quotes round a text that holds a colon, a comma or a brace"),
            new ErrorPattern(
                    "flow node",
                    false,
                    "a value or a closing bracket is missing before this place",
                    "close each [ and {, and remove a comma that is doubled"),
            new ErrorPattern(
                    "simple key",
                    true,
                    "this line has no colon after its key",
                    "write key: value, with a space after the colon"),
            new ErrorPattern(
                    "mapping values are not allowed",
                    false,
                    "this colon is inside a text, or its line is indented too far",
                    QUOTE + ", or line the key up with the keys beside it"),
            new ErrorPattern(
                    "sequence entries are not allowed",
                    false,
                    "a list cannot start on the line of its key",
                    "start each - on a line of its own, or " + QUOTE),
            new ErrorPattern(
                    "but found '?<scalar>",
                    false,
                    "more text follows a closing quote or bracket",
                    QUOTE + " if it starts with { or [ or a quote"),
            new ErrorPattern("but found '?[\\]},]", false, "this sign closes or separates nothing", "remove it"),
            new ErrorPattern(
                    "<block end>|<document start>",
                    false,
                    "this line is not indented like the lines that it belongs with",
                    "line it up with them, using spaces"));

    private static final ErrorPattern OTHER = new ErrorPattern(
            "",
            false,
            "it cannot be read from here on",
            "indent with spaces, close every bracket and quote, and quote a text that has : or #");

    private YamlErrorTranslator() {}

    static BadInputException of(RuntimeException failure, String text, String file) {
        if (failure instanceof ReaderException control) {
            String upTo = text.substring(0, text.indexOf(control.getCodePoint()) + 1);
            return new BadInputException(
                    Location.of(file, Math.max(1, (int) upTo.lines().count()), 1),
                    String.format("this line holds the control character U+%04X", control.getCodePoint()),
                    "delete it, and check that this is a plain text file");
        }
        if (!(failure instanceof MarkedYAMLException thrown) || thrown.getProblemMark() == null) {
            return new BadInputException(file, "this is not valid YAML", OTHER.remedy());
        }
        String said = thrown.getContext() + "; " + thrown.getProblem();
        ErrorPattern slip = SLIPS.stream()
                .filter(each -> each.sign().matcher(said).find())
                .findFirst()
                .orElse(OTHER);
        Mark met = thrown.getProblemMark();
        Mark at = slip.atStart() && thrown.getContextMark() != null ? thrown.getContextMark() : met;
        return new BadInputException(
                Location.of(file, at.getLine() + 1, at.getColumn() + 1),
                "this is not valid YAML: " + slip.message(),
                slip.remedy());
    }
}
