package org.ventcheck.input;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.Submission;
import org.ventcheck.pack.Field;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/** Settles how far a file's logs reach. */
final class AsOfResolver {
    static final String KEY = "as-of";

    private AsOfResolver() {}

    /** What the file states, or else the year's end; but never before the latest date in its logs. */
    static Moment of(
            @Nullable Node stated, int year, ZoneId zone, Map<String, Field> fields, Data sections, Problems problems) {
        Moment written = MomentParser.read(stated, KEY, zone, problems);
        if (stated != null && written != null && written.year() < year) {
            problems.add(
                    stated.location(),
                    "'as-of' lies before the reporting year " + year,
                    "give the day up to which the logs are complete, or leave it out for the year's end");
        }
        Moment latest = written == null ? Submission.endOf(year, zone) : written;
        for (Field log : fields.values()) {
            for (Data row : log.kind() == Field.Kind.LIST ? sections.rows(log.id()) : List.<Data>of()) {
                for (Field field : log.fields().values()) {
                    Moment logged = field.logging().planned() ? null : row.momentOrNull(field.id(), zone);
                    latest = logged == null ? latest : latest.atLeast(logged);
                }
            }
        }
        return latest;
    }
}
