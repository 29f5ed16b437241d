package org.ventcheck.input;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.form.TreeOperations;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Remark;
import org.ventcheck.quantity.PointOrThousands;
import org.ventcheck.tree.Node;

/** What the readers doubted in a file, and will find no trace of once its values are written anew. */
public record DiscardedParseWarnings(List<Remark> remarks) {
    static final DiscardedParseWarnings NONE = new DiscardedParseWarnings(List.of());

    /** Leaves out the remarks on attachments that stay as they are, and on amounts that are not written. */
    static DiscardedParseWarnings among(List<Remark> remarks, Node read, Node written) {
        if (remarks.isEmpty()) {
            return NONE;
        }
        Set<String> files = new HashSet<>();
        Set<String> texts = new HashSet<>();
        read.walk(node -> files.add(node.location().file()));
        written.walk(node -> texts.add(Names.fold(TreeOperations.text(node))));
        return new DiscardedParseWarnings(remarks.stream()
                .filter(remark -> files.contains(remark.location().file()))
                .filter(remark -> !remark.values().containsKey("typed")
                        || Stream.of("typed", "read")
                                .anyMatch(key -> texts.contains(
                                        Names.fold(remark.values().getOrDefault(key, "")))))
                .sorted(Comparator.comparing(Remark::location))
                .toList());
    }

    /** The warnings for the user, given the name of the new file. */
    public List<Problem> warnings(String target) {
        return remarks.stream()
                .map(remark -> warning(remark, target))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Null for a remark that holds for the new file too, as one on an amount that is still to be filled in. */
    private static @Nullable Problem warning(Remark remark, String target) {
        Map<String, String> values = remark.values();
        String cells = values.get("cells");
        return switch (remark.kind()) {
            case PointOrThousands.REMARK ->
                new Problem(
                        remark.location(),
                        Names.quote(values.getOrDefault("typed", "")) + " is ambiguous, and stays an error in "
                                + target,
                        "write " + values.get("read") + " or " + values.get("other") + " there");
            case "stale-formula" ->
                new Problem(
                        remark.location(),
                        "formulas that were not calculated may have given " + target + " old values (" + cells + ")",
                        "recalculate and save the workbook, and run this again with --force");
            default ->
                cells == null
                        ? null
                        : new Problem(
                                remark.location(),
                                "hidden or struck-out cells (" + cells + ") were read like any other",
                                "if they should not count, delete their values in " + target);
        };
    }
}
