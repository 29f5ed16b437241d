package org.ventcheck.pack;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Amount;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;

/**
 * One value of a parameter, in its years.
 *
 * @param value a quantity's text; empty where the value is a list of words
 * @param unit a unit of the dimension that every value must have, if the pack says
 * @param departure how and why the value differs from the printed text; empty if it does not
 * @param named where its id, or the last part of it, is written
 */
public record Parameter(
        String id,
        String about,
        @Nullable String unit,
        YearRange years,
        String value,
        List<String> words,
        String cite,
        boolean verified,
        String note,
        String departure,
        Map<String, String> tags,
        Location location,
        Location named) {

    /** Whether the value is an amount, not a list of words. */
    public boolean isAmount() {
        return !value.isEmpty();
    }

    public Quantity quantity(Units units) {
        return Amount.parse(value).toQuantity(units, Origin.parameter(id, value, cite, verified));
    }

    /**
     * The day that it names. A date is kept as a list of one word.
     *
     * @throws QuantityException if it names none
     */
    public LocalDate day() {
        try {
            return LocalDate.parse(shown());
        } catch (DateTimeParseException e) {
            throw new QuantityException(
                    "the parameter " + Names.quote(id) + " is given as " + Names.quote(shown()) + ", which is no date",
                    "write it like 2026-02-05");
        }
    }

    /** The value as it was written. */
    public String shown() {
        return isAmount() ? value : String.join(", ", words);
    }
}
