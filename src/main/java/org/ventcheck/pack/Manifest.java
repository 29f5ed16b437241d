package org.ventcheck.pack;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/**
 * The settings in {@code pack.yaml}.
 *
 * @param kind null if inherited
 * @param parent the pack that it extends
 * @param parentVersion the version of {@code parent} that it was written against
 * @param uses the method pack whose conclusions a pack of duties matches; null if inherited
 * @param estimates the estimating packs whose figures a pack of duties matches; empty if inherited
 * @param stages empty if inherited
 * @param gwp the default set of warming potentials; null if inherited
 * @param omit the catalogue entries and keys that it does not inherit, as paths such as {@code sections/leaks}
 * @param locations the location of each of {@link #KEYS}
 */
public record Manifest(
        int format,
        String id,
        String version,
        String title,
        @Nullable PackKind kind,
        @Nullable String parent,
        @Nullable String parentVersion,
        @Nullable String uses,
        List<String> estimates,
        @Nullable YearRange years,
        List<Stage> stages,
        @Nullable String gwp,
        List<String> omit,
        Map<String, Location> locations) {
    public static final int FORMAT = 2;
    public static final List<String> KEYS = List.of(
            "format",
            "id",
            "version",
            "title",
            "kind",
            "extends",
            "parent-version",
            "uses",
            "estimates",
            "from",
            "until",
            "stages",
            "gwp",
            "omit");

    public static Manifest read(MappingReader form, Problems problems) {
        form.require("format", String.valueOf(FORMAT));
        String id = form.required("id", "proposal-2026");
        return new Manifest(
                form.integer("format", FORMAT),
                id,
                form.required("version", "\"0.1\""),
                form.text("title", id),
                EnumIds.read(form, "kind", "kind of pack", PackKind.METHOD, PackKind.DUTIES, PackKind.ESTIMATE),
                form.text("extends"),
                form.text("parent-version"),
                form.text("uses"),
                form.texts("estimates"),
                form.has("from") || form.has("until") ? YearRange.read(form, problems) : null,
                MappingReader.items(form.node("stages")).stream()
                        .map(node -> readStage(node, problems))
                        .toList(),
                form.text("gwp"),
                form.texts("omit"),
                KEYS.stream().collect(Collectors.toMap(key -> key, form::location)));
    }

    /** The location of {@code key}, or of the manifest if it lacks that key. */
    public Location locate(String key) {
        return Objects.requireNonNull(locations.get(key));
    }

    private static Stage readStage(Node node, Problems problems) {
        if (node instanceof Node.Scalar scalar) {
            return new Stage(scalar.text(), null);
        }
        MappingReader form = new MappingReader(node, List.of("id", "decides"), problems);
        return new Stage(form.required("id", "survey"), EnumIds.read(form, "decides", "topic", Topic.values()));
    }
}
