package org.ventcheck.pack;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.MappingReader;

/** Reads an enum constant that a pack file writes in lower case with hyphens. */
final class EnumIds {
    private EnumIds() {}

    /** The constant under {@code key}; null if the key is missing or its value is unknown, which is reported. */
    @SafeVarargs
    static <E extends Enum<E>> @Nullable E read(MappingReader form, String key, String description, E... constants) {
        Map<String, E> byId = new LinkedHashMap<>();
        for (E constant : constants) {
            byId.put(Names.fold(constant.name()), constant);
        }
        return byId.get(form.choice(key, description, byId.keySet()));
    }
}
