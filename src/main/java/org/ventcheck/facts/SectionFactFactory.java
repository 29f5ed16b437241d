package org.ventcheck.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.Submission;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Field;

/** Makes the facts of a file's sections, and a {@link Row} for each item of its lists. */
public final class SectionFactFactory {
    private final List<Object> facts;
    private final Moment asOf;

    private SectionFactFactory(List<Object> facts, Moment asOf) {
        this.facts = facts;
        this.asOf = asOf;
    }

    /** Adds those of the edition's sections, and of the sources' data. */
    public static void add(List<Object> facts, Submission submission, Edition edition, List<Source> sources) {
        SectionFactFactory logs = new SectionFactFactory(facts, submission.asOf());
        for (Field section : edition.catalogue().sections().values()) {
            Rows rows = logs.rows(section, "", submission.sections(), null);
            facts.add(new Section(section, submission.sections(), rows));
        }
        for (Source source : sources) {
            source.data().values().forEach((key, value) -> {
                if (value.content() instanceof List || value.content() instanceof Data) {
                    Stream.concat(Stream.ofNullable(source.declared()), source.spec().methods().stream())
                            .map(method -> method.inputs().get(key))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .ifPresent(field -> logs.rows(field, "", source.data(), source));
                }
            });
        }
    }

    /** Gives the field's own rows, which only a list has. */
    private Rows rows(Field field, String prefix, Data owner, @Nullable Source source) {
        List<Row> own = new ArrayList<>();
        Rows peers = new Rows(own);
        String log = prefix + field.id();
        if (field.kind() == Field.Kind.GROUP && owner.has(field.id())) {
            field.fields().values().forEach(inner -> rows(inner, log + ".", owner.part(field.id()), source));
        } else if (field.kind() == Field.Kind.LIST) {
            List<Data> rows = owner.rows(field.id());
            RowKeys keys = new RowKeys(field, rows);
            for (Data row : rows) {
                own.add(new Row(log, field, row, keys, own.size(), source, asOf, peers));
            }
            facts.addAll(own);
        }
        return peers;
    }
}
