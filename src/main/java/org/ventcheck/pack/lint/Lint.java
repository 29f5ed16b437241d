package org.ventcheck.pack.lint;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.CatalogueEntry;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Stage;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.Topic;
import org.ventcheck.pack.YearRange;
import org.ventcheck.pack.drl.RuleTokens;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;

/** The checks of a whole pack that need no compiler. They run at every load, so each is one pass over the pack. */
public final class Lint {
    /**
     * What lint found.
     *
     * @param errors they stop the pack from loading
     * @param warnings defects in the pack's own files that make a rule wrong only on some inputs; empty if there are errors
     */
    public record Result(List<Problem> errors, List<Problem> warnings) {}

    private Lint() {}

    public static Result check(Pack pack, boolean builtIn) {
        Problems errors = new Problems();
        findErrors(pack, builtIn, errors);
        return new Result(errors.list(), errors.isEmpty() ? findWarnings(pack) : List.of());
    }

    private static List<Problem> findWarnings(Pack pack) {
        Problems warnings = new Problems();
        PackSymbolTable symbols = new PackSymbolTable(pack);
        List<RuleTokens> parts = findPartsInForce(pack);
        List<RuleTokens> ownParts =
                parts.stream().filter(part -> isOwn(part, pack)).toList();
        new MessageTemplateLint(pack, symbols, parts, warnings).check();
        new RowLint(pack, symbols, warnings).check(parts, ownParts);
        ownParts.forEach(new EnumValueLint(pack, parts, warnings)::check);
        ownParts.forEach(new DimensionLint(pack, warnings)::check);
        List<CatalogueEntry> inherited = pack.parent().stream()
                .flatMap(parent -> parent.layers().stream())
                .flatMap(layer -> layer.catalogue().stream())
                .toList();
        for (String path : pack.top().manifest().omit()) {
            if (inherited.stream().allMatch(entry -> entry.findNode(path) == null)) {
                warnings.add(
                        pack.top().manifest().locate("omit"),
                        "the pack inherits no " + Names.quote(path),
                        "write a path such as sections/leaks, or remove it");
            }
        }
        return warnings.list();
    }

    /** Every function of the chain, and every rule that is in force in some year. */
    static List<RuleTokens> findPartsInForce(Pack pack) {
        Set<Location> inForce = pack.listEditions().stream()
                .flatMap(edition -> edition.rules().values().stream())
                .map(RuleText::location)
                .collect(Collectors.toSet());
        return RuleTokens.of(pack.ruleFiles()).stream()
                .filter(part ->
                        part.rule() == null || inForce.contains(part.rule().location()))
                .toList();
    }

    /** Whether {@code part} is in the directory of {@code pack} itself. */
    static boolean isOwn(RuleTokens part, Pack pack) {
        return pack.top().ruleFiles().stream()
                .anyMatch(file -> file.shown().equals(part.file().shown()));
    }

    /** Later checks wait for earlier ones, whose errors they would only repeat. */
    private static void findErrors(Pack pack, boolean builtIn, Problems problems) {
        manifest(pack, problems);
        checkDuties(pack, problems);
        ParameterLint.values(pack, problems);
        rules(pack, problems);
        pack.layers().forEach(layer -> ids(layer, problems));
        int before = problems.count();
        CatalogueLint.check(pack, problems);
        try {
            if (problems.count() == before) {
                pack.listEditions();
            }
        } catch (FaultyPackException e) {
            problems.addAll(e.problems());
        }
        if (problems.count() == before) {
            checkTitles(pack, problems);
            names(pack, builtIn, problems);
        }
        if (problems.count() == 0) {
            GwpLint.check(pack, problems);
        }
    }

    private static void manifest(Pack pack, Problems problems) {
        Set<String> ids = new HashSet<>();
        for (Layer layer : pack.layers()) {
            if (!ids.add(layer.manifest().id())) {
                problems.add(
                        layer.manifest().locate("extends"),
                        "this pack has the id of one that it extends, so reports could not tell them apart",
                        "give it an id of its own");
            } else if (layer.manifest().parent() != null && layer.manifest().parentVersion() == null) {
                String version = pack.layers().get(ids.size() - 2).manifest().version();
                problems.add(
                        layer.manifest().locate("extends"),
                        "'parent-version' is missing",
                        "add parent-version: \"" + version + "\"");
            }
        }
    }

    private static void rules(Pack pack, Problems problems) {
        List<Stage> stages = pack.stages();
        List<String> folders = stages.stream().map(Stage::id).toList();

        for (RuleFile file : pack.ruleFiles()) {
            DeterminismLint.check(file, stages, problems);
            for (RuleText rule : file.rules()) {
                boolean requested = pack.is(PackKind.METHOD) && rule.stage().equals(Stage.ON_REQUEST.id());
                if (!folders.contains(rule.stage()) && !requested) {
                    problems.add(
                            rule.location(),
                            "this rule would never run, as its file is not in a stage's folder",
                            folders.isEmpty()
                                    ? "add extends: or stages: to pack.yaml"
                                    : "move the file into one of: " + String.join(", ", folders));
                }
                if (rule.cite().isEmpty()) {
                    problems.add(
                            rule.location(),
                            "the rule \"" + rule.name() + "\" has no citation",
                            "add @cite(\"...\") under its name");
                }
            }
        }
    }

