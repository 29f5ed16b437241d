package org.ventcheck.pack.migration;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ventcheck.pack.CatalogueEntry;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.JsonTree;
import org.ventcheck.tree.Node;
import org.ventcheck.tree.YamlPatch;
import org.ventcheck.tree.YamlText;

/** Collects the edits of one migration. Offsets are those of the original texts. */
final class PackEditor {
    static final String MANIFEST = "pack.yaml";
    static final String NEW_RULE_FILE = "from-format-1.drl";
    private static final String NEW_CATALOGUE_FILE = "catalogue/from-format-1.yaml";
    private static final String QUOTED_SCALAR = "\"(?:\\\\.|[^\"\\\\])*+\"|'(?:''|[^'])*+'|";

    private record Edit(String file, int start, int end, String replacement) {}

    private final PackMigration.Input pack;
    private final List<PackMigration.Input> ancestors;
    private final List<Edit> edits = new ArrayList<>();
    private final List<CatalogueEntry> addedEntries = new ArrayList<>();
    private final Set<String> omittedPaths = new LinkedHashSet<>();
    private final Set<String> copiedRuleIds = new HashSet<>();
    private final Set<String> changes = new TreeSet<>();

    PackEditor(PackMigration.Input pack, List<PackMigration.Input> ancestors) {
        this.pack = pack;
        this.ancestors = ancestors;
        ancestorLayers()
                .flatMap(ancestor -> ancestor.rules().stream())
                .filter(rule -> rule.id().startsWith(NameCollisions.PREFIX)
                        && rule.location().file().endsWith(NEW_RULE_FILE))
                .forEach(copy -> copiedRuleIds.add(copy.id().substring(NameCollisions.PREFIX.length())));
    }

    Layer layer() {
        return pack.layer();
    }

    /** The ancestors and then the pack itself. */
    List<PackMigration.Input> chain() {
        return Stream.concat(ancestors.stream(), Stream.of(pack)).toList();
    }

    List<PackMigration.Input> ancestors() {
        return ancestors;
    }

    Stream<Layer> ancestorLayers() {
        return ancestors.stream().map(PackMigration.Input::layer);
    }

    /** The paths for the manifest's {@code omit}, which callers add to. */
    Set<String> omittedPaths() {
        return omittedPaths;
    }

    /** The ids of the built-in rules that a copy replaces, which callers add to. */
    Set<String> copiedRuleIds() {
        return copiedRuleIds;
    }

    String getText(String file) {
        return pack.texts().getOrDefault(file, "");
    }

    String getFileName(Location location) {
        return pack.texts().keySet().stream()
                .filter(name -> layer().folder().resolve(name).toString().equals(location.file()))
                .findFirst()
                .orElseThrow();
    }

    void logChange(String file, String description) {
        changes.add(file + ": " + description);
    }

    void replace(String file, int start, int end, String replacement) {
        edits.add(new Edit(file, start, end, replacement));
    }

    private int getOffset(Location location) {
        String text = getText(getFileName(location));
        int lineStart = 0;
        for (int line = 1; line < location.line(); line++) {
            lineStart = text.indexOf('\n', lineStart) + 1;
        }
        return text.offsetByCodePoints(lineStart, location.column() - 1);
    }

    /** Replaces the first match of {@code regex} at or after {@code location}. */
    void replaceFirst(Location location, String regex, String replacement) {
        String file = getFileName(location);
        Matcher match = Pattern.compile(regex).matcher(getText(file));
        if (match.find(getOffset(location))) {
            replace(file, match.start(), match.end(), replacement);
        }
    }

    /** Replaces the YAML key or value {@code name} at {@code location}. */
    void renameScalar(Location location, String name, String newName) {
        replaceFirst(location, QUOTED_SCALAR + Pattern.quote(name), YamlText.scalar(newName, true));
        logChange(getFileName(location), "replaced " + Names.quote(name) + " with " + Names.quote(newName));
    }

    /** Appends a rule or a function to the generated rule file {@code file}. */
    void appendRuleText(String file, String text, String description) {
        append(file, "\n// Added for format 2: " + description + ".\n" + text + "\n", description);
    }

    /** Appends {@code text} to {@code file}, which need not exist. */
    void append(String file, String text, String description) {
        replace(file, getText(file).length(), getText(file).length(), text);
        logChange(file, "added " + description);
    }

    /** Adds an entry to the generated catalogue file. */
    void addEntry(String section, String id, YearRange years, List<Node.Entry> keys) {
        Location location = layer().manifest().locate("format");
        addedEntries.add(new CatalogueEntry(section, id, years, new Node.Mapping(keys, location), location));
        logChange(NEW_CATALOGUE_FILE, "added " + Names.quote(id) + " under " + section);
    }

    /** Switches off an inherited rule by its id. A rule of the pack that has the same id gets another, and stays on. */
    void switchOff(RuleText rule) {
        for (RuleText own : layer().rules()) {
            if (own.id().equals(rule.id())) {
                replaceFirst(own.location(), "(?<=\")" + Pattern.quote(own.id()) + "(?=\"\\s*\\))", own.id() + ".own");
                logChange(getFileName(own.location()), "added '.own' to the rule id " + Names.quote(own.id()));
            }
        }
        addEntry("rules", rule.id(), YearRange.ALWAYS, List.of(createKey("off", "true")));
    }

    boolean switchesOff(String ruleId) {
        return addedEntries.stream().anyMatch(entry -> entry.path().equals("rules/" + ruleId));
    }

    Node.Entry createKey(String key, String value) {
        Location location = layer().manifest().locate("format");
        return new Node.Entry(key, location, new Node.Scalar(value, location));
    }

    PackMigration.Result buildResult() {
        SortedMap<String, String> texts = new TreeMap<>(pack.texts());
        List<Edit> ordered = new ArrayList<>(edits.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end))
                .toList());
        Collections.reverse(ordered);
        for (Edit edit : ordered) {
            String text = texts.getOrDefault(edit.file(), "");
            texts.put(edit.file(), text.substring(0, edit.start()) + edit.replacement() + text.substring(edit.end()));
        }
        if (!addedEntries.isEmpty()) {
            texts.put(NEW_CATALOGUE_FILE, formatAddedEntries());
        }
        return new PackMigration.Result(Collections.unmodifiableSortedMap(texts), List.copyOf(changes));
    }

    private String formatAddedEntries() {
        ObjectNode document = JsonNodeFactory.instance.objectNode();
        for (CatalogueEntry entry : new LinkedHashSet<>(addedEntries)) {
            ObjectNode version = (ObjectNode) JsonTree.of(entry.content());
            if (entry.years().from() != YearRange.ALWAYS.from()) {
                version.put("from", String.valueOf(entry.years().from()));
            }
            if (!entry.years().isOpenEnded()) {
                version.put("until", String.valueOf(entry.years().until()));
            }
            document.withObjectProperty(entry.section())
                    .withArrayProperty(entry.id())
                    .add(version);
        }
        return YamlPatch.apply(
                "# Entries that keep the meaning which this pack had in format 1.\n", NEW_CATALOGUE_FILE, document);
    }
}
