package org.ventcheck.pack;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;

/**
 * A typed key that the catalogue defines: a method's input, an attribute or a section.
 *
 * @param unit for a quantity, a unit of its dimension, offered as the example
 * @param or keys that together stand in for this one; the first of them may not be given beside it
 * @param when a yes-or-no key; this one is needed only if that says yes
 * @param unless a yes-or-no key; this one is not needed if that says yes
 * @param choices the words of a choice, or the row names of a table
 * @param fields the keys of a group, or of each row of a list or table
 * @param bounds the amounts that it admits
 * @param yearly whether the value belongs to one year, and so is not carried into the next
 */
public record Field(
        String id,
        Kind kind,
        String title,
        String unit,
        boolean optional,
        List<String> or,
        @Nullable String when,
        @Nullable String unless,
        List<String> choices,
        Map<String, Field> fields,
        boolean yearly,
        Bounds bounds,
        LogRole logging) {
    /**
     * What a section or a field is to the logs of a file.
     *
     * @param key for a list, the fields that tell its rows apart; empty if their values do
     * @param required for a section, whether a file must have it
     * @param standard for a section, whether it gives way whole to a pack's own of the same name
     * @param planned for a date or a moment, whether it may lie ahead, and so says nothing of how far the logs reach
     * @param carry for a list, the rows that still matter in the next year; null if none do
     */
    public record LogRole(
            List<String> key,
            boolean required,
            boolean standard,
            boolean planned,
            @Nullable CarryOverPolicy carry) {}

    /** A section that one pack requires is optional for none of the packs in use. */
    Field with(Map<String, Field> nested, LogRole log) {
        return new Field(
                id,
                kind,
                title,
                unit,
                optional && !log.required(),
                or,
                when,
                unless,
                choices,
                nested,
                yearly,
                bounds,
                log);
    }

    Field offering(List<String> words) {
        return new Field(id, kind, title, unit, optional, or, when, unless, words, fields, yearly, bounds, logging);
    }

    /** What a field holds. */
    public enum Kind {
        /** A number with a unit. */
        QUANTITY,
        /** A bare whole number. */
        COUNT,
        /** A bare number or a percentage. */
        NUMBER,
        YES_NO,
        TEXT,
        /** One of the field's choices. */
        CHOICE,
        DATE,
        /** A date with or without a time of day. */
        MOMENT,
        /** The name of a gas in the file or the pack. */
        GAS,
        /** The id of another source. */
        SOURCE,
        /** Nested keys. */
        GROUP,
        /** Rows of nested keys; there may be none. */
        LIST,
        /** Rows of nested keys, each under one of the field's choices; there must be one at least. */
        TABLE;

        public String id() {
            return Names.fold(name());
        }
    }
}
