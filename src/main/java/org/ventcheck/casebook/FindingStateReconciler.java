package org.ventcheck.casebook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.facility.Waiver;
import org.ventcheck.fleet.FleetEvaluator;

/** Records what a change has done to the findings: which are gone, which are open again, and which a waiver has met. */
record FindingStateReconciler(Ledger ledger, FleetEvaluator fleet, AuditStamp stamp) {
    /**
     * Adds a step for each finding whose state has changed.
     *
     * @param before the findings before the change, by key
     * @param cause the change in words, for a facility's id and a year, as in {@code with version 2}
     */
    void record(
            Set<Integer> years,
            Map<String, FindingCase> before,
            CaseEvaluation after,
            BiFunction<String, Integer, String> cause) {
        Map<String, FindingCase> current = after.byKey();
        Map<String, Event.FindingStateChanged> lastSteps = new LinkedHashMap<>();
        for (int year : years) {
            ledger.histories(year)
                    .forEach((key, history) ->
                            lastSteps.put(key, history.get(history.size() - 1).event()));
        }
        before.values().stream()
                .filter(FindingCase::isTakenUp)
                .forEach(finding -> lastSteps.put(finding.key(), finding.step(finding.state(), "")));
        for (Event.FindingStateChanged last : lastSteps.values()) {
            String facility = last.about().getOrDefault("facility", "");
            // A file that the rules cannot read has corrected nothing.
            boolean unjudged = after.unjudged().stream().anyMatch(file -> file.bearsOn(last.year(), facility));
            if (last.state() != FindingState.CORRECTED && !current.containsKey(last.key()) && !unjudged) {
                ledger.add(
                        last.then(
                                        FindingState.CORRECTED,
                                        FindingState.CORRECTED,
                                        "Gone " + cause.apply(facility, last.year()) + ".")
                                .asAutomatic(),
                        stamp);
            }
        }
        List<EventEnvelope<Event.StandingWaiver>> waivers = ledger.live(Event.StandingWaiver.class);
        boolean withdrawal = ledger.added().stream().anyMatch(entry -> entry.event() instanceof Event.Withdrawn);
        for (FindingCase finding : current.values()) {
            String causeText = cause.apply(finding.receipt().event().facility(), finding.year());
            Event.FindingStateChanged restored =
                    withdrawal ? AcceptanceRestorer.createRestoringStep(finding, ledger, fleet, causeText) : null;
            Event.FindingStateChanged step = restored == null ? findNextStep(finding, waivers, causeText) : restored;
            if (step != null) {
                ledger.add(step.asAutomatic(), stamp);
            }
        }
    }

    private Event.@Nullable FindingStateChanged findNextStep(
            FindingCase finding, List<EventEnvelope<Event.StandingWaiver>> waivers, String cause) {
        Event.FindingStateChanged accepted = RegisterBuilder.findAcceptance(finding.history());
        Waiver waiver = finding.finding().waiver();
        if (accepted != null) {
            String growth = AcceptanceRestorer.findGrowth(accepted, finding, fleet);
            if (growth != null) {
                return finding.step(FindingState.OPEN, "Open again " + cause + ": " + growth + ".");
            }
            if (waiver == null) {
                return finding.step(FindingState.OPEN, "Open again " + cause + ": its waiver no longer holds.");
            }
        } else if (waiver != null) {
            Long standing = waivers.stream()
                    .filter(each -> each.event().holdsIn(finding.year())
                            && RegisterBuilder.names(each.event().terms(), finding.about()))
                    .map(EventEnvelope::number)
                    .reduce((earlier, later) -> later)
                    .orElse(null);
            return standing == null
                    ? null
                    : finding.step(FindingState.ACCEPTED, FindingState.ACCEPTED, waiver.reason(), null, standing);
        } else if (finding.last()
                .filter(step -> step.event().state() == FindingState.CORRECTED)
                .isPresent()) {
            return finding.step(FindingState.OPEN, "Found again " + cause + ".");
        }
        return null;
    }
}
