package org.ventcheck.report.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.Verdict;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.fleet.RollUp;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.TableType;
import org.ventcheck.pack.Term;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.check.PackTable;
import org.ventcheck.report.html.PagePosition;

/** The page of {@code fleet}: what its templates show, chosen and put in order. */
public final class FleetViewModel {
    /** So many submissions have their findings written out, from the top of the queue. */
    public static final int WITH_FINDINGS = 300;

    private final FleetResult fleet;
    private final boolean showsAllTables;
    private final List<Term> gases;
    private final IdentityHashMap<Assessment, PagePosition> places = new IdentityHashMap<>();
    private final List<Assessment> written;

    public FleetViewModel(FleetResult fleet) {
        this(fleet, false);
    }

    FleetViewModel(FleetResult fleet, boolean showsAllTables) {
        this.fleet = fleet;
        this.showsAllTables = showsAllTables;
        this.gases = ReportFormatters.gases(fleet.basis().pack());
        this.written = fleet.ranked().stream()
                .filter(entry -> !findings(entry).isEmpty() || !duties(entry).isEmpty())
                .limit(WITH_FINDINGS)
                .toList();
        written.forEach(entry -> places.put(entry, new PagePosition(places.size() + 1, true, false)));
    }

    public FleetResult fleet() {
        return fleet;
    }

    public List<Term> gases() {
        return gases;
    }

    public String title() {
        return FleetFormatters.formatScope(fleet);
    }

    /** The latest year first. */
    public List<RollUp> years() {
        List<RollUp> years = new ArrayList<>(fleet.years());
        Collections.reverse(years);
        return years;
    }

    /** The submissions whose findings are written out. */
    public List<Assessment> written() {
        return written;
    }

    /** The anchor of a submission's findings; null if they are not written out. */
    public @Nullable String anchor(Assessment entry) {
        PagePosition place = places.get(entry);
        return place == null ? null : place.id();
    }

    /** A submission's findings, less the notes on the file alone: those are in the report of {@code check}. */
    public static List<FindingResult> findings(Assessment entry) {
        Set<String> across =
                entry.fleet().findings().stream().map(FindingResult::id).collect(Collectors.toSet());
        return entry.findings().stream()
                .filter(finding ->
                        finding.severity() != Severity.NOTE || finding.waived() || across.contains(finding.id()))
                .toList();
    }

    /** The packs of duties that found more than notes in a submission, without those notes. */
    public static List<Judgement> duties(Assessment entry) {
        return entry.judgements().stream()
                .map(each -> each.withFindings(each.findings().stream()
                        .filter(finding -> finding.severity() != Severity.NOTE || finding.waived())
                        .toList()))
                .filter(each -> !each.findings().isEmpty())
                .toList();
    }

    /** The ids of the packs that a submission does not conform to. */
    public List<String> failed(Assessment entry) {
        return Stream.concat(
                        Stream.of(fleet.basis().pack()).filter(method -> entry.verdict() == Verdict.DOES_NOT_CONFORM),
                        entry.judgements().stream()
                                .filter(each -> each.verdict() == Verdict.DOES_NOT_CONFORM)
                                .map(Judgement::pack))
                .map(Pack::id)
                .toList();
    }

    public FleetPackTables tables() {
        return new FleetPackTables(fleet);
    }

    /** Selects those of {@code tables} that the page shows. */
    public List<PackTable> selectShown(FleetPackTables tables) {
        return tables.filled().stream()
                .filter(table -> showsAllTables || table.type().shown() != TableType.Visibility.BY_NAME)
                .toList();
    }

    /** The changes that a finding is about, the largest first. */
    public List<ChangeRow> moved() {
        return fleet.entries().stream()
                .flatMap(file -> ChangeRow.streamRows(file, file.fleet().changes(), gases))
                .filter(row -> row.tonnes() != 0)
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.tonnes())))
                .toList();
    }

    public FacilityMatrix grid(RollUp year) {
        return new FacilityMatrix(year, fleet.entries());
    }
}
