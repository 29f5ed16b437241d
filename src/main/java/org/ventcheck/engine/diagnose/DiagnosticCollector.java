package org.ventcheck.engine.diagnose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Token;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;

/** Gathers the compilers' messages as faults of the pack, each at the word that it is about. */
public final class DiagnosticCollector {
    /**
     * Messages that only follow from another, or from the classic compiler's own limits: it takes a field for a function
     * of the same name, and knows no type with angle brackets in a function's head.
     */
    private static final Pattern ECHO = Pattern.compile(
            "^(Parser returned a null|Unable to analyze expression|Error importing : 'ventcheckrules)|The import ventcheckrules|MethodStub|^\\[Line: "
                    + "|Unable to resolve type \\S+<");

    private static final Pattern EXPRESSION = Pattern.compile("Unable to Analyse Expression (.*?):\\n", Pattern.DOTALL);
    private static final Set<String> BLOCKS = Set.of("if", "for", "while", "else", "then", "do", "try", "function");

    private final Layer layer;
    private final DrlSymbolTable words;
    private final Problems problems = new Problems();
    private final List<ConditionDiagnostic> inConditions = new ArrayList<>();

    /** A fault that is told in a rule's conditions, about the given word. */
    private record ConditionDiagnostic(RuleFile file, RuleText rule, String word, Problem problem) {}

    public DiagnosticCollector(List<Layer> chain, DrlSymbolTable words) {
        this.layer = chain.get(chain.size() - 1);
        this.words = words;
    }

    public List<Problem> list() {
        Problems all = new Problems();
        Stream.concat(problems.list().stream(), inConditions.stream().map(ConditionDiagnostic::problem))
                .forEach(each -> all.add(each.location(), each.message(), each.remedy()));
        return all.list();
    }

    /**
     * The classic compiler refuses some conditions that are sound, such as a difference of whole numbers where a number is
     * due. So what it says of a rule's conditions is withdrawn if they compile. A sole fault needs no such trial if the
     * failed build names the same word.
     *
     * @param failed the messages of the build that failed
     */
    public void withdrawFromConditions(List<String> failed, BiPredicate<RuleFile, RuleText> compile) {
        if (list().size() == 1
                && inConditions.stream()
                        .allMatch(each -> failed.stream().anyMatch(text -> text.contains(each.word())))) {
            return;
        }
        Map<RuleText, Boolean> sound = new HashMap<>();
        inConditions.removeIf(each -> sound.computeIfAbsent(each.rule(), rule -> compile.test(each.file(), rule)));
    }

    /** Takes a message of the classic compiler. One that has no line and quotes no code is dropped. */
    public void add(RuleFile file, int line, String text) {
        Matcher expression = EXPRESSION.matcher(text);
        boolean quotes = expression.find();
        int start = line > 0 ? offsetOf(file, line) : quotes ? file.code().indexOf(expression.group(1)) : -1;
        if (start < 0) {
            return;
        }
        List<String> lines = quotes
                ? List.of(text.replace('\n', ' '))
                : text.lines()
                        .filter(each -> each.chars().anyMatch(Character::isLetter))
                        .toList();
        lines.stream().filter(each -> !ECHO.matcher(each).find()).forEach(each -> addAt(file, start, each));
    }

    /** Takes a message that names no place, with the rule at fault if it is a rule. */
    public void addUnplaced(@Nullable RuleText rule, String text) {
        String first = text.lines().findFirst().orElse("");
        for (RuleFile file : layer.ruleFiles()) {
            if (rule != null && file.rules().contains(rule)) {
                addAt(file, rule.start(), first);
                if (list().isEmpty()) {
                    problems.add(rule.location(), "this rule cannot be understood", CompilerDiagnostic.SIMPLIFY);
                }
                return;
            }
        }
        CompilerDiagnostic diagnostic = CompilerDiagnostic.of(first, List.of(), words);
        Location where = layer.ruleFiles().stream()
                .flatMap(file -> find(diagnostic, file.tokens()).map(token -> file.locate(token)).stream())
                .findFirst()
                .or(() -> layer.ruleFiles().stream()
                        .filter(file -> !file.definitions().isEmpty())
                        .map(file -> Location.wholeFile(file.shown()))
                        .reduce((one, other) ->
                                Location.wholeFile(layer.folder().toString())))
                .orElse(Location.wholeFile(layer.folder().toString()));
        boolean told = !diagnostic.equals(CompilerDiagnostic.ECHO);
        problems.add(
                where,
                told ? diagnostic.message() : "a function or declaration cannot be understood",
                told ? diagnostic.remedy() : CompilerDiagnostic.SIMPLIFY);
    }

