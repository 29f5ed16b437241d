package org.ventcheck.pack;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.tree.MappingReader;

/** What the catalogue says of methods' inputs, by their keys, when a year is cut. An input that it omits holds at every moment. */
public record InputAggregationPolicy(Map<String, Input> inputs) {
    static final List<String> KEYS = List.of("adds-up", "within", "rate", "component", "counts", "dated", "by", "as");

    /**
     * One input.
     *
     * @param within the input of which this one is a part. It is held against that one's year, not against each piece
     * @param rate an input that may give this one as a rate over the time in service
     * @param component the one component of which it is a volume
     * @param counting how it is counted from a log where a table leaves it out
     */
    public record Input(
            String key,
            boolean addsUp,
            @Nullable String within,
            @Nullable String rate,
            @Nullable String component,
            @Nullable RowCount counting) {}

    /**
     * A count of a log's rows.
     *
     * @param dated the log's field that says in which period a row falls
     * @param by the log's field that names the table's row
     * @param as that row, for words that name none themselves
     */
    public record RowCount(String log, String dated, String by, Map<String, String> as) {}

    static Input read(String key, MappingReader form) {
        String log = form.text("counts");
        return new Input(
                key,
                form.flag("adds-up", false),
                form.text("within"),
                form.text("rate"),
                form.text("component"),
                log == null
                        ? null
                        : new RowCount(
                                log, form.required("dated", "found"), form.required("by", "kind"), form.textMap("as")));
    }

    public boolean addsUp(String key) {
        Input input = inputs.get(key);
        return input != null && input.addsUp();
    }

    /** Whether the input is a part of another. */
    public boolean isPart(String key) {
        Input input = inputs.get(key);
        return input != null && input.within() != null;
    }

    /** The input that a rate stands for; null if it stands for none. */
    public @Nullable String givenByRate(String key) {
        for (Input input : inputs.values()) {
            if (key.equals(input.rate())) {
                return input.key();
            }
        }
        return null;
    }
}
