package org.ventcheck.version;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Identity;
import org.ventcheck.input.table.MultiValueCellParser;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/**
 * The attributes of a file that {@link VersionPolicy} compares. The file's name is not among them.
 *
 * @param facility the facility's id; empty if unknown
 * @param year 0 if unknown
 * @param fields the oil or gas fields, which the constructor folds and sorts; empty for the whole facility
 * @param operator null if not stated
 */
public record SubmissionVersion(
        String facility,
        int year,
        List<String> fields,
        @Nullable String operator,
        int revision) {
    public static final SubmissionVersion UNKNOWN = new SubmissionVersion("", 0, List.of(), null, 0);

    public SubmissionVersion {
        fields = fields.stream()
                .map(Names::fold)
                .filter(name -> !name.isEmpty())
                .sorted()
                .toList();
    }

    public static SubmissionVersion of(Identity facility, int year, int revision) {
        return new SubmissionVersion(facility.id(), year, facility.fields().names(), facility.operator(), revision);
    }

    /** Extracts the attributes from the unvalidated tree of a facility file, which may be invalid elsewhere. */
    public static SubmissionVersion parse(Node root) {
        Node facility = root.under("facility");
        return new SubmissionVersion(
                Objects.requireNonNullElse(findText(facility, "id"), ""),
                parseInteger(findText(root, "year"), 0),
                parseFields(facility),
                findText(facility, "operator"),
                parseInteger(findText(root, "revision"), 1));
    }

    /** Returns the scalar under {@code key}, or null if it or {@code parent} is absent. */
    public static @Nullable String findText(@Nullable Node parent, String key) {
        return parent == null ? null : MappingReader.text(parent.under(key), new Problems());
    }

    private static int parseInteger(@Nullable String text, int fallback) {
        return text != null && text.matches("\\d{1,9}") ? Integer.parseInt(text) : fallback;
    }

    private static List<String> parseFields(@Nullable Node facility) {
        if (facility != null && facility.under("fields") instanceof Node.Mapping shares) {
            return shares.entries().stream().map(Node.Entry::key).toList();
        }
        String text = Objects.requireNonNullElse(findText(facility, "fields"), "");
        List<String> names = MultiValueCellParser.shares(text).stream()
                .map(Map.Entry::getKey)
                .toList();
        return names.isEmpty() ? List.of(text) : names;
    }

    /** Whether the facility and the year are both known. */
    public boolean isIdentified() {
        return !facility.isEmpty() && year != 0;
    }

    public boolean belongsTo(String otherFacility, int otherYear) {
        return isIdentified() && year == otherYear && Identity.key(facility).equals(Identity.key(otherFacility));
    }
}
