package org.ventcheck.facts;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Claim;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facility.Submission;
import org.ventcheck.pack.CurrentEdition;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Quantity;

/** The facility and its reporting year. */
public final class Facility implements Subject {
    private final Submission submission;

    public Facility(Submission submission) {
        this.submission = submission;
    }

    public String id() {
        return submission.facility().id();
    }

    /** Its name, or else its id. */
    public String name() {
        return Objects.requireNonNullElse(submission.facility().name(), id());
    }

    public @Nullable String operator() {
        return submission.facility().operator();
    }

    public String type() {
        return submission.facility().type();
    }

    /** The fields that the file is for; empty if it names none. */
    public List<String> fields() {
        return submission.facility().fields().names();
    }

    public int year() {
        return submission.year();
    }

    public Quantity yearLength() {
        return Vocabulary.year();
    }

    /** The year less its shutdowns. */
    public Quantity timeInService() {
        return ReportingYear.hours(submission.operations().service().seconds());
    }

    public boolean hasShutdowns() {
        return !submission.operations().shutdowns().isEmpty();
    }

    /** The stated operating hours, or else the time in service. */
    public Quantity operatingHours() {
        Quantity stated = submission.operatingHours();
        return stated == null ? yearLength() : stated;
    }

    /** The first moment of the reporting year. */
    public Moment yearStart() {
        return submission.yearStart();
    }

    public Moment yearEnd() {
        return submission.yearEnd();
    }

    /** The start, on the facility's clock, of the day that a parameter names. A duty holds from it. */
    public Moment startOf(String parameter) {
        return Moment.startOf(
                CurrentEdition.get().parameters().get(parameter).day(),
                submission.facility().zone());
    }

    /** The end of that day. A duty is due by it. */
    public Moment endOf(String parameter) {
        return startOf(parameter).atLatest();
    }

    /** The moment at which what is still lacking is judged. */
    public Moment asOf() {
        return submission.asOf();
    }

    public Data attributes() {
        return submission.facility().attributes();
    }

    /** The further sections that the catalogue defines. */
    public Data sections() {
        return submission.sections();
    }

    public @Nullable Claim claim() {
        return submission.claimed();
    }

    public Submission submission() {
        return submission;
    }

    @Override
    public String label() {
        return "the facility " + Names.quote(id());
    }

    @Override
    public Location location() {
        return submission.facility().location();
    }
}
