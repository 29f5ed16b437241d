package org.ventcheck.report;

import java.util.List;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.Verdict;
import org.ventcheck.pack.Severity;

/**
 * A verdict as people are shown it. A warning fails no file, but a file that has one must not look clean.
 *
 * @param questioned whether a warning stands
 * @param approvalsChecked the value of {@link Assessment#approvalsChecked}
 */
public record VerdictLabel(Verdict verdict, boolean questioned, boolean approvalsChecked) {
    public static final String QUESTIONS = "questions open";
    public static final String UNCHECKED_APPROVALS = "subject to approvals that were not checked";

    /** Creates the label of a verdict that rests on no approval. */
    public VerdictLabel(Verdict verdict, boolean questioned) {
        this(verdict, questioned, true);
    }

    public static VerdictLabel of(Verdict verdict, List<FindingResult> findings) {
        return new VerdictLabel(verdict, ReportFormatters.standing(findings, Severity.WARNING) > 0);
    }

    public static VerdictLabel of(Assessment result) {
        return of(result.verdict(), result.findings()).withApprovalsChecked(result.approvalsChecked());
    }

    public static VerdictLabel of(Judgement judgement) {
        return of(judgement.verdict(), judgement.findings());
    }

    public VerdictLabel withApprovalsChecked(boolean checked) {
        return new VerdictLabel(verdict, questioned, checked);
    }

    /** Whether it conforms only if the approvals that the file cites are valid. */
    public boolean restsOnUncheckedApprovals() {
        return !approvalsChecked && verdict == Verdict.CONFORMS;
    }

    /** Whether it conforms, but not without questions. */
    public boolean doubtful() {
        return questioned && verdict == Verdict.CONFORMS;
    }

    /** The class that gives it its colour and sign on a page. */
    public String state() {
        return doubtful() ? "questioned" : verdict.id();
    }

    /** What follows the verdict in a sentence; empty if it has no qualification. */
    public String suffix() {
        return (questioned ? ", with " + QUESTIONS : "")
                + (restsOnUncheckedApprovals() ? ", " + UNCHECKED_APPROVALS : "");
    }

    @Override
    public String toString() {
        return verdict.id().replace('-', ' ') + suffix();
    }

    public TerminalWriter.Style style() {
        return switch (verdict) {
            case CONFORMS -> questioned ? TerminalWriter.Style.DOUBTFUL : TerminalWriter.Style.GOOD;
            case DOES_NOT_CONFORM, UNREADABLE -> TerminalWriter.Style.BAD;
            case NOT_APPLICABLE -> TerminalWriter.Style.BOLD;
        };
    }
}
