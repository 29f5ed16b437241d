package org.ventcheck.pack;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Amount;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.PointOrThousands;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads an amount that a user typed where one of a certain dimension is due. */
public record QuantityReader(Units units, Problems problems) {
    /**
     * The amount, or null where it is blank or faulty.
     *
     * @param name what the explanation calls it
     * @param example a unit of the dimension that is due; empty for a pure number
     */
    public @Nullable Quantity read(@Nullable Node node, String name, String example) {
        String text = MappingReader.text(node, problems);
        if (node == null || text == null) {
            return null;
        }
        try {
            Amount amount = Amount.parse(text);
            units.requireKnown(amount.unit(), example);
            Quantity quantity = amount.toQuantity(units, Origin.input(name, text, node.location()));
            check(text, amount, quantity, example);
            remarkOnAmbiguousPoint(text, node.location(), problems);
            return quantity;
        } catch (QuantityException e) {
            problems.add(node.location(), e.problem(), e.remedy());
            return null;
        }
    }

    /** Notes a remark if the point in {@code text} may mark thousands. */
    static void remarkOnAmbiguousPoint(String text, Location location, Problems problems) {
        PointOrThousands ambiguity = PointOrThousands.in(text, problems.readingVersion());
        if (ambiguity != null) {
            problems.remark(ambiguity.remark(text, location));
        }
    }

    private void check(String text, Amount amount, Quantity quantity, String example) {
        Dimension due = units.parse(example).dimension();
        if (amount.unit().isEmpty() && !example.isEmpty()) {
            throw new QuantityException(Names.quote(text) + " has no unit", "add one, such as " + example);
        }
        if (!quantity.dimension().equals(due)) {
            boolean actualForStandard =
                    due.standardVolume() == 1 && quantity.dimension().length() == 3;
            throw new QuantityException(
                    Names.quote(text) + " is " + quantity.dimension().describe() + " where " + due.describe()
                            + " is due",
                    actualForStandard
                            ? "a gas's volume depends on its pressure and temperature, so give it in " + example
                            : example.isEmpty() ? "write a bare number" : "give it in a unit such as " + example);
        }
        String unit = amount.unit().toLowerCase(Locale.ROOT);
        if (due.equals(Dimension.PRESSURE) && Units.isVague(unit)) {
            throw new QuantityException(
                    "'" + unit + "' does not say whether the pressure is gauge or absolute",
                    "write " + unit + "g or " + unit + "a");
        }
        // A gauge pressure or a Celsius temperature may be below its own zero, but not below the absolute one.
        if (quantity.value() < 0) {
            throw new QuantityException(Names.quote(text) + " is a negative amount", "write zero or more");
        }
    }
}
