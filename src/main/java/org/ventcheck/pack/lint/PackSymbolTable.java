package org.ventcheck.pack.lint;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Parameter;

/** Every name that a pack defines, in any year. Lint compares the names in its rules with these. */
final class PackSymbolTable {
    private final Map<String, Set<String>> namesByKind = new HashMap<>();

    PackSymbolTable(Pack pack) {
        of("parameter").addAll(getParameterIds(pack));
        for (Edition edition : pack.listEditions()) {
            of("finding").addAll(edition.catalogue().findings().keySet());
            of("phrase").addAll(edition.catalogue().phrases().keySet());
            of("table").addAll(edition.catalogue().tables().keySet());
            addLogs(edition.catalogue().sections(), "");
        }
        for (Catalogue catalogue : pack.listVisibleCatalogues()) {
            catalogue.getSharedIds().forEach((kind, ids) -> of(kind).addAll(ids));
            catalogue
                    .sourceTypes()
                    .values()
                    .forEach(type -> of("trait").addAll(type.traits().keySet()));
            of("section").addAll(catalogue.sections().keySet());
            for (Method method : catalogue.methods().values()) {
                of("trait").addAll(method.traits().keySet());
                of("input of " + method.id()).addAll(method.inputs().keySet());
                addLogs(method.inputs(), "");
            }
            for (Field field : catalogue.listFields()) {
                of("input").add(field.id());
                of("input").addAll(field.choices());
                if (field.kind() == Field.Kind.MOMENT || field.kind() == Field.Kind.DATE) {
                    of("date or moment").add(field.id());
                }
            }
        }
    }

    static Set<String> getParameterIds(Pack pack) {
        return pack.listParameters().stream().map(Parameter::id).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void addLogs(Map<String, Field> fields, String prefix) {
        for (Field field : fields.values()) {
            if (field.kind() == Field.Kind.LIST) {
                of("log").add(prefix + field.id());
            } else if (field.kind() == Field.Kind.GROUP) {
                addLogs(field.fields(), prefix + field.id() + ".");
            }
        }
    }

    /** The names of one {@code kind}, which is the noun that messages use for them. */
    Set<String> of(String kind) {
        return namesByKind.computeIfAbsent(kind, key -> new LinkedHashSet<>());
    }
}
