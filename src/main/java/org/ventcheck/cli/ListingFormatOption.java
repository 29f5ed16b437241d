package org.ventcheck.cli;

import picocli.CommandLine.Option;

/** The form of an answer that is no report, and so comes only as text or JSON. */
final class ListingFormatOption {
    /** The two forms. */
    enum ListingFormat {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    ListingFormat shape = ListingFormat.TEXT;

    boolean isJson() {
        return shape == ListingFormat.JSON;
    }
}
