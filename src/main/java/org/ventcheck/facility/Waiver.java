package org.ventcheck.facility;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;

/**
 * The regulator's decision to let one finding pass, in its years, both ends included.
 *
 * @param field one of the fields of the file that it is for; null for each of the facility's files
 * @param source null for a finding about a type or the facility
 * @param type null for a finding about the facility; may be null where the source is named
 * @param log the section that the finding is about; null for any
 * @param row the first values of a row's key, as many as tell it apart; empty for a finding that is about no row
 * @param upTo the most that may be at stake, all gases together; null for no limit
 * @param givenFor the tonnes at stake that the regulator saw; null to take them from earlier submissions
 */
public record Waiver(
        String facility,
        @Nullable String field,
        String findingId,
        @Nullable String source,
        @Nullable String type,
        @Nullable String log,
        List<String> row,
        int firstYear,
        int lastYear,
        @Nullable Quantity upTo,
        @Nullable Quantity givenFor,
        String reason,
        Location location) {
    public boolean holdsIn(int year) {
        return firstYear <= year && year <= lastYear;
    }

    /** Whether these tonnes at stake are within its limit. Unknown ones are within none. */
    public boolean allows(@Nullable Emission stake) {
        return upTo == null || (stake != null && !stake.together().above(upTo));
    }

    /** Whether it is for a file that has these fields. */
    public boolean isFor(FieldShares fields) {
        return field == null || fields.has(field);
    }

    /** Whether it names just this source, or this type, or neither. A waiver for a type is none for its sources. */
    public boolean names(@Nullable String sourceId, @Nullable String typeId) {
        if (source == null || sourceId == null) {
            return source == null && sourceId == null && Objects.equals(type, typeId);
        }
        return Names.fold(source).equals(Names.fold(sourceId)) && (type == null || type.equals(typeId));
    }

    /** A waiver that names no row is none for the rows of a log. A date names any moment of its day. */
    public boolean namesRow(@Nullable String logName, List<String> key) {
        if ((log != null && !Names.fold(log).equals(Names.fold(String.valueOf(logName)))) || row.size() > key.size()) {
            return false;
        }
        for (int i = 0; i < row.size(); i++) {
            if (!Names.fold(row.get(i)).equals(Names.fold(key.get(i)))
                    && !(i > 0 && key.get(i).startsWith(row.get(i) + " "))) {
                return false;
            }
        }
        return row.isEmpty() == key.isEmpty();
    }

    /** Equal to the target of every finding that it may name. */
    public String target() {
        return target(findingId, source, type, row);
    }

    public static String target(String findingId, @Nullable String source, @Nullable String type, List<String> row) {
        return findingId
                + (source != null ? " source " + Names.fold(source) : type != null ? " type " + type : "")
                + (row.isEmpty() ? "" : " row " + Names.fold(row.get(0)));
    }
}
