package org.ventcheck.casebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.check.GwpCalculator;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;

/** Works out where the work stands. The open years are judged together, and each closed one as it was closed. */
final class StatusReader {
    private final Ledger ledger;
    private final CasebookEvaluator evaluator;
    private final NavigableMap<Integer, EventEnvelope<Event.YearClosed>> closed;

    StatusReader(Ledger ledger, CasebookEvaluator evaluator) {
        this.ledger = ledger;
        this.evaluator = evaluator;
        this.closed = ledger.closed();
    }

    /** Computes the status of {@code year} and {@code facility}, where null selects all. */
    CasebookStatus read(@Nullable Integer year, @Nullable String facility, LocalDate today) {
        List<Integer> years = year == null ? ledger.years() : List.of(requireKnownYear(year));
        if (facility != null) {
            requireKnownFacility(facility);
        }
        Set<Integer> openYears = new TreeSet<>(years);
        openYears.removeAll(closed.keySet());
        List<EventEnvelope<Event.YearClosed>> closings =
                years.stream().map(closed::get).filter(Objects::nonNull).toList();
        boolean allClosed = openYears.isEmpty() && !closings.isEmpty();
        List<Ledger> ledgers =
                new ArrayList<>(closings.stream().map(ledger::before).toList());
        if (!allClosed) {
            ledgers.add(ledger);
        }
        Ledger latest = ledgers.get(ledgers.size() - 1);
        CasebookEvaluator weighted = evaluator.withGwp(selectGwp(closings, ledgers));
        List<CaseEvaluation> evaluations = new ArrayList<>();
        closings.forEach(each -> evaluations.add(
                weighted.judge(ledger.before(each), Set.of(each.event().year()), facility)));
        // The open years come last, as the report names the rules of the last evaluation.
        if (!allClosed) {
            evaluations.add(weighted.judge(ledger, openYears, facility));
        }
        List<EventEnvelope<Event.UnreadableFileReceived>> unreadable =
                latest.unreadable(each -> year == null || each == year).stream()
                        .filter(file -> file.event().bearsOn(null, facility))
                        .toList();
        // A file that states no year counts against the latest, so that it cannot mark earlier, closed years
        // incomplete.
        int latestYear = years.stream().max(Integer::compare).orElse(0);
        FleetResult fleet = CaseEvaluation.joinFleets(
                evaluations,
                unreadable.stream()
                        .map(file -> new UnreadableFile(
                                file.event().file().name(),
                                file.event().problems(),
                                Objects.requireNonNullElse(file.event().year(), latestYear))));
        Map<String, FacilityCase> cases = new HashMap<>();
        evaluations.forEach(evaluation ->
                evaluation.cases().forEach(each -> cases.put(each.entry().file(), each)));
        return new CasebookStatus(
                years,
                fleet,
                fleet.ranked().stream().map(entry -> cases.get(entry.file())).toList(),
                evaluations.stream()
                        .flatMap(evaluation -> evaluation.notFiled().stream())
                        .filter(missing -> year != null || !closed.containsKey(missing.year()))
                        .toList(),
                unreadable,
                openYears.stream()
                        .flatMap(each -> ledger.findConflicts(each).stream())
                        .filter(versions -> versions.get(0).event().bearsOn(null, facility))
                        .map(OperatorConflict::new)
                        .toList(),
                years.stream().flatMap(each -> findCorrected(each, facility)).toList(),
                closings,
                today,
                ledger.getHeadNumber(),
                ledger.getHeadHash());
    }

    /**
     * Selects one set of warming potentials for the whole report. Unless the user chose one, it is the first that the packs
     * of all {@code ledgers} define, of the sets that {@code closings} record, latest first, and the last pack's default.
     */
    private @Nullable String selectGwp(List<EventEnvelope<Event.YearClosed>> closings, List<Ledger> ledgers) {
        if (evaluator.gwp() != null) {
            return evaluator.gwp();
        }
        List<Pack> packs = ledgers.stream()
                .map(each -> evaluator.rules().checker(each).pack())
                .toList();
        return Stream.concat(
                        Stream.of(packs.get(packs.size() - 1).defaultGwp()),
                        closings.stream()
                                .flatMap(closing ->
                                        Stream.ofNullable(closing.event().gwp())))
                .filter(set -> packs.stream()
                        .flatMap(pack -> pack.listEditions().stream())
                        .allMatch(edition -> GwpCalculator.sets(edition).contains(set)))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** The year after one with files is known too, as one may ask who has yet to file. */
    private int requireKnownYear(int year) {
        List<Integer> years = ledger.years();
        if (!years.contains(year) && !years.contains(year - 1)) {
            throw new BadInputException(
                    String.valueOf(year),
                    "the book has no submission for this year",
                    years.isEmpty()
                            ? "receive some first"
                            : "write one of: "
                                    + years.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        return year;
    }

    private void requireKnownFacility(String facility) {
        if (ledger.current(facility).isEmpty()) {
            throw new BadInputException(
                    "--facility",
                    "the book has no file of the facility " + Names.quote(facility),
                    Names.suggest(
                            facility,
                            ledger.live(Event.SubmissionReceived.class).stream()
                                    .map(file -> file.event().facility())
                                    .distinct()
                                    .toList()));
        }
    }

    private Stream<List<EventEnvelope<Event.FindingStateChanged>>> findCorrected(int year, @Nullable String facility) {
        return ledger.governing(year).histories(year).values().stream().filter(history -> {
            Event.FindingStateChanged last = history.get(history.size() - 1).event();
            return last.state() == FindingState.CORRECTED && last.bearsOn(null, facility);
        });
    }
}
