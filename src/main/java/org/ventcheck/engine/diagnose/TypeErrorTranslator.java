package org.ventcheck.engine.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ventcheck.pack.Token;

/** Translates the compilers' messages about names that exist, but are combined wrongly. */
final class TypeErrorTranslator {
    static final String AMOUNT = "make a number an amount with parameter(\"...\") or constant(\"2 t\")";
    private static final String COMPARE =
            "compare amounts as in input(\"water\").above(constant(\"5 m3\")), or with below";

    /** What only the generated code has: its hashed names, and the parsers' own codes. */
    private static final Pattern GENERATED =
            Pattern.compile("[0-9A-Fa-f]{16}|Lambda|\\[ERR|class [A-Z]|[Dd]rools|MVEL|mvel|java\\.");

    private static final String ARGUMENTS =
            "The method (\\w+)(\\(%s\\)) in the type \\S+ is not applicable for the arguments (\\(.*\\))";
    private static final String WRONG_ARGUMENTS = "'$1' takes $2, but is given $3";
    private static final String WRONG_TYPE = "this gives $1 where $2 is due";

    /** The first that matches applies. */
    private static final List<Translation> TRANSLATIONS = List.of(
            new Translation(
                    "alphaIndexedBy.*arguments \\(Class<(\\w+)>",
                    "==",
                    "a whole $1 is compared with a single value",
                    "compare one of its fields, as in source.type == \"drilling\""),
            new Translation(
                    "Predicate '(\\w*).*' must be a Boolean",
                    "$1",
                    "this is a value, where a test is due",
                    "compare it with something, or name it as in $name : field"),
            new Translation(
                    "Cannot coerce String (.*) to boolean",
                    "$1",
                    "a yes-or-no field is compared with a text",
                    "write the field alone for yes, or with ! before it for no"),
            new Translation(
                    "Duplicate local variable (\\S+)", "$1", "'$1' is defined twice", "give one of them another name"),
            new Translation(
                    "The method (\\w+)\\(.*\\) is ambiguous",
                    "$1",
                    "'$1' is both Ventcheck's function and the pack's",
                    "give the pack's another name"),
            new Translation(
                    ARGUMENTS.formatted(".*Subject.*"),
                    "$1",
                    WRONG_ARGUMENTS,
                    "give a finding's id and what it is about, such as a Source or the Facility"),
            new Translation(ARGUMENTS.formatted(".*Quantity.*"), "$1", WRONG_ARGUMENTS, AMOUNT),
            new Translation(ARGUMENTS.formatted(".*"), "$1", WRONG_ARGUMENTS, "give it what it takes"),
            new Translation(
                    "The operator ((\\S)\\S*) is undefined",
                    "$2",
                    "the sign $1 does not work on these values",
                    "for amounts write a.plus(b), a.minus(b), a.times(b), a.dividedBy(b), a.above(b) or a.below(b)"),
            new Translation("cannot convert from (int|double) to (Quantity)(?!\\S)", "$2", WRONG_TYPE, AMOUNT),
            new Translation(
                    "cannot convert from (\\S+) to (\\S+)", "$2", WRONG_TYPE, "correct the type or the formula"),
            new Translation(
                    "(?:mismatched|extraneous|no viable alternative at) input '(.+?)'|Syntax error on token \"(.+?)\"",
                    "$1$2",
                    "'$1$2' is not expected here",
                    CompilerDiagnostic.CONDITION),
            new Translation("For input string: \"(.*)\"", "$1", "'$1' is not a number", "write digits, with no quotes"),
            new Translation(
                    "insert \";\"", CompilerDiagnostic.SEMICOLON, "this statement has no semicolon", "end it with ;"),
            new Translation(
                    "unknown collection type", "[", "square brackets cannot read a key", "write input(\"key\")"),
            new Translation(
                    "no rules are running",
                    "eval",
                    "this condition is about no fact",
                    "put it inside a pattern, as in Facility(...)"));

    /** In {@code word} and {@code message}, {@code $1} stands for the first group of {@code regex}. */
    private record Translation(String regex, String word, String message, String remedy) {
        Optional<CompilerDiagnostic> apply(String text) {
            return CompilerDiagnostic.match(
                    Pattern.compile("(?s:.*?)(?:" + regex + ")(?s:.*)"),
                    text,
                    match -> new CompilerDiagnostic(match.replaceFirst(word), match.replaceFirst(message), remedy));
        }
    }

    private TypeErrorTranslator() {}

    static CompilerDiagnostic of(String text, List<Token> tokens) {
        return TRANSLATIONS.stream()
                .flatMap(translation -> translation.apply(text).stream())
                .findFirst()
                .orElseGet(() -> translateByTokens(text, tokens));
    }

    private static CompilerDiagnostic translateByTokens(String text, List<Token> tokens) {
        if (text.contains("Quantity") && (text.contains("Comparable") || text.contains("Comparison operation"))) {
            return tokens.stream()
                            .anyMatch(token -> token.kind() == Token.Kind.SIGN
                                    && token.text().matches("[<>]=?"))
                    ? new CompilerDiagnostic(">", "an amount cannot be compared with < or >", COMPARE)
                    : new CompilerDiagnostic("==", "an amount cannot be compared with a number", COMPARE);
        } else if (text.matches(".*Method \\w+ on (int|.*arguments \\[int).*")
                && tokens.stream().anyMatch(token -> token.is("year"))) {
            return new CompilerDiagnostic(
                    "year",
                    "in a fact that has a year, year() is that number",
                    "for the length of the year, write Facility's yearLength");
        }
        String plain = JavaErrorMessages.withoutPackages(
                text.replaceFirst("^.*(Rule Compilation error|\\[Error:|\\(line:\\d+\\):) *", ""));
        String reason = plain.split("]|;|\\{| in error:", 2)[0].strip();
        return new CompilerDiagnostic(
                "",
                "this cannot be understood" + (GENERATED.matcher(reason).find() ? "" : " (" + reason + ")"),
                CompilerDiagnostic.SIMPLIFY);
    }
}
