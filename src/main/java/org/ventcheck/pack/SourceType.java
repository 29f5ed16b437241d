package org.ventcheck.pack;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;

/**
 * A kind of source that the survey asks about.
 *
 * @param group a name under which several types can be declared absent; empty if none
 * @param methodClass how the pack classes its quantification
 * @param methods in order of preference
 * @param always whether it reaches the air by its nature, and so needs no {@code to}
 * @param measures the kind of outlet that it may measure, if any
 * @param facilities the facility types that can have it; empty for all
 * @param surveyed whether a file must answer for it
 * @param defaults input keys, each with the parameter that stands in when it is not stated
 * @param traits further facts for the rules
 */
public record SourceType(
        String id,
        String title,
        String about,
        String group,
        String methodClass,
        List<Method> methods,
        boolean always,
        @Nullable String measures,
        List<String> facilities,
        boolean surveyed,
        Map<String, String> defaults,
        Map<String, String> traits,
        String cite,
        Location location) {

    /** The method's place in the order of preference, from 0; -1 if it is not listed. */
    public int rank(String method) {
        for (int i = 0; i < methods.size(); i++) {
            if (methods.get(i).id().equals(method)) {
                return i;
            }
        }
        return -1;
    }

    public boolean allows(Method method) {
        return method.anyType() || rank(method.id()) >= 0;
    }

    SourceType alwaysEmitting() {
        return new SourceType(
                id,
                title,
                about,
                group,
                methodClass,
                methods,
                true,
                measures,
                facilities,
                surveyed,
                defaults,
                traits,
                cite,
                location);
    }
}
