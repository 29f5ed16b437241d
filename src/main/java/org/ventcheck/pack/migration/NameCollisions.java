package org.ventcheck.pack.migration;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.pack.CatalogueEntry;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.drl.RuleTokens;
import org.ventcheck.pack.drl.StringLiteral;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;
import org.ventcheck.tree.TreeReader;
import org.ventcheck.tree.YamlPatch;

/**
 * Resolves the names that a pack defines in full and that a built-in ancestor has gained since the first release. In
 * format 1 the pack's definition replaced the built-in one implicitly. A partial definition amends it in both formats.
 */
final class NameCollisions {
    /** The prefix of a renamed parameter's id, and of a copied rule's id. */
    static final String PREFIX = "own.";

    private final PackEditor editor;
    private final Layer layer;
    private final Set<String> renamedFindings = new TreeSet<>();

    /** The names of the first release by pack and section. They are parsed only once a name collides. */
    private static final class FirstRelease {
        private static final JsonNode NAMES =
                YamlPatch.read(TextDecoder.resource(NameCollisions.class, "first-release.yaml"), "first-release.yaml");

        /** A table's rows are as old as the table. */
        static boolean lacked(Layer builtIn, String section, String name) {
            JsonNode sections = NAMES.path(builtIn.manifest().id());
            return !sections.isMissingNode()
                    && sections.path(section)
                            .valueStream()
                            .map(JsonNode::asText)
                            .noneMatch(known -> name.equals(known)
                                    || (section.equals("parameters") && name.startsWith(known + ".")));
        }
    }

    NameCollisions(PackEditor editor) {
        this.editor = editor;
        this.layer = editor.layer();
    }

    void resolve() {
        for (PackMigration.Input ancestor : editor.ancestors()) {
            for (CatalogueEntry entry : layer.catalogue()) {
                List<CatalogueEntry> inherited = ancestor.layer()
                        .findEntries(entry.section())
                        .filter(each -> each.id().equals(entry.id()))
                        .toList();
                if (inherited.isEmpty() || isOmittedByAncestor(entry.path())) {
                    continue;
                }
                if (inherited.get(0).content().get("standard") != null && definesField(entry.content())) {
                    editor.omittedPaths().add(entry.path());
                } else if (ancestor.builtIn()) {
                    resolveEntry(entry, inherited, ancestor);
                }
            }
            if (ancestor.builtIn()) {
                resolveParameters(ancestor.layer());
                resolveTitles(ancestor.layer());
                copyRulesOfRenamedFindings(ancestor);
                renamedFindings.clear();
            }
        }
    }

    private void resolveEntry(CatalogueEntry entry, List<CatalogueEntry> inherited, PackMigration.Input ancestor) {
        Layer builtIn = ancestor.layer();
        Node.Mapping keys = entry.content();
        String id = entry.id();
        switch (entry.section()) {
            case "findings" -> {
                if (Stream.of("severity", "message", "remedy", "cite").allMatch(key -> keys.get(key) != null)
                        && isQuoted(id)
                        && FirstRelease.lacked(builtIn, entry.section(), id)
                        && editor.omittedPaths().add(entry.path())) {
                    copyFinding(inherited, ancestor);
                }
            }
            case "outlet-kinds" -> {
                List<String> stages = findRulesQuoting(layer, List.of(id))
                        .map(RuleText::stage)
                        .toList();
                if (!stages.isEmpty() && FirstRelease.lacked(builtIn, entry.section(), id)) {
                    switchOffIfNew(
                            builtIn,
                            findRulesQuoting(builtIn, List.of(id)).filter(rule -> stages.contains(rule.stage())));
                }
            }
            case "components" -> {
                if ((keys.get("molar-mass") != null || keys.get("hydrocarbon") != null)
                        && FirstRelease.lacked(builtIn, entry.section(), id)) {
                    editor.omittedPaths().add(entry.path());
                }
            }
            case "methods" ->
                resolveInputs(
                        builtIn,
                        entry.path() + "/inputs",
                        id,
                        keys.get("inputs"),
                        inherited.get(0).content().get("inputs"));
            default -> {}
        }
    }

