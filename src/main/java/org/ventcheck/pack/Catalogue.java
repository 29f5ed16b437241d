package org.ventcheck.pack;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ventcheck.quantity.Gas;

/**
 * The words that files and rules may use in one year. Every map keeps the order of the pack's files.
 *
 * @param emissions the gases that are reported
 * @param gases built-in compositions that any file may name
 * @param attributes further keys by their owner, one of {@link #ATTRIBUTE_OWNERS}
 * @param sections further top-level keys of a facility file
 * @param phrases the wording of each piece of a sentence that rules and facts fill in
 * @param rulesOff names of the rules that are switched off
 */
public record Catalogue(
        Map<String, SourceType> sourceTypes,
        Map<String, Term> groups,
        Map<String, Method> methods,
        Map<String, FindingType> findings,
        Map<String, Term> facilityTypes,
        Map<String, Term> destinations,
        Map<String, Term> outletKinds,
        Map<String, Term> emissions,
        GasReader gasReader,
        Map<String, Gas> gases,
        Map<String, Map<String, Field>> attributes,
        Map<String, Field> sections,
        Map<String, TableType> tables,
        Map<String, String> phrases,
        InputAggregationPolicy overTime,
        Set<String> rulesOff) {
    public static final List<String> ATTRIBUTE_OWNERS = List.of("facility", "outlet", "gas", "source");

    public Map<String, Field> attributesOf(String owner) {
        return attributes.getOrDefault(owner, Map.of());
    }

    /** The methods' inputs, the attributes and the sections, each followed by its nested fields. */
    public List<Field> listFields() {
        return Stream.of(
                        methods.values().stream().map(Method::inputs),
                        attributes.values().stream(),
                        Stream.of(sections))
                .flatMap(Function.identity())
                .flatMap(Catalogue::flatten)
                .toList();
    }

    private static Stream<Field> flatten(Map<String, Field> fields) {
        return fields.values().stream().flatMap(field -> Stream.concat(Stream.of(field), flatten(field.fields())));
    }

    /** The ids that a pack of duties also sees of the method that it uses, by the noun that messages use for them. */
    public Map<String, Set<String>> getSharedIds() {
        return Map.of(
                "source type", sourceTypes.keySet(),
                "group", groups.keySet(),
                "method", methods.keySet(),
                "facility type", facilityTypes.keySet(),
                "destination", destinations.keySet(),
                "outlet kind", outletKinds.keySet(),
                "gas", emissions.keySet());
    }

    Catalogue withTypes(UnaryOperator<SourceType> change) {
        Map<String, SourceType> changed = new LinkedHashMap<>(sourceTypes);
        changed.replaceAll((id, type) -> change.apply(type));
        return with(Collections.unmodifiableMap(changed), sections, attributes);
    }

    Catalogue with(
            Map<String, SourceType> types,
            Map<String, Field> newSections,
            Map<String, Map<String, Field>> newAttributes) {
        return new Catalogue(
                types,
                groups,
                methods,
                findings,
                facilityTypes,
                destinations,
                outletKinds,
                emissions,
                gasReader,
                gases,
                newAttributes,
                newSections,
                tables,
                phrases,
                overTime,
                rulesOff);
    }
}
