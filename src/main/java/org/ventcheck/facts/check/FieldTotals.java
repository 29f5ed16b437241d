package org.ventcheck.facts.check;

import org.ventcheck.quantity.Emission;

/**
 * One oil or gas field's part of the facility's totals, for the rules that fill tables on request.
 *
 * @param name empty if the file names no field at all
 * @param place among the file's fields, from zero
 * @param emission with the mark-up
 */
public record FieldTotals(String name, int place, Emission emission, Emission markUp) {
    /** A name for a table's row that tells this field's from the others'. */
    public String row(String name) {
        return (this.name + " " + name).strip();
    }
}
