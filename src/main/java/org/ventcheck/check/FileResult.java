package org.ventcheck.check;

/** The result for one file: an assessment, or the reasons why there is none. */
public sealed interface FileResult extends FileOutcome permits Assessment, UnreadableFile {
    Verdict verdict();
}
