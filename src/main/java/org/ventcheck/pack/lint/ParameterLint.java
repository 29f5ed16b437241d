package org.ventcheck.pack.lint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.StatusPrecedence;
import org.ventcheck.pack.TiebreakPolicy;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Amount;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;

/** Checks parameters' values against each other, and that an extending pack's ids are not slips for its parent's. */
final class ParameterLint {
    private final Problems problems;

    /** The first value of each id in the chain so far. It sets the dimension. */
    private final Map<String, Parameter> first = new HashMap<>();

    private ParameterLint(Problems problems) {
        this.problems = problems;
    }

    static void values(Pack pack, Problems problems) {
        ParameterLint lint = new ParameterLint(problems);
        for (Layer layer : pack.layers()) {
            Map<String, List<Parameter>> own = new HashMap<>();
            for (Parameter value : layer.parameters()) {
                List<Parameter> others = own.computeIfAbsent(value.id(), id -> new ArrayList<>(1));
                for (Parameter other : others) {
                    Lint.years(value.id(), value.years(), value.location(), other.years(), other.location(), problems);
                }
                others.add(value);
                lint.dimension(value);
                lint.checkWords(value);
            }
        }
        if (pack.is(PackKind.METHOD)) {
            requireInAllYears(pack, TiebreakPolicy.PARAMETER, problems);
            requireInAllYears(pack, StatusPrecedence.PARAMETER, problems);
        }
    }

    /** Checks the word lists that Java reads. */
    private void checkWords(Parameter value) {
        if (value.id().equals(TiebreakPolicy.PARAMETER) && !TiebreakPolicy.WORDS.contains(value.shown())) {
            fault(value, "one word is due", "write " + Names.list(TiebreakPolicy.WORDS, "or") + ", in brackets");
        } else if (value.id().equals(StatusPrecedence.PARAMETER)
                && !value.words().stream().sorted().toList().equals(StatusPrecedence.STATUS_IDS)) {
            fault(
                    value,
                    "each status is due exactly once",
                    "list " + Names.list(StatusPrecedence.STATUS_IDS, "and") + " in order of precedence, in brackets");
        }
    }

    private static void requireInAllYears(Pack pack, String id, Problems problems) {
        pack.findYearsWithoutValue(id)
                .forEach(years -> problems.add(
                        pack.top().manifest().locate(pack.top().manifest().years() == null ? "id" : "from"),
                        "a method needs the parameter " + Names.quote(id) + ", which has no value (" + years + ")",
                        "give it one under parameters/; 'rules list parameters' shows that of the built-in method"));
    }

    private void dimension(Parameter value) {
        Parameter model = first.putIfAbsent(value.id(), value);
        if (model != null && model.isAmount() != value.isAmount()) {
            fault(
                    value,
                    (model.isAmount() ? "an amount" : "a list of words") + " is due",
                    "write it like " + model.shown());
        } else if (value.isAmount() && (model != null || value.unit() != null)) {
            try {
                amount(value, model == null ? value : model);
            } catch (QuantityException e) {
                problems.add(value.location(), e.problem(), e.remedy());
            }
        }
    }

    private void amount(Parameter value, Parameter model) {
        Amount amount = Amount.parse(value.value());
        String unit = Objects.requireNonNullElseGet(
                model.unit(), () -> Amount.parse(model.value()).unit());
        Dimension due = Units.COMMON_YEAR.parse(unit).dimension();
        Dimension stated = Units.COMMON_YEAR.parse(amount.unit()).dimension();
        if (!stated.equals(due)) {
            fault(
                    value,
                    "that is " + stated.describe() + " where " + due.describe() + " is due",
                    unit.isEmpty() ? "write a bare number" : "give it in a unit such as " + unit);
        } else if (unit.equals("%") && amount.unit().isEmpty() && amount.number() >= 1) {
            fault(
                    value,
                    "with no unit that means " + Numbers.format(amount.number() * 100, 6) + " %",
                    "write " + value.value() + " %");
        } else if (value.quantity(Units.COMMON_YEAR).value() < 0
                && model.quantity(Units.COMMON_YEAR).value() >= 0) {
            fault(value, "that is a negative amount", "write zero or more");
        }
    }

    private void fault(Parameter value, String why, String remedy) {
        problems.add(
                value.location(),
                "the parameter " + Names.quote(value.id()) + " is given as " + Names.quote(value.shown()) + ", but "
                        + why,
                remedy);
    }

    /**
     * Refuses a new id that nothing names and that looks like a slip, as its value would be ignored in silence.
     *
     * @param quoted every text that the chain's rules quote
     */
    static void ids(Pack pack, Set<String> quoted, Problems problems) {
        Set<String> inherited = PackSymbolTable.getParameterIds(pack.parent().orElseThrow());
        for (Parameter value : unnamed(pack, inherited, quoted)) {
            boolean unexplained =
                    value.about().isEmpty() && pack.top().ruleFiles().isEmpty() && !extendsTable(value.id(), inherited);
            if (unexplained || inherited.stream().anyMatch(id -> isSlip(value.id(), id))) {
                problems.unknown(value.named(), "parameter", value.id(), inherited);
            }
        }
    }

    /** The pack's own new values whose id no rule and no catalogue entry spells out. */
    static List<Parameter> unnamed(Pack pack, Set<String> inherited, Set<String> quoted) {
        Set<String> named = new HashSet<>(quoted);
        pack.top()
                .catalogue()
                .forEach(entry -> entry.scalars()
                        .forEach(scalar -> named.add(scalar.text().strip())));
        return pack.top().parameters().stream()
                .filter(value -> !inherited.contains(value.id()) && !named.contains(value.id()))
                .toList();
    }

    /** Whether the id would be a further row or cell of an inherited table. */
    static boolean extendsTable(String id, Set<String> inherited) {
        String[] parts = id.split("\\.", -1);
        return parts.length > 2
                && inherited.stream()
                        .anyMatch(other ->
                                other.startsWith(parts[0] + ".") && other.split("\\.", -1).length == parts.length);
    }

    /** Whether two ids differ in just one part, and only by a slip there, or else only in their dots and hyphens. */
    private static boolean isSlip(String typed, String known) {
        String[] a = typed.split("\\.", -1);
        String[] b = known.split("\\.", -1);
        if (a.length != b.length) {
            return Names.isNear(typed, known);
        }
        int differing = Arrays.mismatch(a, b);
        return Arrays.equals(a, differing + 1, a.length, b, differing + 1, b.length)
                && Names.isNear(a[differing], b[differing]);
    }
}
