package org.ventcheck.pack;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;

/** The parameters that hold in one year. */
public final class Parameters {
    private final Map<String, Parameter> holding = new LinkedHashMap<>();
    private final Map<String, Quantity> quantities = new ConcurrentHashMap<>();
    private final Map<String, List<String>> rows = new ConcurrentHashMap<>();
    private final List<Layer> layers;
    private final int year;
    private final Units units;

    /** Within a pack the value with the latest start holds; an extending pack's value beats its parent's. */
    Parameters(List<Layer> layers, int year, Units units) {
        this.layers = layers;
        this.year = year;
        this.units = units;
        for (Layer layer : layers) {
            Map<String, Parameter> own = new LinkedHashMap<>();
            for (Parameter value : layer.parameters()) {
                Parameter other = own.get(value.id());
                if (value.years().contains(year)
                        && (other == null
                                || other.years().from() < value.years().from())) {
                    own.put(value.id(), value);
                }
            }
            holding.putAll(own);
        }
    }

    public Collection<Parameter> all() {
        return Collections.unmodifiableCollection(holding.values());
    }

    public boolean has(String id) {
        return holding.containsKey(id);
    }

    /**
     * The value that holds.
     *
     * @throws QuantityException if none does
     */
    public Parameter get(String id) {
        Parameter parameter = holding.get(id);
        if (parameter != null) {
            return parameter;
        }
        if (new Pack(layers)
                .listParameters().stream().anyMatch(value -> value.id().equals(id))) {
            throw new QuantityException(
                    "the parameter " + Names.quote(id) + " has no value for " + year, "give it one from that year");
        }
        throw new QuantityException("unknown parameter " + Names.quote(id), Names.suggest(id, holding.keySet()));
    }

    public Quantity quantity(String id) {
        Quantity known = quantities.get(id);
        return known != null ? known : quantities.computeIfAbsent(id, key -> get(key).quantity(units));
    }

    /** The keys one level below a table or one of its rows, in the order of the file. */
    public List<String> rows(String table) {
        String prefix = table + ".";
        return rows.computeIfAbsent(
                table,
                key -> holding.keySet().stream()
                        .filter(id -> id.startsWith(prefix))
                        .map(id -> id.substring(prefix.length()).split("\\.", 2)[0])
                        .distinct()
                        .toList());
    }
}
