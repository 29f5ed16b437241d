package org.ventcheck.casebook.store;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.MomentParser;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/**
 * Who makes a change, and the day that they give it.
 *
 * @param entered the time by the computer's clock
 */
public record AuditStamp(String by, LocalDate on, Instant entered) {
    /** Signs now: by default with the user's login and today's date. */
    public static AuditStamp of(@Nullable String by, @Nullable LocalDate on) {
        String name = by == null ? System.getProperty("user.name", "") : by.strip();
        if (name.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("--by", "an entry needs the name of who makes it", "give a name on one line");
        }
        return new AuditStamp(name, on == null ? today() : on, Instant.now().truncatedTo(ChronoUnit.SECONDS));
    }

    /**
     * Reads a day as a facility file may spell it.
     *
     * @param what the field that it was typed in
     * @throws BadInputException if it is none
     */
    public static LocalDate day(String typed, String what) {
        Problems problems = new Problems();
        LocalDate day = MomentParser.readDate(new Node.Scalar(typed, Location.wholeFile(what)), problems);
        problems.throwIfAny();
        if (day == null) {
            throw new BadInputException(what, "the date is empty", "write it like 2025-03-15");
        }
        return day;
    }

    /** The day by the computer's clock and time zone. */
    public static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }
}
