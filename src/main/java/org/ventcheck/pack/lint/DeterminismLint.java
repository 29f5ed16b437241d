package org.ventcheck.pack.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Stage;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.Topic;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/** Keeps rules to what makes their results repeatable: facts are only inserted, and nothing outside the file is read. */
final class DeterminismLint {
    private static final Set<String> CHANGES =
            Set.of("modify", "update", "delete", "retract", "insertLogical", "insertAsync");
    private static final Set<String> CLOCKS = Set.of("now", "currentTimeMillis", "nanoTime", "random", "randomUUID");
    private static final Set<String> CLOCK_TYPES = Set.of("Date", "Random", "GregorianCalendar");
    private static final Set<String> PROCESS = Set.of("in", "out", "exit", "getenv", "getProperty");

    private DeterminismLint() {}

    static void check(RuleFile file, List<Stage> stages, Problems problems) {
        List<Token> tokens = file.tokens();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == Token.Kind.WORD) {
                if (readsClock(tokens, i)) {
                    problems.add(
                            file.locate(tokens.get(i)),
                            "a rule cannot read the clock or use chance, as a file must give the same result on any day",
                            "match the reporting year with Facility($year : year)");
                }
                checkWord(file, i, problems);
            }
        }
        for (RuleText rule : file.rules()) {
            conditions(file, rule, stages, problems);
        }
    }

    /** A clock is asked through its class, as in {@code Year.now()}. A fact may have a {@code now()} of its own. */
    private static boolean readsClock(List<Token> tokens, int at) {
        String word = tokens.get(at).text();
        Token before = Token.at(tokens, at - 1);
        return Token.at(tokens, at + 1).is("(")
                && (before.is(".")
                        ? CLOCKS.contains(word)
                                && Token.at(tokens, at - 2).text().matches("[A-Z].*")
                        : before.is("new") && CLOCK_TYPES.contains(word));
    }

    private static void checkWord(RuleFile file, int index, Problems problems) {
        Token before = Token.at(file.tokens(), index - 1);
        Token word = file.tokens().get(index);
        Token next = Token.at(file.tokens(), index + 1);
        Token further = Token.at(file.tokens(), index + 2);
        String text = word.text();
        boolean call = next.is("(");
        if (call && !before.is(".") && CHANGES.contains(text)) {
            problems.add(
                    file.locate(word),
                    Names.quote(text) + " cannot be used, as a fact never changes once it is concluded",
                    "switch off the rule that concludes it, and insert what you want in a rule of your own");
        } else if (call && text.equals("finding") && (before.is("then") || before.is(";") || before.is("{"))) {
            problems.add(file.locate(word), "this finding is made, but never raised", "write insert(finding(...));");
        } else if (call && text.equals("insert") && further.kind() == Token.Kind.TEXT) {
            problems.add(
                    file.locate(word),
                    "a text is not a conclusion",
                    "to raise a finding, write insert(finding(\"" + further.text() + "\", $source));");
        } else if (next.is(".") && (text.equals("drools") || text.equals("kcontext"))) {
            problems.add(file.locate(word), "a rule cannot steer the engine", "conclude a fact with insert(...)");
        } else if (text.equals("System") && next.is(".") && PROCESS.contains(further.text())) {
            problems.add(
                    file.locate(word),
                    "a rule cannot use System." + further.text(),
                    "raise a finding to say something, and use a parameter for a setting");
        }
    }

    private static void conditions(RuleFile file, RuleText rule, List<Stage> stages, Problems problems) {
        List<Token> tokens = file.tokens(rule.when(), rule.then());
        Set<String> facts = new HashSet<>();
        int depth = 0;
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            Token next = Token.at(tokens, i + 1);
            if (token.is("=") && (next.is(">") || next.is("<"))) {
                problems.add(file.locate(token), "this sign is the wrong way round", "write " + next.text() + "=");
            } else if (token.is("=") && depth == 1) {
                problems.add(file.locate(token), "a condition cannot set a value with =", "write == to compare");
            } else if (token.is("or")) {
                facts.clear();
            } else if (next.is(":") && depth == 0 && !facts.add(token.text())) {
                problems.add(
                        file.locate(token),
                        Names.quote(token.text()) + " already names another fact",
                        "give each fact a name of its own");
            } else if (token.is(":") && depth == 1) {
                binding(file, tokens.subList(i + 1, tokens.size()), problems);
            } else if (token.kind() == Token.Kind.WORD
                    && Token.at(tokens, i + 1).is("(")) {
                tooEarly(file, rule, token, stages, problems);
            }
        }
    }

    /** The compiler binds only the field in {@code $next : year + 1}, and says nothing. */
    private static void binding(RuleFile file, List<Token> bound, Problems problems) {
        Token sign = Token.at(bound, 1);
        if (sign.kind() == Token.Kind.SIGN && !sign.text().isEmpty() && "+-*/".contains(sign.text())) {
            problems.add(
                    file.locate(sign),
                    "a variable cannot be bound to a calculation",
                    "put the calculation in brackets, as in $next : (year + 1)");
        }
    }

    /** A rule that waits for a later stage's decision would never fire, or, under {@code not}, always. */
    private static void tooEarly(RuleFile file, RuleText rule, Token pattern, List<Stage> stages, Problems problems) {
        boolean later = false;
        for (Stage stage : stages) {
            Topic topic = stage.decides();
            if (later && topic != null && topic.facts().contains(pattern.text())) {
                problems.add(
                        file.locate(pattern),
                        "there is no " + pattern.text() + " yet in the stage " + Names.quote(rule.stage()),
                        "move this rule to " + stage.id() + "/ or to a later stage's folder");
            }
            later |= stage.id().equals(rule.stage());
        }
    }
}
