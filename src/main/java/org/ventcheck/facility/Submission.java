package org.ventcheck.facility;

import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Remark;
import org.ventcheck.quantity.Quantity;

/**
 * One facility's file for one reporting year, understood and checked against the catalogue.
 *
 * @param sha256 of the file's bytes
 * @param operatingHours as stated, or else the time in service if there are shutdowns
 * @param asOf how far the logs reach: what is still lacking is judged at this moment
 * @param sections the further top-level sections that the catalogue defines
 * @param attachments the files that it names, by name
 * @param remarks what was noticed while the file was read
 */
public record Submission(
        String sha256,
        Identity facility,
        int year,
        int revision,
        Moment asOf,
        @Nullable Quantity operatingHours,
        List<DeclaredGas> gases,
        List<Outlet> outlets,
        List<SourceEntry> sources,
        Absences absent,
        @Nullable Claim claimed,
        Data sections,
        Operations operations,
        List<Attachment> attachments,
        List<Remark> remarks) {

    /** The file's name as the user gave it. */
    public String file() {
        return facility.location().file();
    }

    /** The first moment of the reporting year. */
    public Moment yearStart() {
        return Moment.startOf(Year.of(year).atDay(1), facility.zone());
    }

    public Moment yearEnd() {
        return endOf(year, facility.zone());
    }

    public static Moment endOf(int year, ZoneId zone) {
        return Moment.endOf(YearMonth.of(year, Month.DECEMBER).atEndOfMonth(), zone);
    }

    /** What the files of one facility, year and set of fields have in common, whatever their revision. */
    public String filing() {
        return year + " " + Identity.key(facility.id())
                + (facility.fields().isEmpty()
                        ? ""
                        : "\t" + String.join("\t", facility.fields().keys()));
    }

    /** The same file, judged as of its year's end at the earliest. */
    public Submission atYearEnd() {
        return with(asOf.atLeast(yearEnd()), sources);
    }

    /** The same file with other sources, such as its own over one piece of the year. */
    public Submission with(List<SourceEntry> others) {
        return with(asOf, List.copyOf(others));
    }

    private Submission with(Moment asOf, List<SourceEntry> sources) {
        return new Submission(
                sha256,
                facility,
                year,
                revision,
                asOf,
                operatingHours,
                gases,
                outlets,
                sources,
                absent,
                claimed,
                sections,
                operations,
                attachments,
                remarks);
    }
}
