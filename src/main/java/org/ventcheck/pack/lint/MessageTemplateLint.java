package org.ventcheck.pack.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.pack.CatalogueEntry;
import org.ventcheck.pack.CatalogueOverlay;
import org.ventcheck.pack.MessageTemplate;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.drl.RuleTokens;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Holds the {@code {names}} in a finding's wording against what the rules that raise it fill in. */
final class MessageTemplateLint {
    private static final Set<String> ALWAYS_FILLED = Set.of("source", "type", "title", "log", "row");
    private static final Pattern BRACES = Pattern.compile("\\{([\\p{L}\\w -]+)}");
    private static final Set<String> WORDED = Set.of("message", "remedy", "cite", "columns");

    /** A citation that is only this is the rule's own, unless the rule gives another. */
    private static final String RULES_CITATION = "{cite}";

    private final Pack pack;
    private final PackSymbolTable symbols;
    private final List<RuleTokens> parts;
    private final Problems problems;

    /** The facts that a rule can take a row from: {@code Row}, and those that are declared with one. */
    private final Set<String> rowFacts = new HashSet<>(Set.of("Row"));

    /** One {@code .with("name", ...)}. */
    private record TemplateArgument(String name, Location location, boolean own) {}

    MessageTemplateLint(Pack pack, PackSymbolTable symbols, List<RuleTokens> parts, Problems problems) {
        this.pack = pack;
        this.symbols = symbols;
        this.parts = parts;
        this.problems = problems;
        pack.ruleFiles()
                .forEach(file -> file.definitions().stream()
                        .filter(each ->
                                file.tokens(each.start(), each.end()).stream().anyMatch(token -> token.is("Row")))
                        .forEach(each -> rowFacts.add(each.name())));
    }

    void check() {
        Map<String, List<RuleTokens>> raisers = new LinkedHashMap<>();
        for (RuleTokens part : parts) {
            part.firstArguments("finding")
                    .forEach(id -> raisers.computeIfAbsent(id.text(), key -> new ArrayList<>())
                            .add(part));
        }
        Set<String> reworded =
                pack.top().catalogue().stream().map(CatalogueEntry::id).collect(Collectors.toSet());
        raisers.entrySet()
                .removeIf(each -> !reworded.contains(each.getKey())
                        && each.getValue().stream().noneMatch(part -> Lint.isOwn(part, pack)));
        Map<String, List<Node.Scalar>> wordings = new HashMap<>();
        for (int year : pack.turningYears()) {
            for (Node.Entry finding : new CatalogueOverlay(pack.layers(), year).entries("findings", new Problems())) {
                for (Node.Entry key : MappingReader.entries(finding.value(), new Problems())) {
                    if (raisers.containsKey(finding.key()) && WORDED.contains(key.key())) {
                        CatalogueEntry.findScalars(key.value())
                                .forEach(wordings.computeIfAbsent(finding.key(), id -> new ArrayList<>())::add);
                    }
                }
            }
        }
        raisers.forEach((id, raising) -> finding(id, wordings.getOrDefault(id, List.of()), raising));
    }

    private void finding(String id, List<Node.Scalar> wordings, List<RuleTokens> raising) {
        Set<String> used = wordings.stream()
                .flatMap(text -> MessageTemplate.names(text.text()).stream())
                .collect(Collectors.toSet());
        Set<String> filledByAny = new TreeSet<>();
        raising.forEach(part -> fillings(related(part)).forEach(filling -> filledByAny.add(filling.name())));
        for (RuleTokens part : raising) {
            List<RuleTokens> related = related(part);
            // A name that a rule works out as it runs cannot be told here.
            if (related.stream()
                    .anyMatch(each -> each.calls("with").count()
                            != each.firstArguments("with").size())) {
                continue;
            }
            List<TemplateArgument> fillings = fillings(related);
            boolean aboutRows = related.stream()
                    .anyMatch(each -> each.tokens().stream().anyMatch(token -> rowFacts.contains(token.text())));
            List<TemplateArgument> unused = fillings.stream()
                    .filter(each -> !used.contains(each.name()))
                    .toList();
            Set<String> filledNames = new HashSet<>(ALWAYS_FILLED);
            fillings.forEach(filling -> filledNames.add(filling.name()));
            filledNames.addAll(aboutRows ? symbols.of("input") : Set.of());
            for (Node.Scalar wording : wordings) {
                for (String name : BRACES.matcher(wording.text())
                        .results()
                        .map(match -> match.group(1))
                        .toList()) {
                    boolean filled =
                            filledNames.contains(name) || wording.text().equals(RULES_CITATION);
                    boolean wellFormed =
                            !MessageTemplate.names("{" + name + "}").isEmpty();
                    if (wellFormed && !filled) {
                        unfilled(id, name, wording, part, unused, filledByAny);
                    } else if (!wellFormed
                            && (filled
                                    || filledByAny.contains(Names.fold(name))
                                    || ALWAYS_FILLED.contains(Names.fold(name)))) {
                        problems.add(
                                wording.location(),
                                "{" + name + "} is never filled in, and would be printed as it is written",
                                "write a name in small letters and hyphens only");
                    }
                }
            }
        }
    }

    /** The slip is in the rule if it fills in a name that looks like the wording's and is less likely to be meant. */
    private void unfilled(
            String id,
            String name,
            Node.Scalar wording,
            RuleTokens part,
            List<TemplateArgument> idle,
            Set<String> filledByAny) {
        TemplateArgument near = idle.stream()
                .filter(each -> Names.isNear(each.name(), name))
                .findFirst()
                .orElse(null);
        boolean inherited =
                !wording.location().file().startsWith(pack.top().folder().toString());
        if (near != null
                && near.own()
                && !isKnown(near.name())
                && (inherited || isKnown(name) || filledByAny.contains(name))) {
            problems.add(
                    near.location(),
                    "the wording of " + Names.quote(id) + " has no {" + near.name() + "}",
                    "did you mean " + Names.quote(name) + "?");
        } else if (Lint.isOwn(part, pack) && (inherited || filledByAny.contains(name))) {
            problems.add(
                    part.locate(part.firstArguments("finding").get(0).token()),
                    "the wording of " + Names.quote(id) + " has {" + name + "}, which this rule does not fill in",
                    "add .with(\"" + name + "\", ...) to the finding");
        } else {
            String meant = near != null
                    ? near.name()
                    : Stream.concat(filledByAny.stream(), ALWAYS_FILLED.stream().sorted())
                            .filter(each -> Names.isNear(name, each))
                            .findFirst()
                            .orElse("");
            problems.add(
                    wording.location(),
                    "no rule fills in {" + name + "} in the wording of " + Names.quote(id),
                    meant.isEmpty()
                            ? "remove it, or add .with(\"" + name + "\", ...) to the finding at "
                                    + part.locate(part.at(0))
                            : "did you mean {" + meant + "}" + (near == null ? "" : ", as at " + near.location())
                                    + "?");
        }
    }

    private boolean isKnown(String word) {
        return symbols.of("gas").contains(word) || symbols.of("input").contains(word);
    }

    /** A part with the functions that it calls, and for a function those that call it: any of them may fill in a name. */
    private List<RuleTokens> related(RuleTokens part) {
        return RuleTokens.withCallees(RuleTokens.withCallers(List.of(part), parts), parts);
    }

    private List<TemplateArgument> fillings(List<RuleTokens> some) {
        return some.stream()
                .flatMap(part -> part.firstArguments("with").stream()
                        .map(name ->
                                new TemplateArgument(name.text(), part.locate(name.token()), Lint.isOwn(part, pack))))
                .toList();
    }
}
