package org.ventcheck.facts;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.CurrentEdition;
import org.ventcheck.pack.MessageTemplate;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/** Puts values into words, by the phrases of the edition whose rules are running. */
public final class Phrases {
    private Phrases() {}

    /**
     * A phrase of the catalogue, filled in.
     *
     * @param values each of its {@code {names}} and then what that stands for, by turns
     */
    public static String say(String id, @Nullable Object... values) {
        String wording =
                Vocabulary.requireEntry(CurrentEdition.get().catalogue().phrases(), "phrase", id);
        return MessageTemplate.fill(wording, name -> {
            for (int i = 0; i + 1 < values.length; i += 2) {
                if (name.equals(values[i])) {
                    return of(values[i + 1]);
                }
            }
            throw new QuantityException(
                    "the phrase " + Names.quote(id) + " has {" + name + "}, which is not filled in",
                    "give its name and value, as in phrase(\"" + id + "\", \"" + name + "\", ...)");
        });
    }

    /** Some words as one, by a phrase that joins {@code {first}} and {@code {second}}, such as {@code list.and}. */
    public static String joined(String id, Stream<String> words) {
        return words.reduce((first, second) -> say(id, "first", first, "second", second))
                .orElse("");
    }

    /** A list is written with commas, and calculated tonnes are rounded. */
    static String of(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(Phrases::of).collect(Collectors.joining(", "));
        }
        if (value instanceof Emission emission) {
            return joined(
                    "list.and",
                    emission.gases().stream()
                            .map(gas -> say(
                                    "emission.of-gas",
                                    "tonnes",
                                    emission.of(gas),
                                    "gas",
                                    CurrentEdition.titleOf(gas))));
        }
        if (value instanceof Quantity mass
                && mass.origin() == null
                && mass.dimension().equals(Dimension.MASS)) {
            return Numbers.brief(mass.value()) + " t";
        }
        return String.valueOf(value);
    }
}
