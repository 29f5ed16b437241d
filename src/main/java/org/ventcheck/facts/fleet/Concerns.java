package org.ventcheck.facts.fleet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ventcheck.facts.StakeSum;
import org.ventcheck.pack.Severity;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;

/**
 * The errors and warnings that stand against one submission, summed up.
 *
 * @param atStake all gases together. No gas counts twice.
 * @param standIn the fleet's medians for the sources among them that have no figure; never part of any total
 * @param withoutFigure how many such sources there are, whether or not the fleet has a median for them
 */
public record Concerns(int errors, int warnings, Quantity atStake, Quantity standIn, int withoutFigure) {
    /** Sums up findings. A source that has no figure is a key of {@code standIns}. */
    static Concerns of(List<Concern> findings, Map<String, Double> standIns) {
        int errors = 0;
        int warnings = 0;
        StakeSum atStake = new StakeSum();
        Set<String> sources = new TreeSet<>();
        for (Concern each : findings) {
            if (each.severity() == Severity.NOTE) {
                continue;
            }
            errors += each.severity() == Severity.ERROR ? 1 : 0;
            warnings += each.severity() == Severity.WARNING ? 1 : 0;
            atStake.add(each.source(), each.type(), each.tonnes());
            if (each.source() != null) {
                sources.add(each.source());
            }
        }
        sources.retainAll(standIns.keySet());
        double standIn = sources.stream().mapToDouble(standIns::get).reduce(0, Double::sum);
        return new Concerns(errors, warnings, Tonnes.mass(atStake.tonnes()), Tonnes.mass(standIn), sources.size());
    }

    public boolean isEmpty() {
        return errors + warnings == 0;
    }

    /** The submission enters the queue, which has the highest score, a mass, first. */
    public Priority rankedBy(Quantity score) {
        return new Priority(score.in("t"), errors, warnings, atStake.value(), standIn.value(), withoutFigure);
    }
}
