package org.ventcheck.check;

import java.util.Map;
import org.ventcheck.facility.Data;
import org.ventcheck.pack.Field;
import org.ventcheck.quantity.Quantity;

/**
 * What tells whether a source's inputs are last year's again.
 *
 * @param measurements how many amounts of the year there are, other than counts and zeros
 * @param fingerprint of every number of the year with its key, whatever their order and units
 */
public record InputFingerprint(int measurements, long fingerprint) {
    public static final InputFingerprint NONE = new InputFingerprint(0, 0);

    /** Bits of a number that a change of unit may disturb. */
    private static final int LOOSE_BITS = 20;

    /** Only the keys that the method takes count, so that adding an idle one disguises nothing. */
    static InputFingerprint of(Map<String, Field> fields, Data data) {
        return of(fields, data, 0);
    }

    private static InputFingerprint of(Map<String, Field> fields, Data data, long path) {
        InputFingerprint sum = NONE;
        for (Field field : fields.values()) {
            // A table is carried from year to year, though the numbers in it are not.
            if (data.has(field.id()) && (field.yearly() || !field.fields().isEmpty())) {
                sum = sum.plus(of(field, data, mix(path + field.id().hashCode())));
            }
        }
        return sum;
    }

    private static InputFingerprint of(Field field, Data data, long path) {
        InputFingerprint sum = NONE;
        switch (field.kind()) {
            case QUANTITY, COUNT, NUMBER -> {
                Quantity amount = data.input(field.id());
                long rounded = (Double.doubleToLongBits(amount.value()) + (1L << (LOOSE_BITS - 1))) >> LOOSE_BITS;
                sum = new InputFingerprint(
                        field.kind() == Field.Kind.COUNT || amount.isZero() ? 0 : 1, mix(path + rounded));
            }
            case GROUP -> sum = of(field.fields(), data.part(field.id()), path);
            case LIST -> {
                for (Data row : data.rows(field.id())) {
                    sum = sum.plus(of(field.fields(), row, path));
                }
            }
            case TABLE -> {
                Data table = data.part(field.id());
                for (String row : table.keys()) {
                    sum = sum.plus(of(field.fields(), table.part(row), mix(path + row.hashCode())));
                }
            }
            default -> sum = NONE;
        }
        return sum;
    }

    public InputFingerprint plus(InputFingerprint other) {
        return new InputFingerprint(measurements + other.measurements, fingerprint + other.fingerprint);
    }

    /** Scatters the bits, so that sums of different inputs do not meet. */
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 31)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 32);
    }
}