    private void addAt(RuleFile file, int start, String text) {
        int from = start;
        int partStart = 0;
        int partEnd = file.code().length();
        for (RuleText rule : file.rules()) {
            if (start < rule.end() && rule.end() <= partEnd) {
                partStart = rule.start();
                partEnd = rule.end();
                // A fault of the conclusion is told at the rule's first line.
                from = start <= rule.start() && text.startsWith("Rule Compilation") ? rule.then() : start;
            }
        }
        for (RuleFile.Definition definition : file.definitions()) {
            if (start < definition.end() && definition.end() <= partEnd) {
                partStart = definition.start();
                partEnd = definition.end();
                from = start;
            }
        }
        CompilerDiagnostic diagnostic = CompilerDiagnostic.of(text, file.tokens(partStart, partEnd), words);
        if (diagnostic.equals(CompilerDiagnostic.ECHO)) {
            return;
        }
        List<Token> rest = file.tokens(from, partEnd);
        Matcher column = Pattern.compile("Line \\d+:(\\d+) ").matcher(text);
        List<Token> pointed = column.find() && start > 0
                ? file.tokens(Math.min(partEnd, start + Integer.parseInt(column.group(1))), partEnd)
                : rest;
        int at = find(diagnostic, pointed)
                .or(() -> find(diagnostic, rest))
                .or(() -> rest.stream().findFirst())
                .map(Token::start)
                .orElse(start);
        Location where = file.locate(at);
        file.rules().stream()
                .filter(rule -> rule.when() <= at && at <= rule.then())
                .findFirst()
                .ifPresentOrElse(
                        rule -> inConditions.add(new ConditionDiagnostic(
                                file,
                                rule,
                                diagnostic.word(),
                                new Problem(where, diagnostic.message(), diagnostic.remedy()))),
                        () -> problems.add(
                                where,
                                diagnostic.message(),
                                diagnostic.remedy().equals(CompilerDiagnostic.CONDITION)
                                        ? CompilerDiagnostic.STATEMENT
                                        : diagnostic.remedy()));
    }

    private static Optional<Token> find(CompilerDiagnostic diagnostic, List<Token> tokens) {
        if (diagnostic.word().equals(CompilerDiagnostic.SEMICOLON)) {
            return unended(tokens);
        }
        Set<String> wanted = diagnostic.word().equals(">") ? Set.of(">", "<", ">=", "<=") : Set.of(diagnostic.word());
        return tokens.stream()
                .filter(token -> !token.text().isEmpty() && wanted.contains(token.text()))
                .min(Comparator.comparing(token -> token.kind() == Token.Kind.TEXT));
    }

    /** The last token of the first line that ends a statement with no semicolon. */
    private static Optional<Token> unended(List<Token> tokens) {
        int depth = 0;
        String opener = "then";
        for (int i = 0; i + 1 < tokens.size(); i++) {
            Token token = tokens.get(i);
            opener = token.opensLine() && depth == 0 ? token.text() : opener;
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            Token next = tokens.get(i + 1);
            if (depth == 0
                    && (token.kind() != Token.Kind.SIGN || token.is(")"))
                    && !BLOCKS.contains(opener)
                    && next.opensLine()
                    && (next.kind() == Token.Kind.WORD || next.is("}"))) {
                return Optional.of(token);
            }
        }
        return Optional.empty();
    }

    private static int offsetOf(RuleFile file, int line) {
        int offset = 0;
        for (int i = 1; i < line && file.code().indexOf('\n', offset) >= 0; i++) {
            offset = file.code().indexOf('\n', offset) + 1;
        }
        return offset;
    }
}
