package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.facility.Particular;
import org.ventcheck.facility.SourceKey;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.SourceType;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Component;

/** A year's catalogue, from which the survey builds its questions. */
record CatalogueJson(
        Collection<Term> facilityTypes,
        Collection<Term> groups,
        Collection<Term> destinations,
        Collection<Term> outletKinds,
        Collection<Term> emissions,
        List<TypeJson> types,
        List<MethodJson> methods,
        List<Term> gases,
        List<ComponentJson> components,
        Map<String, List<FieldJson>> attributes,
        List<FieldJson> sections,
        List<ParticularJson> particulars,
        Collection<String> sourceKeys) {
    record TypeJson(
            @JsonUnwrapped
            @JsonIncludeProperties({
                "id",
                "title",
                "about",
                "cite",
                "group",
                "always",
                "measures",
                "surveyed",
                "facilities"
            })
            SourceType type,

            List<String> methods,
            Collection<String> defaulted) {}

    record MethodJson(String id, String title, String cite, boolean anyType, List<InputJson> inputs) {}

    record InputJson(@JsonUnwrapped FieldJson field, boolean addsUp) {}

    record FieldJson(
            @JsonUnwrapped @JsonIncludeProperties({"id", "kind", "unit", "optional", "when", "unless", "or", "choices"})
            Field field,

            String title,
            boolean required,
            List<String> key,
            List<FieldJson> fields) {}

    record ComponentJson(String id, boolean lump, List<String> names) {}

    record ParticularJson(String id, String title, String help) {}

    static CatalogueJson of(Catalogue catalogue) {
        return new CatalogueJson(
                catalogue.facilityTypes().values(),
                catalogue.groups().values(),
                catalogue.destinations().values(),
                catalogue.outletKinds().values(),
                catalogue.emissions().values(),
                map(
                        catalogue.sourceTypes().values(),
                        type -> new TypeJson(
                                type,
                                map(type.methods(), Method::id),
                                type.defaults().keySet())),
                map(catalogue.methods().values(), method -> toJson(method, catalogue)),
                map(catalogue.gases().keySet(), id -> new Term(id, id + " (built in)")),
                catalogue.gasReader().components().values().stream()
                        .distinct()
                        .map(CatalogueJson::toJson)
                        .toList(),
                Catalogue.ATTRIBUTE_OWNERS.stream()
                        .collect(Collectors.toMap(owner -> owner, owner -> toJson(catalogue.attributesOf(owner)))),
                toJson(catalogue.sections()),
                map(List.of(Particular.values()), key -> new ParticularJson(key.id(), key.title(), key.help())),
                SourceKey.ALL);
    }

    private static MethodJson toJson(Method method, Catalogue catalogue) {
        List<InputJson> inputs = map(
                toJson(method.inputs()),
                input -> new InputJson(
                        input, catalogue.overTime().addsUp(input.field().id())));
        return new MethodJson(method.id(), method.title(), method.cite(), method.anyType(), inputs);
    }

    private static ComponentJson toJson(Component component) {
        Stream<String> names = Stream.concat(Stream.of(component.id()), component.aliases().stream());
        return new ComponentJson(component.id(), component.molarMass() == null, names.toList());
    }

    private static List<FieldJson> toJson(Map<String, Field> fields) {
        return map(fields.values(), field -> {
            String title = field.title().isEmpty() ? field.id() : field.title();
            return new FieldJson(
                    field, title, field.logging().required(), field.logging().key(), toJson(field.fields()));
        });
    }

    private static <T, R> List<R> map(Collection<T> items, Function<T, R> mapper) {
        return items.stream().map(mapper).toList();
    }
}
