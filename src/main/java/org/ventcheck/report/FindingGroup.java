package org.ventcheck.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ventcheck.check.FindingResult;
import org.ventcheck.quantity.Numbers;

/** Findings of one kind, with one remedy or about the rows of one log. A report says once what they share. */
public record FindingGroup(List<FindingResult> findings) {
    /** The findings in groups, each where its first stood. A waived one stands alone, unless it is about a row. */
    public static List<FindingGroup> of(List<FindingResult> findings) {
        return of(findings, finding -> true);
    }

    /** The same, where only findings about rows are grouped, and those others that pass the test. */
    public static List<FindingGroup> of(List<FindingResult> findings, Predicate<FindingResult> grouped) {
        Map<Object, List<FindingResult>> groups = new LinkedHashMap<>();
        for (FindingResult finding : findings) {
            Object key = groups.size();
            if (finding.row() != null) {
                key = List.of(finding.id(), finding.severity(), String.valueOf(finding.log()), finding.waived());
            } else if (!finding.waived() && grouped.test(finding)) {
                key = List.of(finding.id(), finding.severity(), finding.remedy());
            }
            groups.computeIfAbsent(key, none -> new ArrayList<>()).add(finding);
        }
        return groups.values().stream().map(FindingGroup::new).toList();
    }

    public FindingResult first() {
        return findings.get(0);
    }

    /** What their subjects are, as the title of a column. */
    public String subjects() {
        return first().row() != null ? "row" : first().source() == null ? "subject" : "source";
    }

    /** All of them, but of a log's rows, which can be thousands, only the first so many. */
    public List<FindingResult> shown(int rows) {
        return first().row() == null ? findings : findings.subList(0, Math.min(rows, findings.size()));
    }

    /** Says what {@link #shown} leaves out; empty if nothing. */
    public String rest(int rows) {
        int rest = findings.size() - shown(rows).size();
        return rest == 0 ? "" : "And " + Numbers.fixed(rest, 0) + " more. The report as a workbook lists them all.";
    }

    /** Whether they are best shown as a table, in the columns that the catalogue gives them. */
    public boolean tabled() {
        return findings.size() > 1 && !first().cells().isEmpty() && shareEnding();
    }

    public boolean shareMessage() {
        return share(FindingResult::message);
    }

    public boolean shareAuthority() {
        return share(ReportFormatters::authority);
    }

    /** Whether they have one remedy, or one waiver. */
    public boolean shareEnding() {
        return share(ReportFormatters::ending);
    }

    private boolean share(Function<FindingResult, String> part) {
        return findings.stream().map(part).allMatch(part.apply(first())::equals);
    }
}
