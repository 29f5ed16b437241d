package org.ventcheck.problem;

/** The sizes beyond which a file is refused. */
public final class Limits {
    public static final int FILE_BYTES = 20 * 1024 * 1024;
    public static final long UNPACKED_BYTES = 200L * 1024 * 1024;
    /** The files that one facility file names, and a zip of them. */
    public static final long SUBMISSION_BYTES = 200L * 1024 * 1024;

    public static final int ATTACHMENTS = 1000;
    public static final int SOURCES = 20_000;
    public static final int NESTING = 32;
    /** Values in one document, with aliases written out. It keeps a tree within a 256 MB heap. */
    public static final int VALUES = 600_000;

    /** Values in a workbook or CSV file, whose tree takes more room to build. */
    public static final int TABLE_VALUES = 400_000;
    /** Characters in a line of YAML or CSV. The YAML scanner's time grows with the square of this. */
    public static final int LINE = 200_000;
    /** Faults that are listed for one file. */
    public static final int PROBLEMS = 1000;

    /** Rows of all the series of one submission. */
    public static final int READINGS = 10_000_000;

    /** Rows of a series that is not in order of time, and so must be held in memory to be sorted. */
    public static final int UNSORTED_READINGS = 1_100_000;

    /** A workbook of readings is held in memory while its rows are streamed. */
    public static final int WORKBOOK_EXPORT_BYTES = 50 * 1024 * 1024;

    public static final int LAST_YEAR = 2200;

    public static final int SERIES = 200;

    /** Periods of one source, or outages of one outlet. */
    public static final int PERIODS = 1000;

    /** Cuts in the years of all sources together. It keeps their working within a 256 MB heap. */
    public static final int CUTS = 6000;

    private Limits() {}
}