    /**
     * Both findings keep the id and the key that format 1 gave them. The built-in one has its pack's id as a prefix, so
     * the rules that raise or match it are switched off and copied with that id.
     */
    private void copyFinding(List<CatalogueEntry> versions, PackMigration.Input ancestor) {
        String packId = ancestor.layer().manifest().id();
        for (CatalogueEntry version : versions) {
            List<Node.Entry> keys = new ArrayList<>(version.content().entries());
            keys.add(editor.createKey("origin", packId));
            editor.addEntry(version.section(), packId + "." + version.id(), version.years(), keys);
        }
        renamedFindings.add(versions.get(0).id());
    }

    private void copyRulesOfRenamedFindings(PackMigration.Input ancestor) {
        if (renamedFindings.isEmpty()) {
            return;
        }
        String packId = ancestor.layer().manifest().id();
        List<RuleTokens> parts = RuleTokens.of(ancestor.layer().ruleFiles());
        List<RuleTokens> quoting = parts.stream()
                .filter(part -> renamedFindings.stream().anyMatch(id -> Token.quotes(part.tokens(), id)))
                .toList();
        for (RuleTokens part : RuleTokens.withCallers(quoting, parts)) {
            RuleText rule = part.rule();
            String text = part.getText(ancestor.texts());
            for (String id : renamedFindings) {
                text = text.replaceAll("(?<!@id\\()\"" + Pattern.quote(id) + '"', '"' + packId + "." + id + '"');
            }
            if (rule == null && !layer.definedNames().toList().contains(part.function())) {
                editor.appendRuleText(
                        PackEditor.NEW_RULE_FILE, text, "a copy of the function " + part.function() + " of " + packId);
            } else if (rule != null && !editor.switchesOff(rule.id())) {
                editor.switchOff(rule);
                editor.copiedRuleIds().add(rule.id());
                editor.appendRuleText(
                        rule.stage() + "/" + PackEditor.NEW_RULE_FILE,
                        text.replace("@id(\"", "@id(\"" + PREFIX),
                        "a copy of the rule " + rule.id() + " of " + packId);
            }
        }
    }

    /**
     * Resolves the inputs of one method, or the fields of one input.
     *
     * @param path of {@code declared}, for the manifest's {@code omit}
     * @param owner the method's id and the enclosing inputs, joined by dots
     */
    private void resolveInputs(
            Layer builtIn, String path, String owner, @Nullable Node declared, @Nullable Node inherited) {
        if (!(declared instanceof Node.Mapping inputs && inherited instanceof Node.Mapping inheritedInputs)) {
            return;
        }
        for (Node.Entry input : inputs.entries()) {
            String key = input.key();
            if (!(input.value() instanceof Node.Mapping field
                            && inheritedInputs.get(key) instanceof Node.Mapping inheritedField)
                    || isOmittedByAncestor(path + "/" + key)) {
                continue;
            }
            if (!definesField(field) || !FirstRelease.lacked(builtIn, "inputs", owner + "." + key)) {
                resolveInputs(
                        builtIn,
                        path + "/" + key + "/fields",
                        owner + "." + key,
                        field.get("fields"),
                        inheritedField.get("fields"));
                continue;
            }
            editor.omittedPaths().add(path + "/" + key);
            // The pack's input substitutes for no built-in input, and is the rate of none.
            inheritedInputs.entries().stream()
                    .filter(sibling -> containsText(sibling.value().under("or"), key))
                    .forEach(sibling -> editor.omittedPaths().add(path + "/" + sibling.key() + "/or"));
            editor.ancestorLayers()
                    .flatMap(ancestor -> ancestor.findEntries("over-time"))
                    .filter(entry -> containsText(entry.content().get("rate"), key))
                    .forEach(entry -> editor.omittedPaths().add(entry.path() + "/rate"));
            if (!getKind(field).equals(getKind(inheritedField))) {
                switchOffIfNew(builtIn, findRulesQuoting(builtIn, List.of(path.split("/", -1)[1], key)));
            }
        }
    }

