package org.ventcheck.tree;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problems;

class YamlErrorTranslatorTest {
    static Stream<Arguments> slips() {
        return Stream.of(
                arguments("a:\n\tb: 1\n", 2, "this line is indented with a tab"),
                arguments("a: 1\nb: % of the gas\n", 2, "a text cannot start with this sign"),
                arguments("a: \"C:\\Users\\pack\"\n", 1, "a backslash has a special meaning"),
                arguments("a: \"open\nb: 1\nc: 2\n", 1, "this quote is never closed"),
                arguments("a: [1, 2\nb: 1\n", 1, "this [ is not closed"),
                arguments("a: {b: 1\nc: 1\n", 1, "this { is not closed"),
                arguments("a: {message: The {source} vents}\n", 1, "put quotes round a text that holds"),
                arguments("a: [1,, 2]\n", 1, "a comma that is doubled"),
                arguments("a: 1\nb 2\nc: 3\n", 2, "this line has no colon after its key"),
                arguments("a: To do: mend it\n", 1, "this colon is inside a text"),
                arguments("a: 1\nb: x\1y\n", 2, "the control character U+0001"),
                arguments("a: 1\n[b]: 2\n", 2, "this key is a list"),
                arguments("a: - b\n", 1, "a list cannot start on the line of its key"),
                arguments("a: 1\nmessage: {source} vents\n", 2, "more text follows a closing quote or bracket"),
                arguments("a: {b: 1}}\n", 1, "this sign closes or separates nothing"),
                arguments(
                        "a:\n    b: 1\n  c: 2\n", 3, "this line is not indented like the lines that it belongs with"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aSlipIsToldInPlainWordsOnItsLine(String yaml, int line, String words) {
        assertThatThrownBy(() -> TreeReader.yaml(yaml, "a.yaml", new Problems()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("a.yaml:" + line + ":")
                .hasMessageContaining(words);
    }
}
