package org.ventcheck.check;

import java.util.function.Supplier;
import org.ventcheck.problem.BadInputException;

/** What a command makes of one file: its own kind of result, or else {@link UnreadableFile}. */
public interface FileOutcome {
    String file();

    /** What some work makes of the named file, or else the faults that it throws. */
    static FileOutcome of(String file, Supplier<FileOutcome> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            return new UnreadableFile(file, e.problems());
        }
    }
}
