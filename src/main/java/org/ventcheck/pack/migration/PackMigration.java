package org.ventcheck.pack.migration;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Manifest;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.StatusPrecedence;
import org.ventcheck.pack.TiebreakPolicy;
import org.ventcheck.pack.Topic;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.YamlText;

/**
 * Rewrites the texts of a format 1 pack as format 2 texts with the same meaning. It is a pure function of the pack and its
 * ancestors. No edit moves a line, so a fault in the result has the line number of the stored file; what must be added
 * goes at the end of the manifest or into new files.
 */
public final class PackMigration {
    private static final String NEW_PARAMETER_FILE = "parameters/from-format-1.yaml";
    private static final Pattern FLOW_STYLE = Pattern.compile("(?:\\s++|#.*+|%.*+|---)*+\\{");
    private static final Pattern DOCUMENT_END = Pattern.compile("(?m)^\\.\\.\\.(?!\\S)|\\z");

    /**
     * One pack of a chain.
     *
     * @param texts by path within the pack
     * @param layer parsed from {@code texts}
     */
    public record Input(SortedMap<String, String> texts, Layer layer, boolean builtIn) {}

    /**
     * The migrated pack.
     *
     * @param texts every file, changed or not
     * @param changes one sentence for each change, starting with the file's path
     */
    public record Result(SortedMap<String, String> texts, List<String> changes) {}

    private PackMigration() {}

    public static boolean accepts(Manifest manifest) {
        return manifest.format() == 1;
    }

    /**
     * Migrates {@code pack}.
     *
     * @param ancestors in format 2, from the root of the chain to the parent
     */
    public static Result migrate(Input pack, List<Input> ancestors) {
        PackEditor editor = new PackEditor(pack, ancestors);
        if (!pack.builtIn()) {
            new NameCollisions(editor).resolve();
        }
        new RuleTitles(editor).migrate();
        new RuleSyntax(editor).migrate();
        Pack chain = new Pack(editor.chain().stream().map(Input::layer).toList());
        if (chain.is(PackKind.METHOD) || isImplicitMethod(editor)) {
            addDefaultValue(editor, chain, TiebreakPolicy.PARAMETER, "largest");
            addDefaultValue(
                    editor,
                    chain,
                    StatusPrecedence.PARAMETER,
                    "unquantified, quantified, mark-up, covered, no-emission");
        }
        migrateManifest(editor);
        return editor.buildResult();
    }

    /** Gives the parameter {@code id} the {@code words} that format 1 implied, in each year in which it has no value. */
    private static void addDefaultValue(PackEditor editor, Pack chain, String id, String words) {
        List<YearRange> gaps = chain.findYearsWithoutValue(id);
        if (gaps.isEmpty()) {
            return;
        }
        StringBuilder text = new StringBuilder(id + ":\n  about: The value that format 1 implied.\n  values:\n");
        for (YearRange years : gaps) {
            text.append("    - {")
                    .append(years.from() == YearRange.ALWAYS.from() ? "" : "from: " + years.from() + ", ")
                    .append(years.isOpenEnded() ? "" : "until: " + years.until() + ", ")
                    .append("value: [" + words + "], cite: Policy}\n");
        }
        editor.append(NEW_PARAMETER_FILE, text.toString(), "the parameter " + Names.quote(id));
    }

    /** Whether the pack states no kind, inherits none, and has a stage that decides the totals. */
    private static boolean isImplicitMethod(PackEditor editor) {
        return hasNoKind(editor)
                && editor.layer().manifest().stages().stream().anyMatch(stage -> stage.decides() == Topic.TOTALS);
    }

    private static boolean hasNoKind(PackEditor editor) {
        return editor.layer().manifest().kind() == null
                && new Pack(editor.ancestorLayers().toList()).is(PackKind.BASE);
    }

    private static void migrateManifest(PackEditor editor) {
        Manifest manifest = editor.layer().manifest();
        List<Layer> ancestors = editor.ancestorLayers().toList();
        List<String> addedKeys = new ArrayList<>();
        if (manifest.parent() != null && manifest.parentVersion() == null) {
            String version = ancestors.get(ancestors.size() - 1).manifest().version();
            addedKeys.add("parent-version: " + YamlText.scalar(version, true));
        }
        if (isImplicitMethod(editor)) {
            addedKeys.add("kind: method");
        } else if (hasNoKind(editor) && manifest.id().equals("activity")) {
            addedKeys.add("kind: estimate");
        }
        if (!editor.omittedPaths().isEmpty()) {
            addedKeys.add(editor.omittedPaths().stream()
                    .map(path -> YamlText.scalar(path, true))
                    .collect(Collectors.joining(", ", "omit: [", "]")));
        }
        String text = editor.getText(PackEditor.MANIFEST);
        boolean flowStyle = FLOW_STYLE.matcher(text).lookingAt();
        Location format = manifest.locate("format");
        String inline = flowStyle ? addedKeys.stream().map(key -> ", " + key).collect(Collectors.joining()) : "";
        editor.replaceFirst(format, "[\"']?1(?:[.,]0+)?[\"']?", Manifest.FORMAT + inline);
        if (!flowStyle && !addedKeys.isEmpty()) {
            String indent = text.lines()
                    .skip(format.line() - 1)
                    .findFirst()
                    .orElseThrow()
                    .replaceFirst("\\S.*", "");
            int end = DOCUMENT_END
                    .matcher(text)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .start();
            String lines = addedKeys.stream().map(key -> indent + key + "\n").collect(Collectors.joining());
            editor.replace(PackEditor.MANIFEST, end, end, text.charAt(end - 1) == '\n' ? lines : "\n" + lines);
        }
        editor.logChange(PackEditor.MANIFEST, "set format: " + Manifest.FORMAT);
        addedKeys.forEach(key -> editor.logChange(PackEditor.MANIFEST, "added " + key));
    }
}
