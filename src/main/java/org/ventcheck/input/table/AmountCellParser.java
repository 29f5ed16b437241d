package org.ventcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.quantity.Amount;
import org.ventcheck.quantity.PointOrThousands;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.Node;

/** Joins a number to the unit and uncertainty that stand beside or above it, and watches the file's decimal marks. */
final class AmountCellParser {
    private static final Pattern PARTS = Pattern.compile(
            "([-+−]?[\\d.,][\\d.,:'’\\h]*+(?:[eE][-+]?\\d+|" + Amount.POWER + ")?)([^±]*)(±.*)?", Pattern.DOTALL);
    private static final Pattern POINT_OR_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern SURE_POINT = Pattern.compile("[\\d,'’\\h]+\\.\\d+([eE].*)?");
    private static final Pattern SURE_COMMA = Pattern.compile("[\\d.'’\\h]+,\\d+([eE].*)?|\\d{1,3}(\\.\\d{3}){2,6}");

    private final Problems problems;
    private final List<Node.Scalar> doubtful = new ArrayList<>();
    private boolean decimalPoints;
    private boolean decimalCommas;

    AmountCellParser(Problems problems) {
        this.problems = problems;
    }

    static boolean isAmount(DisplayedCell cell) {
        return parts(cell).matches() && !Amount.isDate(cell.text());
    }

    /** A cell under a heading, whose unit holds unless the cell has its own. */
    Node.Scalar under(ColumnHeader column, DisplayedCell cell) {
        Matcher parts = parts(cell);
        if (!parts.matches() || Amount.isDate(cell.text())) {
            return cell.toScalar();
        }
        String own = Whitespace.strip(parts.group(2));
        if (own.isEmpty() && column.unit().matches("\\d.*") && !sameUnit(column.unit(), "x" + column.unit())) {
            problems.add(
                    column.location(),
                    "the unit " + Names.quote(column.unit()) + " starts with a number",
                    "write a unit of that size, as kSm3 for 1000 Sm3");
        }
        return amount(cell, parts, own.isEmpty() ? column.unit() : own, parts.group(3));
    }

    /** A cell with those beside it, either of which may be empty. */
    Node.Scalar beside(DisplayedCell cell, @Nullable DisplayedCell unit, @Nullable DisplayedCell uncertainty) {
        if (Amount.isDate(cell.text())) {
            return cell.toScalar(); // it is refused as a date where an amount is due
        }
        Matcher parts = parts(cell);
        if (!parts.matches()) {
            if (unit != null || uncertainty != null) {
                problems.add(
                        cell.location(),
                        Names.quote(cell.text()) + " is not a number, but has a unit or an uncertainty beside it",
                        "write the amount in digits, or leave it blank if unknown; in CSV, put a text in quotes");
            }
            return unit == null ? cell.toScalar() : new Node.Scalar("", cell.location());
        }
        String own = Whitespace.strip(parts.group(2));
        if (own.startsWith("-") || Amount.startsRaised(own)) {
            return cell.toScalar(); // no amount, which is said where one is due
        }
        if (unit != null && !own.isEmpty() && !sameUnit(own, unit.text())) {
            problems.add(
                    cell.location(),
                    Names.quote(cell.text()) + " has another unit than the " + Names.quote(unit.text()) + " beside it",
                    "write the number alone, and its unit in the unit column");
        }
        String spread = parts.group(3);
        if (uncertainty != null) {
            if (spread != null) {
                problems.add(uncertainty.location(), "the uncertainty is given twice", "keep one");
            }
            String percent =
                    Whitespace.strip(uncertainty.text().replace("+/-", "").replace("±", ""));
            spread = "± " + percent + (percent.endsWith("%") ? "" : " %");
        }
        return amount(cell, parts, own.isEmpty() && unit != null ? unit.text() : own, spread);
    }

    private static Matcher parts(DisplayedCell cell) {
        return PARTS.matcher(cell.text().replace("+/-", "±"));
    }

    private static boolean sameUnit(String one, String other) {
        try {
            return one.equals(other) || Units.COMMON_YEAR.parse(one).equals(Units.COMMON_YEAR.parse(other));
        } catch (QuantityException e) {
            return false;
        }
    }

    private Node.Scalar amount(DisplayedCell cell, Matcher parts, String unit, @Nullable String spread) {
        String number = Whitespace.strip(parts.group(1));
        if (cell.isTyped() && POINT_OR_THOUSANDS.matcher(number).matches()) {
            if (!unit.isEmpty() && !unit.equals("%") && doubtful.size() < Limits.PROBLEMS) {
                doubtful.add(new Node.Scalar(number, cell.location()));
            }
        } else if (cell.isTyped()) {
            decimalPoints |= SURE_POINT.matcher(number).matches();
            decimalCommas |= SURE_COMMA.matcher(number).matches();
        }
        // A text that merely starts with a digit must stay as it was typed.
        boolean whole = unit.equals(Whitespace.strip(parts.group(2))) && Objects.equals(spread, parts.group(3));
        // The digits of a unit such as 1000 Sm3 must not join the number.
        boolean isMultiple =
                unit.matches("[eE]?\\d.*") && problems.readingVersion().isAtLeast(ReadingVersion.V2);
        String text = whole
                ? cell.text()
                : number
                        + (unit.isEmpty() ? "" : (isMultiple ? " x" : " ") + unit)
                        + (spread == null ? "" : " " + spread);
        return new Node.Scalar(cell.isTyped() ? text : PointOrThousands.settled(text), cell.location());
    }

    /**
     * Refuses amounts like 1.200 in a file whose writer may put points between thousands.
     *
     * @param semicolons whether the file is separated as in the countries that write decimal commas
     */
    void refuseDoubtful(boolean semicolons) {
        if (decimalCommas || (semicolons && !decimalPoints)) {
            for (Node.Scalar number : doubtful) {
                problems.add(
                        number.location(),
                        "the point in '" + number.text() + "' may mark thousands or decimals, as this file has "
                                + (decimalCommas ? "decimal commas" : "semicolons"),
                        "write " + number.text().replace(".", "") + " or "
                                + number.text().replace('.', ',') + "0");
            }
        }
    }
}
