package org.ventcheck.pack.drl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Token;
import org.ventcheck.problem.Location;

/**
 * A rule, a function or a type declaration, as its tokens.
 *
 * @param rule null unless it is a rule
 * @param function its name; empty unless it is a function
 * @param tokens a rule's start at its {@code when}
 * @param calls the indexes of the words that precede an opening parenthesis, by word
 */
public record RuleTokens(
        RuleFile file,
        @Nullable RuleText rule,
        String function,
        List<Token> tokens,
        List<StringLiteral> mentions,
        Map<String, List<Integer>> calls) {
    public static List<RuleTokens> of(List<RuleFile> files) {
        return files.stream().flatMap(file -> of(file).stream()).toList();
    }

    public static List<RuleTokens> of(RuleFile file) {
        return Stream.concat(
                        file.rules().stream().map(rule -> of(file, rule, "", file.tokens(rule.when(), rule.end()))),
                        file.definitions().stream()
                                .map(each -> of(
                                        file,
                                        null,
                                        each.isFunction() ? each.name() : "",
                                        file.tokens(each.start(), each.end()))))
                .toList();
    }

    /** {@code parts}, and those of {@code candidates} that call one of them, directly or not. */
    public static List<RuleTokens> withCallers(List<RuleTokens> parts, List<RuleTokens> candidates) {
        return findReachable(parts, candidates, (part, candidate) -> candidate.calls.containsKey(part.function));
    }

    /** {@code parts}, and those of {@code candidates} that one of them calls, directly or not. */
    public static List<RuleTokens> withCallees(List<RuleTokens> parts, List<RuleTokens> candidates) {
        return findReachable(parts, candidates, (part, candidate) -> part.calls.containsKey(candidate.function));
    }

    private static List<RuleTokens> findReachable(
            List<RuleTokens> parts, List<RuleTokens> candidates, BiPredicate<RuleTokens, RuleTokens> edge) {
        List<RuleTokens> reached = new ArrayList<>(parts);
        for (int i = 0; i < reached.size(); i++) {
            for (RuleTokens candidate : candidates) {
                if (edge.test(reached.get(i), candidate) && !reached.contains(candidate)) {
                    reached.add(candidate);
                }
            }
        }
        return reached;
    }

    private static RuleTokens of(RuleFile file, @Nullable RuleText rule, String function, List<Token> tokens) {
        Map<String, List<Integer>> calls = new HashMap<>();
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i).is("(") && tokens.get(i - 1).kind() == Token.Kind.WORD) {
                calls.computeIfAbsent(tokens.get(i - 1).text(), name -> new ArrayList<>())
                        .add(i - 1);
            }
        }
        return new RuleTokens(file, rule, function, tokens, StringLiteral.in(tokens), calls);
    }

    /** A rule's tokens from its {@code when} to before its {@code then}; none for any other part. */
    public List<Token> conditions() {
        return rule == null ? List.of() : file.tokens(rule.when(), rule.then());
    }

    /** Every string literal in {@code parts}. */
    public static Set<String> collectLiterals(List<RuleTokens> parts) {
        return parts.stream()
                .flatMap(part -> part.mentions.stream())
                .map(StringLiteral::text)
                .collect(Collectors.toSet());
    }

    /** Its source with comments, from {@code texts} by file name. */
    public String getText(Map<String, String> texts) {
        return texts.getOrDefault(file.name(), "")
                .substring(
                        rule == null ? at(0).start() : rule.start(),
                        at(tokens.size() - 1).end());
    }

    public Token at(int index) {
        return Token.at(tokens, index);
    }

    public Location locate(Token token) {
        return file.locate(token);
    }

    /** The quoted texts that are the whole first argument of a call of this name. */
    public List<StringLiteral> firstArguments(String call) {
        return !calls.containsKey(call)
                ? List.of()
                : mentions.stream()
                        .filter(literal -> literal.opens(List.of(call)))
                        .toList();
    }

    /** The indexes of the calls of this name. */
    public IntStream calls(String name) {
        return calls.getOrDefault(name, List.of()).stream().mapToInt(Integer::intValue);
    }

    /** The index of the bracket that closes the one at an index. */
    public int closing(int open) {
        int depth = 0;
        for (int i = open; i < tokens.size(); i++) {
            depth += at(i).is("(") ? 1 : at(i).is(")") ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return tokens.size();
    }

    /** Where each argument of the call whose bracket opens at an index starts. One more index lies past the last. */
    public List<Integer> argumentStarts(int open) {
        List<Integer> starts = new ArrayList<>(List.of(open + 1));
        int close = closing(open);
        for (int i = open + 1; i < close; i = at(i).is("(") ? closing(i) + 1 : i + 1) {
            if (at(i).is(",")) {
                starts.add(i + 1);
            }
        }
        starts.add(close + 1);
        return starts;
    }

    /** Each argument of that call that is one quoted text, and {@link Token#NONE} for any other. */
    public List<Token> quotedArguments(int open) {
        List<Integer> starts = argumentStarts(open);
        return IntStream.range(1, starts.size())
                .mapToObj(i -> starts.get(i) - starts.get(i - 1) == 2
                                && at(starts.get(i - 1)).kind() == Token.Kind.TEXT
                        ? at(starts.get(i - 1))
                        : Token.NONE)
                .toList();
    }
}
