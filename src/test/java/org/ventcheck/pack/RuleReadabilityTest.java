package org.ventcheck.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.pack.drl.RuleScanner;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.problem.Problems;
import org.ventcheck.testing.BuiltInRules;
import org.ventcheck.testing.BuiltInRules.Piece;
import org.ventcheck.testing.ExtendingPackFixture;

/** The built-in rules, and the functions that they call, can be read with no Java. */
class RuleReadabilityTest {
    /** Matches tokens that have a space between them. Only an Item, or the result of a sum, may come from something. */
    private static final Pattern JAVA = Pattern.compile(String.join(
            "|",
            "\\b(eval|if|else|switch|for|while|do|try|instanceof|memberOf|forall)\\b",
            "\\?|- ?>|: ?:|\\[",
            "\\b(\\w*List|\\w*Set|\\w*Map|Collection|Stream|Optional|Number|Math|collect)\\b",
            "\\. (stream|get|add|keys|values|forEach|containsKey|containsAll|doubleValue) \\(",
            "(?<![\\w$] )\\( ([A-Z]\\w*|int|long|double) \\) [\\w$(]",
            "\\bString \\(.*\\bfrom\\b",
            "\\bfrom (?!accumulate |eachRow |\\S+ \\. (data \\( \\) \\. )?(items|eachGas) )"));

    private static boolean needsJava(List<Token> tokens) {
        return JAVA.matcher(tokens.stream()
                        .map(token -> token.kind() == Token.Kind.TEXT ? "''" : token.text())
                        .collect(Collectors.joining(" ")))
                .find();
    }

    /** Each hands a list of facts to Ventcheck. There may never be more than five. */
    @Test
    void onlyTwoRulesAndNoFunctionNeedJava() {
        assertThat(BuiltInRules.pieces())
                .filteredOn(piece -> needsJava(piece.tokens()))
                .extracting(Piece::toString)
                .containsExactlyInAnyOrder("no-m1771 rule fate.share-emitted", "no-m1771 rule queue.rank");
    }

    private static boolean inherits(String heir, String parent) {
        return BuiltInPacks.load(heir).layers().stream()
                .anyMatch(layer -> layer.manifest().id().equals(parent));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "eval(true)",
                "if (a) { b(); }",
                "for (String a : b) { c(); }",
                "a(b ? c : d);",
                "Route a = (Route) b;",
                "a(List.of(b));",
                "accumulate($a : Source(); $b : collectList($a))",
                "a(b -> c);",
                "a.stream();",
                "$a : Data() from $b.parts(c)"
            })
    void theCountSeesEachKindOfJava(String text) {
        assertThat(needsJava(RuleScanner.scan(
                                "a/a.drl", "a.drl", ExtendingPackFixture.rule("A", "Facility()", text), new Problems())
                        .tokens()))
                .isTrue();
    }
}
