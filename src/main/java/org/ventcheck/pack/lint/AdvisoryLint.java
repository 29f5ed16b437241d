package org.ventcheck.pack.lint;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.ventcheck.pack.CatalogueEntry;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.YearRange;
import org.ventcheck.pack.drl.RuleTokens;
import org.ventcheck.pack.drl.StringLiteral;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;

/** Finds what a pack may do, but its author is unlikely to mean. Only {@code rules lint} asks. */
public final class AdvisoryLint {
    /** The earliest year that a law of this kind is likely to name, and the latest. */
    private static final YearRange LIKELY = new YearRange(1990, 2060);

    private final Pack pack;
    private final Problems advice = new Problems();
    private final List<RuleTokens> parts;

    private AdvisoryLint(Pack pack) {
        this.pack = pack;
        this.parts = RuleTokens.of(pack.ruleFiles());
    }

    public static List<Problem> on(Pack pack) {
        AdvisoryLint reader = new AdvisoryLint(pack);
        reader.yearsWithout(
                "parameter", (edition, id) -> edition.parameters().has(id), "has no value", "the parameter a value");
        reader.yearsWithout(
                "finding",
                (edition, id) -> edition.catalogue().findings().containsKey(id),
                "is not in use",
                "the finding an entry");
        pack.parent().filter(parent -> parent.is(PackKind.METHOD)).ifPresent(reader::pastYears);
        // The rules of a pack with no method, such as the estimating packs' base, read their heirs' tables by traits.
        pack.parent()
                .filter(parent -> parent.hasMethods() || pack.is(PackKind.DUTIES))
                .ifPresent(reader::unused);
        reader.unlikelyYears();
        reader.advice.addAll(pack.findVersionMismatches());
        return reader.advice.list();
    }

    /** The rule may never match in such a year, so this is a fault only once it does. */
    private void yearsWithout(String call, BiPredicate<Edition, String> has, String lack, String remedy) {
        for (RuleTokens part : parts) {
            RuleText rule = part.rule();
            for (StringLiteral literal : part.firstArguments(call)) {
                if (rule != null && (literal.last() || call.equals("finding"))) {
                    pack.listEditions().stream()
                            .filter(edition ->
                                    rule.equals(edition.rules().get(rule.name())) && !has.test(edition, literal.text()))
                            .findFirst()
                            .ifPresent(edition -> advice.add(
                                    rule.location(),
                                    "this rule is in force in " + edition.year() + ", when "
                                            + Names.quote(literal.text()) + " " + lack,
                                    "give the rule @from(...) or @until(...), or " + remedy + " for that year"));
                }
            }
        }
    }

    /** A slip in a year makes a change hold too long, or never. */
    private void unlikelyYears() {
        Layer own = pack.top();
        YearRange covered = pack.used().or(pack::parent).map(Pack::years).orElse(YearRange.ALWAYS);
        int start = pack.years().from() == 0 ? covered.from() : pack.years().from();
        int first = Math.max(LIKELY.from(), Math.min(covered.from(), start));
        Optional.ofNullable(own.manifest().years())
                .ifPresent(years -> years(
                        years,
                        LIKELY.from(),
                        Location.wholeFile(own.manifest().locate("from").file())));
        own.parameters().forEach(value -> years(value.years(), first, value.location()));
        own.catalogue().forEach(entry -> years(entry.years(), first, entry.location()));
        own.rules().forEach(rule -> years(rule.years(), first, rule.location()));
    }

    private void years(YearRange years, int first, Location where) {
        for (int year : List.of(years.from(), years.until())) {
            if (year > LIKELY.until() && year != YearRange.ALWAYS.until()) {
                advice.add(where, "the year " + year + " lies far ahead", "check that it is meant");
            } else if (year < first && year != YearRange.ALWAYS.from()) {
                advice.add(
                        where,
                        "the year " + year + " lies before " + first + ", the first that is reported",
                        "check that it is meant");
            }
        }
    }

    /** A change with no start also changes the years that have been reported. */
    private void pastYears(Pack parent) {
        if (pack.years().from() > parent.years().from()) {
            return;
        }
        String remedy = "say from which reporting year it holds, unless that is meant";
        Edition first = parent.edition(parent.years().from());
        for (Parameter value : pack.top().parameters()) {
            if (value.years().equals(YearRange.ALWAYS) && first.parameters().has(value.id())) {
                advice.add(
                        value.location(),
                        "this value of " + Names.quote(value.id()) + " changes past years too",
                        remedy);
            }
        }
        for (CatalogueEntry entry : pack.top().catalogue()) {
            if (entry.years().equals(YearRange.ALWAYS)
                    && (List.of("rules", "source-types").contains(entry.section())
                            || (entry.section().equals("findings")
                                    && first.catalogue().findings().containsKey(entry.id())))) {
                advice.add(
                        entry.location(),
                        "this entry for " + Names.quote(entry.id()) + " changes past years too",
                        remedy);
            }
        }
    }

    private void unused(Pack parent) {
        PackSymbolTable symbols = new PackSymbolTable(parent);
        Set<String> literals = RuleTokens.collectLiterals(parts);
        Set<String> inherited = symbols.of("parameter");
        Set<String> phrases = symbols.of("phrase");
        for (Parameter value : ParameterLint.unnamed(pack, inherited, literals)) {
            String table = value.id().split("\\.", 2)[0];
            if (!ParameterLint.extendsTable(value.id(), inherited)
                    && literals.stream()
                            .noneMatch(
                                    text -> text.startsWith(table) && value.id().startsWith(text))) {
                advice.add(
                        value.named(),
                        "no rule names the parameter " + Names.quote(value.id()),
                        "use it in a rule, or remove it");
            }
        }
        for (CatalogueEntry entry : pack.top().catalogue()) {
            if (entry.section().equals("findings") && !literals.contains(entry.id())) {
                advice.add(
                        entry.location(),
                        "no rule raises the finding " + Names.quote(entry.id()),
                        "add a rule that does, or remove it");
            } else if (entry.section().equals("phrases")
                    && !phrases.contains(entry.id())
                    && !literals.contains(entry.id())) {
                advice.add(
                        entry.location(),
                        "no rule uses the phrase " + Names.quote(entry.id()),
                        Names.suggest(entry.id(), phrases));
            }
        }
    }
}
