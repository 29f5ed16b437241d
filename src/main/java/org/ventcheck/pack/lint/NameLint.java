package org.ventcheck.pack.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.drl.RuleTokens;
import org.ventcheck.pack.drl.StringLiteral;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/**
 * Checks the quoted names in rules, which the compiler cannot: a misspelt one would make its rule fail late, or never
 * match at all. A name that a rule builds as it runs is checked then.
 */
final class NameLint {
    private static final Set<String> TABLE_CALLS =
            Set.of("parameter", "words", "wordOf", "rows", "rowNaming", "eachRow", "rowReaching");
    private static final Set<String> INPUT_CALLS = Set.of(
            "input",
            "has",
            "is",
            "text",
            "date",
            "gas",
            "part",
            "parts",
            "rows",
            "location",
            "word",
            "ifKnown",
            "densityIfKnown",
            "items",
            "yearOf");
    private static final Set<String> OWN_INPUT_CALLS = Set.of("input", "has", "is", "text", "gas");
    private static final Set<String> GAS_CALLS = Set.of("of", "and", "yields");
    private static final Set<String> TIME_CALLS = Set.of("moment", "between", "late", "pending", "due");
    private static final Set<String> UNIT_CALLS = Set.of("in", "shownIn");

    /** Where a name that resembles no other is defined, as it is then more likely new than misspelt. */
    private static final Map<String, String> HOMES = Map.of(
            "parameter", "in a file under parameters/",
            "finding", "under findings: in pack.yaml",
            "phrase", "under phrases: in pack.yaml");

    /** The kind of name that a field holds, by how its path ends. */
    private static final Map<String, String> FIELDS = Map.ofEntries(
            Map.entry("Source.type", "source type"),
            Map.entry("source.type", "source type"),
            Map.entry("Question.type", "source type"),
            Map.entry("Presence.type", "source type"),
            Map.entry("Source.group", "group"),
            Map.entry("source.group", "group"),
            Map.entry("Facility.type", "facility type"),
            Map.entry("facility.type", "facility type"),
            Map.entry("MethodInUse.method", "method"),
            Map.entry("CountedElsewhere.method", "method"),
            Map.entry("Calculation.method", "method"),
            Map.entry("Request.method", "method"),
            Map.entry("use.method", "method"),
            Map.entry("Outlet.kind", "outlet kind"),
            Map.entry("Leg.kind", "outlet kind"),
            Map.entry("leg.kind", "outlet kind"),
            Map.entry("Route.kind", "outlet kind"),
            Map.entry("Leg.to", "destination"),
            Map.entry("leg.to", "destination"),
            Map.entry("Route.fate", "fate"),
            Map.entry("Row.log", "log"),
            Map.entry("Section.name", "section"),
            Map.entry("Finding.id", "finding"),
            Map.entry("Outcome.status", "status"),
            Map.entry("Presence.state", "state"));

    private final PackSymbolTable symbols;
    private final Problems problems;
    private final Set<String> ownFiles;
    private final Set<String> defined;

    /** Names that rules give to values of their own making, and so may read again. */
    private final Set<String> coined = new HashSet<>();

    NameLint(Pack pack, PackSymbolTable symbols, List<RuleTokens> parts, Problems problems) {
        this.symbols = symbols;
        this.problems = problems;
        this.defined = pack.definedNames();
        this.ownFiles = pack.top().ruleFiles().stream().map(RuleFile::shown).collect(Collectors.toSet());
        symbols.of("status").addAll(List.of("no-emission", "covered", "mark-up", "quantified", "unquantified"));
        symbols.of("fate").addAll(List.of("vented", "covered"));
        symbols.of("state").addAll(List.of("present", "absent", "unanswered"));
        for (RuleTokens part : parts) {
            part.firstArguments("endsAs").forEach(fate -> symbols.of("fate").add(fate.text()));
            if (part.mentions().stream().noneMatch(literal -> literal.call().equals("finding"))) {
                part.mentions().stream()
                        .filter(literal -> literal.whole() && literal.field().isEmpty())
                        .filter(literal -> !INPUT_CALLS.contains(literal.call())
                                && !literal.call().equals("phrase"))
                        .forEach(literal -> coined.add(literal.text()));
            }
        }
    }

    void check(RuleTokens part) {
        List<Token> conditions = part.conditions();
        List<Integer> patterns = IntStream.range(0, conditions.size())
                .filter(i -> part.at(i).is("MethodInUse"))
                .boxed()
                .toList();
        String method = patterns.size() == 1 ? findSoleMethod(conditions, part.mentions()) : null;
        for (StringLiteral literal : part.mentions()) {
            if (method != null
                    && literal.receiver().equals(part.at(patterns.get(0) - 2).text())
                    && literal.opens(OWN_INPUT_CALLS)) {
                known(part.file(), literal, "input of " + method);
            } else {
                check(part.file(), literal);
            }
        }
    }

