package org.ventcheck.pack.lint;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.drl.RuleTokens;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/** Finds a misspelt row of a table of parameters, in a rule that reads it or in a file that sets it. */
final class RowLint {
    private static final List<String> LOOK_UPS = List.of("parameter", "words");
    private static final List<String> KINDS_OF_ROW =
            List.of("source type", "group", "method", "facility type", "outlet kind", "gas", "input");

    private final Pack pack;
    private final PackSymbolTable symbols;
    private final Problems problems;

    RowLint(Pack pack, PackSymbolTable symbols, Problems problems) {
        this.pack = pack;
        this.symbols = symbols;
        this.problems = problems;
    }

    void check(List<RuleTokens> parts, List<RuleTokens> ownParts) {
        for (RuleTokens part : ownParts) {
            LOOK_UPS.forEach(call -> part.calls(call)
                    .filter(i -> !part.at(i - 1).is("."))
                    .forEach(i -> lookUp(part, part.quotedArguments(i + 1))));
        }
        Set<String> quoted = RuleTokens.collectLiterals(parts);
        Set<String> inherited =
                pack.parent().map(PackSymbolTable::getParameterIds).orElse(Set.of());
        for (Parameter value : pack.top().parameters()) {
            if (!inherited.contains(value.id()) && !quoted.contains(value.id())) {
                set(value, inherited, quoted);
            }
        }
    }

    /** An argument that the rule works out may be any row. */
    private void lookUp(RuleTokens part, List<Token> arguments) {
        if (arguments.get(0).kind() != Token.Kind.TEXT) {
            return;
        }
        String table = arguments.get(0).text();
        Set<String> rests = below(symbols.of("parameter"), Pattern.quote(table));
        for (Token row : arguments.subList(1, arguments.size())) {
            Set<String> deeper = below(
                    rests.stream().map(rest -> rest + ".").toList(),
                    row.kind() == Token.Kind.TEXT ? Pattern.quote(row.text()) : "[^.]+");
            if (deeper.isEmpty() && !rests.isEmpty() && row.kind() == Token.Kind.TEXT) {
                problems.add(
                        part.locate(row),
                        "the table " + Names.quote(table) + " has no row " + Names.quote(row.text()),
                        Names.suggest(row.text(), firstParts(rests)));
                return;
            }
            rests = deeper;
        }
    }

    /** What follows a start and its point in each of the ids that have that start. */
    private static Set<String> below(Collection<String> ids, String start) {
        Pattern prefix = Pattern.compile(start + "\\.");
        return ids.stream()
                .map(prefix::matcher)
                .filter(Matcher::lookingAt)
                .map(found -> found.replaceFirst(""))
                .collect(Collectors.toSet());
    }

    private static Set<String> firstParts(Set<String> ids) {
        return ids.stream().map(id -> id.split("\\.", 2)[0]).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Rules look a row up by a word of the catalogue, so a row that is nearly such a word would never be read. */
    private void set(Parameter value, Set<String> inherited, Set<String> quoted) {
        String[] path = value.id().split("\\.", -1);
        for (int i = 1; i < path.length; i++) {
            String row = path[i];
            String table = String.join(".", List.of(path).subList(0, i));
            Set<String> inheritedRows = firstParts(below(inherited, Pattern.quote(table)));
            if (inheritedRows.contains(row)
                    || quoted.contains(row)
                    || !(quoted.contains(table) || !inheritedRows.isEmpty())
                    || KINDS_OF_ROW.stream().anyMatch(kind -> symbols.of(kind).contains(row))) {
                continue;
            }
            Set<String> siblings = firstParts(below(symbols.of("parameter"), Pattern.quote(table)));
            Stream<String> words = KINDS_OF_ROW.stream()
                    .map(symbols::of)
                    .filter(known -> siblings.size() == 1 || !Collections.disjoint(known, siblings))
                    .flatMap(Set::stream)
                    .filter(word -> !siblings.contains(word));
            Stream.concat(inheritedRows.stream(), words)
                    .filter(word -> Names.isNear(row, word))
                    .findFirst()
                    .ifPresent(word -> problems.add(
                            value.named(),
                            "no rule would read the row " + Names.quote(row) + " of " + Names.quote(table),
                            "did you mean " + Names.quote(word) + "?"));
        }
    }
}
