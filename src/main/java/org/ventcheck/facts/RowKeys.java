package org.ventcheck.facts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Moment;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.Field;
import org.ventcheck.quantity.Quantity;

/** What tells the rows of one list apart. Most lists are never asked, so it is worked out at the first question. */
final class RowKeys {
    private static final int HASH_DIGITS = 8;

    /** A change of unit disturbs the digits after these. */
    private static final int FIGURES = 10;

    private final Field list;
    private final List<Data> rows;
    private final List<List<String>> keys = new ArrayList<>(0);

    RowKeys(Field list, List<Data> rows) {
        this.list = list;
        this.rows = rows;
    }

    /** The values of the list's key in a row, or else a hash of all its values. */
    synchronized List<String> of(int index) {
        if (keys.isEmpty()) {
            Map<String, Integer> alike = new HashMap<>();
            for (Data row : rows) {
                List<String> key = list.logging().key().stream().map(row::shown).toList();
                if (key.isEmpty()) {
                    String hash = Sha256.of(content(list, row)).substring(0, HASH_DIGITS);
                    int count = alike.merge(hash, 1, Integer::sum);
                    key = List.of(count == 1 ? hash : hash + "-" + count);
                }
                keys.add(key);
            }
        }
        return keys.get(index);
    }

    /** The same for the same values, whatever their order, units and spelling, and whichever other packs read the file. */
    private static String content(Field field, Data row) {
        StringBuilder content = new StringBuilder();
        for (Field inner : new TreeMap<>(field.fields()).values()) {
            Data.Value value = row.values().get(inner.id());
            if (value != null) {
                content.append(inner.id())
                        .append('=')
                        .append(content(inner, row, value.content()))
                        .append('\n');
            }
        }
        return content.toString();
    }

    private static String content(Field field, Data row, Object value) {
        if (value instanceof Quantity amount) {
            return new BigDecimal(amount.value(), new MathContext(FIGURES))
                    .stripTrailingZeros()
                    .toString();
        } else if (value instanceof Moment moment) {
            return moment.instant().toString();
        }
        return switch (field.kind()) {
            case GROUP -> content(field, row.part(field.id()));
            case LIST ->
                row.rows(field.id()).stream().map(each -> content(field, each)).collect(Collectors.joining("\0"));
            case TABLE ->
                row.parts(field.id()).stream().map(each -> content(field, each)).collect(Collectors.joining("\0"));
            default -> row.shown(field.id());
        };
    }
}
