package org.ventcheck.facility;

import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/**
 * Which facility a file is about.
 *
 * @param parts the names of the platforms that it is made of, by their ids
 */
public record Identity(
        String id,
        @Nullable String name,
        @Nullable String operator,
        String type,
        ZoneId zone,
        Map<String, String> parts,
        FieldShares fields,
        Map<Particular, String> particulars,
        Data attributes,
        Location location) {

    /** What two ids have in common if they name one facility: case and spacing are no way to become another. */
    public static String key(String id) {
        return Names.fold(id);
    }
}
