package org.ventcheck.authoring.cases;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleText;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;

/**
 * How a pack's cases came out.
 *
 * @param cases the pack's own
 * @param unfired the pack's own rules that no case fires
 * @param inherited how many cases the packs that it extends have
 * @param changed those of them that come out otherwise under this pack; they are no failures
 */
public record TestReport(
        Pack pack, List<CaseResult> cases, List<RuleText> unfired, int inherited, List<CaseResult> changed) {

    /** One thing that came out otherwise than a case expects. */
    public record Mismatch(String what, String expected, String actual, Location location) {}

    /**
     * How one case came out.
     *
     * @param rulesYear the year whose rules were applied, where that is not the case's own
     * @param problems why the case could not be run
     */
    public record CaseResult(
            String name,
            Location location,
            @Nullable Integer rulesYear,
            List<Mismatch> mismatches,
            List<Problem> problems) {

        public boolean passes() {
            return mismatches.isEmpty() && problems.isEmpty();
        }
    }

    public List<CaseResult> failed() {
        return cases.stream().filter(each -> !each.passes()).toList();
    }
}
