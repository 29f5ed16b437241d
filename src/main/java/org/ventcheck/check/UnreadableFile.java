package org.ventcheck.check;

import java.util.List;
import org.ventcheck.problem.Problem;

/**
 * A file that could not be understood.
 *
 * @param year the reporting year that it states; 0 if unknown
 */
public record UnreadableFile(String file, List<Problem> problems, int year) implements FileResult {
    public UnreadableFile(String file, List<Problem> problems) {
        this(file, problems, 0);
    }

    @Override
    public Verdict verdict() {
        return Verdict.UNREADABLE;
    }
}
