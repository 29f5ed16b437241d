package org.ventcheck.report.html;

/**
 * Where a file's part stands in a page.
 *
 * @param number from 1
 * @param listed whether the page has a list of its files
 * @param full whether the part has room for its diagrams and working
 */
public record PagePosition(int number, boolean listed, boolean full) {
    /** The number of files that get all their diagrams and working. More would make a page that no browser opens. */
    public static final int MAX_FULL_PARTS = 100;

    public PagePosition(int number, boolean listed) {
        this(number, listed, number <= MAX_FULL_PARTS);
    }

    /** The part's own anchor. No anchor is made from users' text. */
    public String id() {
        return "f" + number;
    }

    public String id(String section) {
        return id() + "-" + section;
    }
}
