package org.ventcheck.casebook;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.fleet.FleetEvaluator;
import org.ventcheck.pack.QuantityReader;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.Node;

/** Finds why an acceptance lapses, and restores one that lapsed because of a version which was then withdrawn. */
final class AcceptanceRestorer {
    private AcceptanceRestorer() {}

    /** Returns why {@code accepted} does not hold for the tonnes at stake in {@code finding}; null if it holds. */
    static @Nullable String findGrowth(Event.FindingStateChanged accepted, FindingCase finding, FleetEvaluator fleet) {
        Double before = accepted.stake();
        Double now = finding.stake();
        if (now == null) {
            return before == null
                    ? null
                    : "it was accepted with " + formatTonnes(before) + " at stake, and the tonnes are no longer known";
        } else if (!fleet.isWaiverOutgrown(finding.entry(), finding.finding(), before == null ? 0 : before)) {
            return null;
        }
        return before == null
                ? "it was accepted with no known tonnes, and " + formatTonnes(now) + " are now at stake"
                : "the tonnes at stake have grown from " + formatTonnes(before) + " to " + formatTonnes(now)
                        + ", by more than the rules allow";
    }

    private static String formatTonnes(double tonnes) {
        return Numbers.fixed(tonnes, 2) + " t";
    }

    /** The step that accepts the finding again, within the limit that it had; null if none is due. */
    static Event.@Nullable FindingStateChanged createRestoringStep(
            FindingCase finding, Ledger ledger, FleetEvaluator fleet, String cause) {
        EventEnvelope<Event.FindingStateChanged> last =
                finding.last(FindingState.ACCEPTED).orElse(null);
        if (last == null) {
            return null;
        }
        Event.FindingStateChanged accepted = last.event();
        List<EventEnvelope<Event.FindingStateChanged>> since = finding.history().stream()
                .filter(step -> step.number() > last.number() && step.event().state() != FindingState.ACCEPTED)
                .toList();
        Long waiver = accepted.waiver();
        if (since.isEmpty()
                || !since.get(0).event().automatic()
                || since.stream().anyMatch(step -> isDecision(step.event()))
                || findGrowth(accepted, finding, fleet) != null
                || (accepted.limit() != null && finding.stake() != null && finding.stake() > accepted.limit())
                || !isWithdrawnBetween(last.number(), since.get(0).number(), finding, ledger)
                || (waiver != null
                        && ledger.live(Event.StandingWaiver.class).stream()
                                .noneMatch(each -> each.number() == waiver && allows(each.event(), finding.stake())))) {
            return null;
        }
        return new Event.FindingStateChanged(
                accepted.key(),
                accepted.year(),
                accepted.about(),
                finding.finding().message(),
                FindingState.ACCEPTED,
                FindingState.ACCEPTED,
                accepted.reason().replaceFirst(" \\(accepted again with [^()]*\\)$", "") + " (accepted again " + cause
                        + ")",
                null,
                accepted.stake(),
                accepted.limit(),
                waiver,
                true);
    }

    /** A register's waiver may have a limit of its own, below the growth that is allowed. */
    private static boolean allows(Event.StandingWaiver waiver, @Nullable Double tonnes) {
        Node stated =
                new Node.Scalar(waiver.terms().getOrDefault("up-to", ""), Location.wholeFile(RegisterBuilder.NAME));
        Quantity limit = new QuantityReader(Units.COMMON_YEAR, new Problems()).read(stated, "up-to", "t");
        return limit == null || (tonnes != null && tonnes <= limit.in("t"));
    }

    /** A question or an answer was about the withdrawn version, and decides nothing. */
    private static boolean isDecision(Event.FindingStateChanged step) {
        return step.action() == FindingState.REJECTED || (step.action() == FindingState.OPEN && !step.automatic());
    }

    /** Of the last version that came between two entries: the finding's own submission, or else one of its facility. */
    private static boolean isWithdrawnBetween(long first, long last, FindingCase finding, Ledger ledger) {
        Event.SubmissionReceived own = finding.receipt().event();
        return ledger.ever(Event.SubmissionReceived.class).stream()
                .filter(file -> file.number() > first
                        && file.number() < last
                        && file.event().bearsOn(null, own.facility()))
                .max(Comparator.comparing((EventEnvelope<Event.SubmissionReceived> file) ->
                                file.event().rivals(own))
                        .thenComparingLong(EventEnvelope::number))
                .filter(file -> !ledger.holds(file))
                .isPresent();
    }
}