    /** A value of the built-in parameter's dimension overrides it. Any other is renamed, in the packs that extend it too. */
    private void resolveParameters(Layer builtIn) {
        Set<String> inheritedIds = new Pack(editor.ancestorLayers().toList())
                .listParameters().stream().map(Parameter::id).collect(Collectors.toSet());
        Map<String, Parameter> ownById = new HashMap<>();
        layer.parameters().forEach(value -> ownById.put(value.id(), value));
        for (Parameter inherited : builtIn.parameters()) {
            String id = inherited.id();
            Parameter value = ownById.get(id);
            if (inheritedIds.contains(PREFIX + id)
                    || (value != null
                            && !getDimension(value).equals(getDimension(inherited))
                            && isQuoted(id)
                            && FirstRelease.lacked(builtIn, "parameters", id))) {
                renameParameter(id);
            }
        }
    }

    /** A cell is renamed with its whole table. */
    private void renameParameter(String id) {
        String name = id;
        for (String file : layer.parameters().stream()
                .map(value -> editor.getFileName(value.location()))
                .distinct()
                .toList()) {
            Problems ignored = new Problems();
            for (Node.Entry entry : MappingReader.entries(
                    TreeReader.yaml(
                            editor.getText(file), layer.folder().resolve(file).toString(), ignored),
                    ignored)) {
                if ((id + ".").startsWith(entry.key() + ".")) {
                    name = entry.key();
                    editor.renameScalar(entry.location(), name, PREFIX + name);
                }
            }
        }
        layer.catalogue().stream()
                .flatMap(entry -> entry.scalars().stream())
                .filter(scalar -> scalar.text().equals(id))
                .forEach(scalar -> editor.renameScalar(scalar.location(), id, PREFIX + id));
        for (RuleFile file : layer.ruleFiles()) {
            for (StringLiteral literal : StringLiteral.in(file.tokens())) {
                if ((literal.text() + ".").startsWith(name + ".")
                        && !List.of("id", "finding", "phrase", "with").contains(literal.call())) {
                    editor.replace(
                            file.name(),
                            literal.token().start() + 1,
                            literal.token().start() + 1,
                            PREFIX);
                    editor.logChange(
                            file.name(), "replaced " + Names.quote(name) + " with " + Names.quote(PREFIX + name));
                }
            }
        }
    }

    /** A pack that also names the title under {@code rules:} knows the built-in rule, and lint reports the collision. */
    private void resolveTitles(Layer builtIn) {
        Set<String> titles = layer.rules().stream().map(RuleText::name).collect(Collectors.toCollection(HashSet::new));
        layer.findEntries("rules").forEach(entry -> titles.remove(entry.id()));
        switchOffIfNew(builtIn, builtIn.rules().stream().filter(rule -> titles.contains(rule.name())));
    }

    private void switchOffIfNew(Layer builtIn, Stream<RuleText> rules) {
        rules.filter(rule -> FirstRelease.lacked(builtIn, "rules", rule.name()) && !RuleTitles.hadOtherTitle(rule))
                .forEach(editor::switchOff);
    }

    private boolean isOmittedByAncestor(String path) {
        return editor.ancestorLayers()
                .anyMatch(ancestor -> ancestor.manifest().omit().contains(path));
    }

    private boolean isQuoted(String name) {
        return layer.ruleFiles().stream().anyMatch(file -> Token.quotes(file.tokens(), name));
    }

    private static Stream<RuleText> findRulesQuoting(Layer source, List<String> names) {
        return source.ruleFiles().stream()
                .flatMap(file -> file.rules().stream()
                        .filter(rule -> names.stream()
                                .allMatch(name -> Token.quotes(file.tokens(rule.when(), rule.end()), name))));
    }

    private static boolean containsText(@Nullable Node list, String text) {
        return MappingReader.items(list).stream()
                .anyMatch(item ->
                        item instanceof Node.Scalar scalar && scalar.text().equals(text));
    }

    private static boolean definesField(Node.Mapping field) {
        return field.get("kind") != null || field.get("unit") != null;
    }

    private static String getKind(Node.Mapping field) {
        return field.get("kind") instanceof Node.Scalar kind ? kind.text() : "quantity";
    }

    private static Optional<Dimension> getDimension(Parameter value) {
        return value.isAmount() ? Optional.of(value.quantity(Units.COMMON_YEAR).dimension()) : Optional.empty();
    }
}
