package org.ventcheck.io;

import java.io.IOException;

/** The system's temporary folder cannot take a part of a report. The output's own folder is not at fault. */
public final class TemporaryDirectoryException extends IOException {
    static final String REMEDY = "make room there, or name another with -Djava.io.tmpdir=FOLDER in VENTCHECK_OPTS";

    public TemporaryDirectoryException(IOException cause) {
        super(problem() + "; " + REMEDY, cause);
    }

    static String problem() {
        return "the temporary folder " + System.getProperty("java.io.tmpdir") + " is full, missing or read-only";
    }
}
