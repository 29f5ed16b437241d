package org.ventcheck.workspace;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.input.FileFormat;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.PathStrings;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;
import org.ventcheck.version.SubmissionVersion;

/**
 * What a file is, by its content and even if it has faults.
 *
 * @param title the facility's name, or else its id
 * @param awaitedExports the previous path of each export that a rollover left blank
 */
public record FileClassification(Kind kind, String title, SubmissionVersion version, List<String> awaitedExports) {
    static final FileClassification OTHER = new FileClassification(Kind.OTHER);
    static final FileClassification UNKNOWN = new FileClassification(Kind.SUBMISSION);

    private static final FileClassification REGISTER = new FileClassification(Kind.REGISTER);
    private static final Pattern REGISTER_KEY = Pattern.compile("(?im)^[\\s{]{0,4}\"?(approvals|waivers)\"?\\h*:");
    private static final Pattern FACILITY_KEY = Pattern.compile("(?im)^\"?facility\"?\\h*:");
    private static final Pattern OTHER_WORKBOOK = Pattern.compile("(?i).*\\.(xls|xlsb|ods)");

    /** The part that a file plays in a folder. */
    public enum Kind {
        SUBMISSION,
        REGISTER,
        OTHER
    }

    private FileClassification(Kind kind) {
        this(kind, "", SubmissionVersion.UNKNOWN, List.of());
    }

    /** Whether a file of this name may be meant as a submission or a register, and so is worth opening. */
    public static boolean mayCount(String name) {
        return !name.endsWith(FacilityFiles.SCHEMA)
                && (InputFile.isReadable(name) || OTHER_WORKBOOK.matcher(name).matches());
    }

    /** Labels a file whose name {@link #mayCount}. */
    static FileClassification of(InputFile file, byte[] bytes) {
        Node tree;
        try {
            tree = file.tree(new Problems());
        } catch (BadInputException e) {
            return seemsRegister(file.name(), bytes) ? REGISTER : UNKNOWN;
        }
        Node facility = tree.under("facility");
        boolean nameless = facility == null || facility.isBlank();
        return nameless && (file.isRegister() || seemsRegister(file.name(), bytes)) ? REGISTER : of(tree);
    }

    /** Labels the tree of a facility file. */
    public static FileClassification of(Node tree) {
        SubmissionVersion version = SubmissionVersion.parse(tree);
        String name = SubmissionVersion.findText(tree.under("facility"), "name");
        return new FileClassification(
                Kind.SUBMISSION,
                Objects.requireNonNullElse(name, version.facility()),
                version,
                AwaitedExports.findPreviousPaths(tree));
    }

    /** A register with a fault must not be taken for a facility's file. */
    private static boolean seemsRegister(String name, byte[] bytes) {
        FileFormat format = FileFormat.of(name).orElse(FileFormat.XLSX);
        if (format != FileFormat.YAML && format != FileFormat.JSON) {
            return false;
        }
        String text = TextDecoder.decode(bytes);
        return !FACILITY_KEY.matcher(text).find()
                && (REGISTER_KEY.matcher(text).find()
                        || PathStrings.lastStep(name).toLowerCase(Locale.ROOT).contains("register"));
    }

    /** Whether it says which facility and year it is about. */
    public boolean isKnown() {
        return version.isIdentified();
    }

    /** The facility and year as the start of a file's name, such as {@code rondo-2024}. */
    public String stem() {
        return WorkspacePaths.harmless((version.facility() + "-" + version.year()).replaceAll("[/\\s]+", "-"));
    }
}
