package org.ventcheck.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ventcheck.facility.Data;
import org.ventcheck.pack.Field;

/** Tells which of the catalogue's inputs some data lack. Only the keys count, not their values. */
public final class MissingInputFinder {
    private MissingInputFinder() {}

    /** A key that is lacking, and the keys that would together stand in for it. */
    public record Need(String key, List<String> standIns) {
        Need(String key) {
            this(key, List.of());
        }

        String inWords() {
            return standIns.isEmpty()
                    ? key
                    : Vocabulary.eitherOf(List.of(key, Phrases.joined("list.with", standIns.stream())));
        }
    }

    public static List<Need> of(Map<String, Field> fields, Data data) {
        List<Need> missing = new ArrayList<>(0);
        collect(fields, data, "", missing);
        return missing;
    }

    /** The same in words, while rules are running. */
    public static List<String> missing(Map<String, Field> fields, Data data) {
        List<Need> needs = of(fields, data);
        return needs.isEmpty()
                ? List.of()
                : needs.stream().map(need -> inWords(need, data)).toList();
    }

    private static String inWords(Need need, Data data) {
        String series = data.gapped().get(need.key());
        return series == null ? need.inWords() : Phrases.say("series.unfilled", "input", need.key(), "series", series);
    }

    private static void collect(Map<String, Field> fields, Data data, String prefix, List<Need> missing) {
        for (Field field : fields.values()) {
            if ((field.when() != null && !data.is(field.when()))
                    || (field.unless() != null && data.is(field.unless()))) {
                continue;
            }
            if (data.has(field.id())) {
                within(field, data, prefix, missing);
            } else if (data.gapped().containsKey(field.id())) {
                // Even an optional input is needed once the file gives it: its unknown part is not zero.
                missing.add(new Need(prefix + field.id()));
            } else if (!field.or().isEmpty()) {
                standIns(field, data, prefix, missing);
            } else if (!field.optional()) {
                missing.add(new Need(prefix + field.id()));
            }
        }
    }

    private static void standIns(Field field, Data data, String prefix, List<Need> missing) {
        if (data.has(field.or().get(0))) {
            field.or().stream().filter(key -> !data.has(key)).forEach(key -> missing.add(new Need(prefix + key)));
        } else if (!field.optional()) {
            missing.add(new Need(prefix + field.id(), field.or()));
        }
    }

    private static void within(Field field, Data data, String prefix, List<Need> missing) {
        if (field.kind() == Field.Kind.GROUP) {
            collect(field.fields(), data.part(field.id()), prefix + field.id() + ".", missing);
        } else if (field.kind() == Field.Kind.LIST) {
            List<Data> rows = data.rows(field.id());
            for (int i = 0; i < rows.size(); i++) {
                collect(field.fields(), rows.get(i), prefix + field.id() + "[" + (i + 1) + "].", missing);
            }
        } else if (field.kind() == Field.Kind.TABLE) {
            Data table = data.part(field.id());
            if (table.values().isEmpty() && !field.optional()) {
                missing.add(new Need(prefix + field.id()));
            }
            table.keys()
                    .forEach(row ->
                            collect(field.fields(), table.part(row), prefix + field.id() + "." + row + ".", missing));
        }
    }
}
