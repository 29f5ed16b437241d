package org.ventcheck.report;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ventcheck.problem.BadInputException;

/** The formats that a report comes in. A format's libraries are loaded only when it is opened. */
public enum Format {
    TEXT("txt", "text/plain; charset=utf-8"),
    JSON("json", "application/json"),
    CSV("csv", "text/csv; charset=utf-8"),
    HTML("html", "text/html; charset=utf-8"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    SARIF("sarif", "application/sarif+json");

    private final String extension;
    private final String mediaType;

    Format(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** The refusal of a report, such as "the log", that comes in every other format. */
    public static BadInputException noSarif(String report) {
        return new BadInputException(
                "--format sarif", report + " does not come as SARIF", "write text, json, csv, html or xlsx");
    }

    /** The format that a file's name calls for, if any. */
    public static Optional<Format> ofFile(String name) {
        String plain = name.toLowerCase(Locale.ROOT)
                .replaceFirst("\\.sarif\\.json$", ".sarif")
                .replaceFirst("\\.htm$", ".html");
        return Stream.of(values())
                .filter(format -> plain.endsWith("." + format.extension))
                .findFirst();
    }
}