    /** The method that a rule is a formula for; null unless its {@code conditions} plainly name just one. */
    private @Nullable String findSoleMethod(List<Token> conditions, List<StringLiteral> mentions) {
        String method = null;
        for (StringLiteral literal : mentions) {
            if (literal.field().equals("MethodInUse.method")
                    && Token.at(conditions, conditions.indexOf(literal.token()) - 1)
                            .is("==")) {
                method = literal.text();
            }
        }
        return conditions.stream().noneMatch(token -> token.is("|"))
                        && symbols.of("method").contains(method)
                ? method
                : null;
    }

    private void check(RuleFile file, StringLiteral literal) {
        boolean function = literal.receiver().isEmpty();
        if (!literal.field().isEmpty()) {
            compared(file, literal);
        } else if (function && literal.argument() == 0 && TABLE_CALLS.contains(literal.call())) {
            parameter(file, literal);
        } else if (function && literal.opens(List.of("finding"))) {
            known(file, literal, "finding");
        } else if (function && literal.opens(List.of("cells"))) {
            known(file, literal, "table");
        } else if (literal.whole() && TIME_CALLS.contains(literal.call()) && !defined.contains(literal.call())) {
            known(file, literal, "date or moment");
        } else if (function && literal.opens(List.of("phrase"))) {
            known(file, literal, "phrase");
        } else if (literal.opens(List.of("trait"))) {
            // A pack with no method asks about traits that only some of the packs extending it define.
            if (ownFiles.contains(file.shown()) && !symbols.of("method").isEmpty()) {
                known(file, literal, "trait");
            }
        } else if (literal.opens(GAS_CALLS) && !literal.receiver().matches("[A-Z].*")) {
            nearly(file, literal, "gas");
        } else if (literal.opens(INPUT_CALLS)) {
            input(file, literal);
        } else if (function && literal.opens(List.of("constant"))) {
            amount(file, literal, literal.text());
        } else if ((!function && literal.opens(UNIT_CALLS))
                || (literal.call().equals("total") && literal.whole() && literal.last())) {
            amount(file, literal, "1 " + literal.text());
        }
    }

    private void compared(RuleFile file, StringLiteral literal) {
        String kind = FIELDS.get(literal.getFieldSuffix());
        if (kind == null || literal.text().isEmpty() || symbols.of(kind).isEmpty()) {

            return;
        }
        // Gas may also be sent to an outlet, whose id is the operator's own, and a rule may work out a fate's name.
        if (kind.equals("destination") || kind.equals("fate")) {
            nearly(file, literal, kind);
        } else {
            known(file, literal, kind);
        }
    }

    /** For names that the pack need not list, of which only a slip for a listed one is refused. */
    private void nearly(RuleFile file, StringLiteral literal, String kind) {
        Set<String> known = symbols.of(kind);
        if (!known.contains(literal.text()) && known.stream().anyMatch(name -> Names.isNear(literal.text(), name))) {
            known(file, literal, kind, known);
        }
    }

    private void parameter(RuleFile file, StringLiteral literal) {
        String id = literal.text();
        Set<String> known = symbols.of("parameter");
        if (literal.whole() && literal.last() && literal.call().equals("parameter")) {
            known(file, literal, "parameter", known);
        } else if (literal.whole() && known.stream().noneMatch(cell -> cell.startsWith(id + "."))) {
            Set<String> tables = new TreeSet<>();
            for (String cell : known) {
                for (int dot = cell.indexOf('.'); dot > 0; dot = cell.indexOf('.', dot + 1)) {
                    tables.add(cell.substring(0, dot));
                }
            }
            known(file, literal, "table of parameters", tables);
        }
    }

    private void input(RuleFile file, StringLiteral literal) {
        String key = literal.text();
        if (literal.call().equals("ifKnown") && !coined.contains(key)) {
            // An estimating pack also reads the sources' data, whose keys are another pack's.
            nearly(file, literal, "input");
        } else if (!symbols.of("input").contains(key)
                && !coined.contains(key)
                && !symbols.of("gas").contains(key)
                && symbols.of("parameter").stream().noneMatch(id -> id.endsWith("." + key))) {
            known(file, literal, "input");
        }
    }

    private void amount(RuleFile file, StringLiteral literal, String text) {
        try {
            Quantity.of(text);
        } catch (QuantityException e) {
            problems.add(file.locate(literal.token()), e.problem(), e.remedy());
        }
    }

    private void known(RuleFile file, StringLiteral literal, String kind) {
        known(file, literal, kind, symbols.of(kind));
    }

    private void known(RuleFile file, StringLiteral literal, String what, Set<String> known) {
        if (!known.contains(literal.text())) {
            String remedy = Names.suggest(literal.text(), known);
            String home = HOMES.get(what);
            problems.add(
                    file.locate(literal.token()),
                    "unknown " + what + " " + Names.quote(literal.text()),
                    home == null || remedy.endsWith("?")
                            ? remedy
                            : "define it " + home + ", or find its name with ventcheck rules list");
        }
    }
}
