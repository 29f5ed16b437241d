package org.ventcheck.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.Verdict;
import org.ventcheck.pack.Pack;

/** Counts one pack's verdicts over many files. */
public final class VerdictCounts {
    private final Pack pack;
    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    private int doubtful;
    private int uncheckedApprovalCount;

    public VerdictCounts(Pack pack) {
        this.pack = pack;
    }

    /** An empty count for each pack of duties, in their order. */
    public static List<VerdictCounts> ofDuties(AssessmentContext context) {
        return context.further().stream().map(VerdictCounts::new).toList();
    }

    /** Counts one file's judgements, which are in the same order. */
    public static void add(List<VerdictCounts> duties, List<Judgement> judgements) {
        for (int i = 0; i < judgements.size(); i++) {
            duties.get(i).add(VerdictLabel.of(judgements.get(i)));
        }
    }

    public void add(FileResult file) {
        add(file instanceof Assessment result ? VerdictLabel.of(result) : new VerdictLabel(file.verdict(), false));
    }

    public void add(VerdictLabel shown) {
        counts.merge(shown.verdict(), 1, Integer::sum);
        doubtful += shown.doubtful() ? 1 : 0;
        uncheckedApprovalCount += shown.restsOnUncheckedApprovals() ? 1 : 0;
    }

    public int of(Verdict verdict) {
        return counts.getOrDefault(verdict, 0);
    }

    public String rules() {
        return pack.label();
    }

    /** The gravest of them; not applicable if no file was judged. */
    public VerdictLabel worst() {
        if (of(Verdict.DOES_NOT_CONFORM) > 0) {
            return new VerdictLabel(Verdict.DOES_NOT_CONFORM, false);
        }
        return new VerdictLabel(
                of(Verdict.CONFORMS) > 0 ? Verdict.CONFORMS : Verdict.NOT_APPLICABLE,
                doubtful > 0,
                uncheckedApprovalCount == 0);
    }

    /** {@code 3 conforming (2 with questions open), 1 not conforming}. */
    public String inWords() {
        int outside = of(Verdict.NOT_APPLICABLE);
        return of(Verdict.CONFORMS) + " conforming"
                + (doubtful == 0 ? "" : " (" + doubtful + " with " + VerdictLabel.QUESTIONS + ")")
                + (uncheckedApprovalCount == 0
                        ? ""
                        : " (" + uncheckedApprovalCount + " " + VerdictLabel.UNCHECKED_APPROVALS + ")")
                + ", "
                + of(Verdict.DOES_NOT_CONFORM) + " not conforming"
                + (outside == 0 ? "" : ", " + outside + " outside its years");
    }
}
