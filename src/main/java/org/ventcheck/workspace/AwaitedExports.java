package org.ventcheck.workspace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ventcheck.input.form.PendingAmounts;
import org.ventcheck.input.form.TreeOperations;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.JsonTree;
import org.ventcheck.tree.Node;
import org.ventcheck.tree.YamlPatch;

/** The {@code file} keys that a rollover left blank. Each is identified by the path that it had in the previous year. */
final class AwaitedExports {
    private static final Pattern PLACEHOLDER = Pattern.compile("fill in \\(was (.+) in \\d{4}\\)");

    private AwaitedExports() {}

    /** Returns the previous path of each export that {@code tree} still lacks. */
    static List<String> findPreviousPaths(Node tree) {
        Set<String> paths = new LinkedHashSet<>();
        if (tree.under(PendingAmounts.KEY) != null) {
            PendingAmounts.marked(tree)
                    .walk(node -> node.entries().forEach(entry -> paths.add(getPreviousPath(entry))));
        }
        paths.remove("");
        return List.copyOf(paths);
    }

    /**
     * Stores {@code export} beside the YAML file {@code survey}, and sets every key that was {@code previousPath} to it.
     *
     * @return the export's path from the survey's directory
     */
    static String supplyExport(Workspace workspace, String survey, String previousPath, String name, byte[] export)
            throws IOException {
        StoredFile stored = workspace.read(survey);
        Problems problems = new Problems();
        Node marked = PendingAmounts.marked(workspace.input(stored).tree(problems));
        problems.throwIfAny();
        String path = workspace.addAttachment(survey, "readings", name, export);
        ObjectNode values = (ObjectNode) JsonTree.of(PendingAmounts.listed(setPath(marked, previousPath, path)));
        String text = TextDecoder.decode(stored.bytes());
        String patched = YamlPatch.apply(text, survey, values);
        workspace.replace(survey, stored.sha256(), patched.getBytes(StandardCharsets.UTF_8), "");
        return path;
    }

    private static Node setPath(Node node, String previousPath, String path) {
        return node.mapItems(item -> setPath(item, previousPath, path))
                .mapValues(entry -> getPreviousPath(entry).equals(previousPath)
                        ? TreeOperations.scalar(path)
                        : setPath(entry.value(), previousPath, path));
    }

    /** Returns the empty string unless {@code entry} is a {@code file} key with a placeholder. */
    private static String getPreviousPath(Node.Entry entry) {
        Matcher placeholder = PLACEHOLDER.matcher(TreeOperations.text(entry.value()));
        return placeholder.matches() && Names.fold(entry.key()).equals("file") ? placeholder.group(1) : "";
    }
}
