package org.ventcheck.input;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Attachment;
import org.ventcheck.facility.Data;
import org.ventcheck.input.form.FormSchema;
import org.ventcheck.input.form.PreviousYearUnits;
import org.ventcheck.input.form.SchemaWriter;
import org.ventcheck.input.form.SurveyTemplates;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/** Makes facility files: a blank survey, next year's from this year's, and the same file in another format. */
public final class SubmissionGenerator {
    private final Pack pack;

    /** A facility file's tree, with the edition of the pack that it is to be written by and the units to ask for. */
    public record Content(
            Node tree,
            Edition edition,
            PreviousYearUnits units,
            List<Attachment> attachments,
            DiscardedParseWarnings doubts) {}

    public SubmissionGenerator(Pack pack) {
        this.pack = pack;
    }

    /**
     * A survey with nothing answered.
     *
     * @param type the kind of facility, or null for the first that the pack knows
     * @throws BadInputException if the pack does not know the kind or cover the year
     */
    public Content blank(String id, @Nullable String type, int year) {
        Edition edition = edition(year);
        Set<String> types = edition.catalogue().facilityTypes().keySet();
        String known = type == null ? types.stream().findFirst().orElse("") : Names.match(type, types);
        if (known == null) {
            throw new BadInputException(
                    "--type",
                    "unknown facility type " + Names.quote(String.valueOf(type)),
                    "write one of: " + String.join(", ", types));
        }
        return new Content(
                SurveyTemplates.blank(id, known, year),
                edition,
                PreviousYearUnits.NONE,
                List.of(),
                DiscardedParseWarnings.NONE);
    }

    /**
     * A file for another year, without its yearly amounts and claims.
     *
     * @param year null for the year after the file's own
     * @throws BadInputException if the file has faults, or the pack does not cover the year
     */
    public Content rolled(InputFile file, @Nullable Integer year) {
        Problems problems = new Problems();
        Node given = file.tree(problems);
        LinkedLogReader logs = new LinkedLogReader(file.attachments(), problems);
        SubmissionReader.ParsedSubmission old = SubmissionReader.read(given, file.sha256(), logs, pack, null, problems);
        Node tree = YearRollover.startOf(logs.writtenOut(given, true), old);
        FormSchema schema = new FormSchema(old.edition());
        int next = year == null ? old.edition().year() + 1 : year;
        Map<String, List<Data>> carried =
                CarryOverFilter.of(old.submission(), old.edition().catalogue().sections());
        Node rolled = SurveyTemplates.rolled(tree, schema, next, carried);
        return new Content(
                rolled,
                edition(next),
                PreviousYearUnits.of(tree, schema),
                List.of(),
                DiscardedParseWarnings.among(problems.remarks(), tree, rolled));
    }

    /**
     * What a file holds. One with faults is refused, as there is no knowing what it means.
     *
     * @throws BadInputException with every fault of the file
     */
    public Content read(InputFile file) {
        Problems problems = new Problems();
        Node tree = file.tree(problems);
        LinkedLogReader logs = new LinkedLogReader(file.attachments(), problems);
        SubmissionReader.ParsedSubmission read = SubmissionReader.read(tree, file.sha256(), logs, pack, null, problems);
        // The forms have a row for each source, so those are written out. Any other list stays in its file.
        Node written = logs.writtenOut(tree, false);
        return new Content(
                written,
                read.edition(),
                PreviousYearUnits.NONE,
                read.submission().attachments(),
                DiscardedParseWarnings.among(problems.remarks(), written, written));
    }

    /** The name of the file that new YAML files look for the schema in, beside themselves. */
    public String schemaName() {
        return Stream.concat(Stream.of(pack), pack.further().stream())
                        .map(Pack::id)
                        .collect(Collectors.joining("."))
                        .replaceAll("[^\\w.-]", "-")
                + FacilityFiles.SCHEMA;
    }

    /** Writes the JSON Schema of a facility file. */
    public void writeSchema(Edition edition, OutputStream out) throws IOException {
        SchemaWriter.write(new FormSchema(edition), "Ventcheck facility file for " + pack.id(), out);
    }

    /**
     * The pack as it stands in a year.
     *
     * @throws BadInputException if it does not cover that year
     */
    public Edition edition(int year) {
        if (year > Limits.LAST_YEAR || !pack.years().contains(year)) {
            throw new BadInputException(List.of(pack.notCovered(year, Location.wholeFile("--year"))));
        }
        return pack.edition(year);
    }
}
