package org.ventcheck.pack;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Units;

/**
 * Joins the sections and attributes of several packs, so that a file is read once for them all. Where two packs know one
 * section, it has the keys of both.
 */
public final class SectionMerger {
    private static final Location WITH = Location.wholeFile("--with");

    /** The pack whose keys are added; null for packs that are not in use, which give way on any difference. */
    private final @Nullable Pack adding;

    private SectionMerger(@Nullable Pack adding) {
        this.adding = adding;
    }

    /**
     * A method pack's edition with the keys of the packs that it stands alongside.
     *
     * @throws BadInputException if two of them read one key in different ways
     */
    static Edition ofPacks(Edition own, Pack method) {
        Edition joined = own;
        for (Pack duties : method.further()) {
            Catalogue theirs =
                    (duties.years().contains(own.year()) ? duties.edition(own.year()) : duties.latest()).catalogue();
            joined = new SectionMerger(duties).join(joined, theirs.sections(), theirs.attributes());
        }
        for (Pack duties : method.further()) {
            Map<String, Field> read = joined.catalogue().sections();
            for (Field section : duties.latest().catalogue().sections().values()) {
                if (section.logging().required() && !isReadAs(section, read)) {
                    throw new SectionMerger(duties).clash(section.id());
                }
            }
        }
        return joined;
    }

    /** What gives an edition of that year the keys of some packs that are not in use. */
    public static UnaryOperator<Edition> ofIdlePacks(int year, List<Layer> layers) {
        CatalogueOverlay overlay = new CatalogueOverlay(layers, year);
        Problems problems = new Problems();
        Map<String, Field> sections = FieldReader.read(overlay.entries("sections", problems), problems);
        Map<String, Map<String, Field>> attributes = new HashMap<>();
        Catalogue.ATTRIBUTE_OWNERS.forEach(owner ->
                attributes.put(owner, FieldReader.read(overlay.entries("attributes." + owner, problems), problems)));
        FaultyPackException.throwIfAny(problems);
        return own -> new SectionMerger(null).join(own, sections, attributes);
    }

    /** A pack's own edition, less the standard sections that the file was read by another pack's own meaning of. */
    public static Edition seenBy(Edition own, Edition read) {
        Map<String, Field> sections = own.catalogue().sections();
        if (sections.values().stream()
                .allMatch(each -> isReadAs(each, read.catalogue().sections()))) {
            return own;
        }
        Map<String, Field> seen = new LinkedHashMap<>(sections);
        seen.values().removeIf(each -> !isReadAs(each, read.catalogue().sections()));
        return own.withKeys(seen, own.catalogue().attributes());
    }

    private static boolean isReadAs(Field section, Map<String, Field> read) {
        return read.getOrDefault(section.id(), section).logging().standard()
                == section.logging().standard();
    }

    private Edition join(Edition own, Map<String, Field> sections, Map<String, Map<String, Field>> attributes) {
        Map<String, Map<String, Field>> all = new LinkedHashMap<>();
        for (String owner : Catalogue.ATTRIBUTE_OWNERS) {
            all.put(owner, join(own.catalogue().attributesOf(owner), attributes.getOrDefault(owner, Map.of())));
        }
        return own.withKeys(join(own.catalogue().sections(), sections), all);
    }

    private Map<String, Field> join(Map<String, Field> own, Map<String, Field> more) {
        Map<String, Field> all = new LinkedHashMap<>(own);
        more.forEach((id, field) -> all.merge(id, adding == null ? unasked(field) : field, this::join));
        return Collections.unmodifiableMap(all);
    }

    private static Field unasked(Field field) {
        Field.LogRole log = field.logging();
        return field.with(
                field.fields(), new Field.LogRole(log.key(), false, log.standard(), log.planned(), log.carry()));
    }

    private Field join(Field own, Field more) {
        Field.LogRole mine = own.logging();
        Field.LogRole theirs = more.logging();
        if (mine.standard() != theirs.standard()) {
            return mine.standard() && adding != null ? more : own;
        } else if (own.kind() != more.kind()
                || !dimension(own).equals(dimension(more))
                || !mine.key().equals(theirs.key())) {
            if (adding == null) {
                return own;
            }
            throw clash(own.id());
        } else if (adding == null && !mine.standard()) {
            return own;
        }
        return own.offering(Stream.concat(own.choices().stream(), more.choices().stream())
                        .distinct()
                        .toList())
                .with(
                        join(own.fields(), more.fields()),
                        new Field.LogRole(
                                mine.key(),
                                mine.required() || theirs.required(),
                                mine.standard(),
                                mine.planned(),
                                mine.carry() == null ? theirs.carry() : mine.carry()));
    }

    private static Dimension dimension(Field field) {
        return Units.COMMON_YEAR.parse(field.unit()).dimension();
    }

    private BadInputException clash(String key) {
        return new BadInputException(
                WITH,
                "the pack " + Objects.requireNonNull(adding).id() + " reads " + Names.quote(key)
                        + " otherwise than another pack in use",
                "use them one at a time, or give it the same kind, unit and key in both");
    }
}
