package org.ventcheck.input.form;

import java.math.BigDecimal;
import org.ventcheck.quantity.Amount;
import org.ventcheck.quantity.PointOrThousands;
import org.ventcheck.quantity.QuantityException;

/**
 * A value for three cells side by side.
 *
 * @param value an amount's number in plain digits; any other value as it is
 * @param uncertainty in per cent; empty where none is stated
 * @param isNumber whether the value is a number that a spreadsheet can hold exactly
 */
record AmountCells(String value, String unit, String uncertainty, boolean isNumber) {
    private static final int SPREADSHEET_FIGURES = 15;

    static AmountCells of(String text, FormField field) {
        // A count with a point in it is refused when it is read, and must not become one that is not.
        if (text.isEmpty() || !field.isNumeric() || (field.kind() == FormField.Kind.COUNT && text.contains("."))) {
            return new AmountCells(text, text.isEmpty() ? field.unit() : "", "", false);
        }
        try {
            Amount amount = Amount.parse(text);
            BigDecimal number = BigDecimal.valueOf(amount.number()).stripTrailingZeros();
            Double spread = amount.uncertainty();
            String unit = " " + amount.unit();
            String settled = PointOrThousands.settled(number.toPlainString() + unit);
            PointOrThousands ambiguity = PointOrThousands.in(text);
            return new AmountCells(
                    // An ambiguous number stays the text that it is, so that the new file has the same finding.
                    ambiguity == null
                            ? settled.substring(0, settled.length() - unit.length())
                            : ambiguity.whole() + "." + ambiguity.decimals(),
                    amount.unit(),
                    spread == null ? "" : percent(text),
                    ambiguity == null && number.precision() <= SPREADSHEET_FIGURES);
        } catch (QuantityException e) {
            return new AmountCells(text, "", "", false);
        }
    }

    private static String percent(String text) {
        String marked = text.replace("+/-", "±");
        double percent = Amount.parse(marked.substring(marked.indexOf('±') + 1)).number();
        return BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString();
    }
}
