package org.ventcheck.input;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ventcheck.input.form.CsvFormWriter;
import org.ventcheck.input.form.FormSchema;
import org.ventcheck.input.form.JsonWriter;
import org.ventcheck.input.form.PreviousYearUnits;
import org.ventcheck.input.form.WorkbookWriter;
import org.ventcheck.input.form.YamlWriter;
import org.ventcheck.input.table.CsvReader;
import org.ventcheck.input.table.WorkbookReader;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.io.V1TextDecoder;
import org.ventcheck.pack.Edition;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.tree.Node;
import org.ventcheck.tree.TreeReader;

/** The formats that a facility file can be in. Each one's library is loaded only when a file of it is met. */
public enum FileFormat {
    YAML(".yaml .yml"),
    JSON(".json"),
    XLSX(".xlsx .xlsm"),
    CSV(".csv .tsv");

    private final String extensions;

    FileFormat(String extensions) {
        this.extensions = extensions;
    }

    /** The format that a file of this name is read in, if its extension says. */
    public static Optional<FileFormat> of(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String extension = lower.substring(Math.max(0, lower.lastIndexOf('.')));
        return Stream.of(values())
                .filter(format -> List.of(format.extensions.split(" ", -1)).contains(extension))
                .findFirst();
    }

    /**
     * The format that a file of this name is written in.
     *
     * @throws BadInputException if its extension is none that we write
     */
    public static FileFormat toWrite(String name) {
        return of(name).filter(format ->
                        format == YAML || name.toLowerCase(Locale.ROOT).endsWith(format.extension()))
                .orElseThrow(() -> new BadInputException(
                        name, "the name does not say which format to write", "end it in .yaml, .json, .xlsx or .csv"));
    }

    /** The usual extension, with its dot. */
    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    Node read(byte[] bytes, String name, Problems problems) {
        FileSignatures.require(this, bytes, name);
        return switch (this) {
            case YAML -> TreeReader.yaml(decodeText(bytes, name, problems), name, problems);
            case JSON -> TreeReader.json(decodeText(bytes, name, problems), name, problems);
            case XLSX -> WorkbookReader.read(bytes, name, problems);
            case CSV -> CsvReader.read(decodeText(bytes, name, problems), name, problems);
        };
    }

    static String decodeText(byte[] bytes, String name, Problems problems) {
        boolean isV1 = problems.readingVersion() == ReadingVersion.V1;
        return TextDecoder.requireNoNul(
                isV1 ? V1TextDecoder.decode(bytes, name, problems) : TextDecoder.decode(bytes), name);
    }

    /**
     * Writes a facility file's tree, which need not be complete or free of faults. The stream is left open.
     *
     * @param edition gives the spelling of keys, and a workbook's titles, units and lists
     * @throws BadInputException if the format cannot hold something in the tree
     */
    public void write(Node tree, Edition edition, OutputStream out) throws IOException {
        FormSchema blueprint = new FormSchema(edition);
        switch (this) {
            case YAML -> YamlWriter.write(tree, blueprint, out);
            case JSON -> JsonWriter.write(tree, blueprint, out);
            case XLSX -> WorkbookWriter.write(tree, blueprint, PreviousYearUnits.NONE, out);
            case CSV -> CsvFormWriter.write(tree, blueprint, false, PreviousYearUnits.NONE, out);
        }
    }

    /**
     * Writes a tree as {@link #write} does, with every question that it leaves open.
     *
     * @param units those that a table offers beside its blank amounts
     * @param schema the file that a YAML form points editors to
     */
    public void writeForm(Node tree, Edition edition, PreviousYearUnits units, String schema, OutputStream out)
            throws IOException {
        switch (this) {
            case YAML -> YamlWriter.writeForm(tree, new FormSchema(edition), schema, out);
            case CSV -> CsvFormWriter.write(tree, new FormSchema(edition), true, units, out);
            case XLSX -> WorkbookWriter.write(tree, new FormSchema(edition), units, out);
            case JSON -> write(tree, edition, out);
        }
    }
}
