package org.ventcheck.casebook.store;

import java.nio.file.Path;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/** The book is not as it was written. */
public final class CorruptCasebookException extends RuntimeException {
    /** Takes what is wrong, as a sentence with no full stop. */
    public CorruptCasebookException(String what) {
        super(what);
    }

    /** The fault as a command that cannot go on tells it. */
    public BadInputException at(Path book) {
        return new BadInputException(
                Location.wholeFile(Location.nameOf(book)),
                String.valueOf(getMessage()),
                "keep this file as it is, and go back to a backup that 'ventcheck casebook verify' passes");
    }
}
