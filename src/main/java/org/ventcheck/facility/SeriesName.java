package org.ventcheck.facility;

/** What stands in a source's data where an input is read from a series. */
public record SeriesName(String name) {
    @Override
    public String toString() {
        return "the series " + name;
    }
}