    /** A condition on a fact that a pack of duties is never given would pass in silence. */
    private static void checkDuties(Pack pack, Problems problems) {
        if (pack.is(PackKind.DUTIES) && pack.stages().stream().anyMatch(stage -> stage.decides() != null)) {
            problems.add(
                    pack.top().manifest().locate("extends"),
                    "a pack of duties cannot extend a method or decide what a method does",
                    "write uses: in place of extends:, to match that method's outcomes");
        } else if (pack.is(PackKind.DUTIES) && pack.used().isEmpty()) {
            Set<String> methodFacts = new HashSet<>(List.of("Leg", "Question", "Unusable", "Deduction", "Subtotal"));
            Stream.of(Topic.values()).forEach(topic -> methodFacts.addAll(topic.facts()));
            for (RuleTokens part : RuleTokens.of(pack.ruleFiles())) {
                part.conditions().stream()
                        .filter(token -> token.kind() == Token.Kind.WORD && methodFacts.contains(token.text()))
                        .forEach(token -> problems.add(
                                part.locate(token),
                                "this pack sees no " + token.text() + ", as it uses no method",
                                "name the method in pack.yaml, as in uses: no-m1771"));
            }
        }
    }

    /** A pack may reuse the title of an inherited rule that it switches off by id in every year. */
    private static void checkTitles(Pack pack, Problems problems) {
        Map<String, RuleText> byTitle = new HashMap<>();
        for (Layer layer : pack.layers()) {
            for (RuleText rule : layer.rules()) {
                RuleText earlier = byTitle.put(rule.name(), rule);
                if (earlier != null
                        && (layer.rules().contains(earlier)
                                || earlier.id().equals(rule.id())
                                || !pack.listEditions().stream()
                                        .allMatch(edition ->
                                                edition.catalogue().rulesOff().contains(earlier.id())))) {
                    problems.add(
                            rule.location(),
                            "the rule name \"" + rule.name() + "\" is taken at " + earlier.location(),
                            "give this rule another name; to replace the other, also switch it off under rules: in pack.yaml");
                }
            }
        }
    }

    /** Only within one folder, so that an id which a built-in pack gains later breaks no stored pack. */
    private static void ids(Layer layer, Problems problems) {
        Map<String, RuleText> ids = new HashMap<>();
        layer.rules().forEach(rule -> {
            RuleText first = rule.id().isEmpty() ? null : ids.putIfAbsent(rule.id(), rule);
            if (first != null) {
                problems.add(
                        rule.location(),
                        "the rule id " + Names.quote(rule.id()) + " is taken at " + first.location(),
                        "give this rule another id");
            }
        });
    }

    private static void names(Pack pack, boolean builtIn, Problems problems) {
        List<RuleTokens> parts = RuleTokens.of(pack.ruleFiles());
        parts.forEach(new NameLint(pack, new PackSymbolTable(pack), parts, problems)::check);
        if (pack.layers().size() > 1 && !builtIn) {
            ParameterLint.ids(pack, RuleTokens.collectLiterals(parts), problems);
        }
        checkFormulas(pack, parts, problems);
    }

    /** A rule that calculates must name each method, one of its traits, or a source type that lists it. */
    private static void checkFormulas(Pack pack, List<RuleTokens> parts, Problems problems) {
        String stage = pack.stages().stream()
                .filter(each -> each.decides() == Topic.CALCULATION)
                .map(Stage::id)
                .reduce("", (first, last) -> last);
        Set<String> named = RuleTokens.collectLiterals(parts.stream()
                .filter(part -> stage.isEmpty()
                        || (part.rule() != null && part.rule().stage().equals(stage)))
                .toList());
        for (Edition edition : pack.listEditions()) {
            Catalogue catalogue = edition.catalogue();
            for (Method method : catalogue.methods().values()) {
                if (!named.contains(method.id())
                        && Collections.disjoint(named, method.traits().keySet())
                        && Collections.disjoint(named, method.traits().values())
                        && catalogue.sourceTypes().values().stream()
                                .noneMatch(type -> type.rank(method.id()) >= 0 && named.contains(type.id()))) {
                    problems.add(
                            method.location(),
                            "the method " + Names.quote(method.id()) + " has no rule",
                            stage.isEmpty()
                                    ? "write its formula in a rule that names it"
                                    : "write its formula in " + stage
                                            + "/, as a rule that matches MethodInUse(method == \"" + method.id()
                                            + "\", ready)");
                }
            }
        }
    }

    /**
     * A later value may follow an open-ended one, which it ends. It may not start in the same year as another, or before
     * the {@code until} of an earlier one.
     */
    static void years(String id, YearRange years, Location where, YearRange other, Location there, Problems problems) {
        YearRange earlier = years.from() < other.from() ? years : other;
        int start = Math.max(years.from(), other.from());
        if (years.from() == other.from() || (!earlier.isOpenEnded() && earlier.contains(start))) {
            problems.add(
                    where,
                    "the years of " + Names.quote(id) + " overlap: " + years + " here, and " + other + " at " + there,
                    "change 'from' or 'until' so that each year has one value");
        }
    }
}
