package org.ventcheck.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.facility.Register;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.check.Fate;
import org.ventcheck.facts.check.Presence;
import org.ventcheck.facts.check.Totals;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.SourceType;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;

/**
 * The working behind an {@link Assessment}: the input, and every fact with its operands.
 *
 * @param sources in the order of the file
 * @param facts all facts that the method's rules were given or concluded
 * @param fired the names of the method's rules that fired
 */
public record Derivation(
        Submission submission,
        List<SourceResult> sources,
        DerivedFact<Totals> totals,
        List<Object> facts,
        Set<String> fired) {

    /** Returns a copy whose {@code fired} also holds {@code ruleNames}. */
    Derivation withFiredRules(Set<String> ruleNames) {
        Set<String> allFired = new HashSet<>(fired);
        allFired.addAll(ruleNames);
        return new Derivation(submission, sources, totals, facts, Collections.unmodifiableSet(allFired));
    }

    /** Returns the percentage of the sources' tonnes that has no stated uncertainty; null if they sum to zero. */
    @Nullable
    Double computeUnstatedPercent() {
        List<Quantity> masses = new ArrayList<>();
        for (SourceResult source : sources) {
            Emission emission = source.figure();
            if (emission != null) {
                masses.addAll(emission.masses());
            }
        }
        double total = Quantity.sum(masses, Dimension.MASS).value();
        masses.removeIf(Quantity::isUncertain);
        return total == 0 ? null : 100 * (Quantity.sum(masses, Dimension.MASS).value() / total);
    }

    /** Whether a source that emits cites an approval, and the rules had no register to look it up in. */
    boolean hasUncheckedApproval() {
        return sources.stream()
                        .anyMatch(source -> source.source().approval() != null
                                && new Fate(source.source(), source.routes()).emits())
                && facts.stream().noneMatch(Register.class::isInstance);
    }

    /** Returns the types that have no source and are not absent. Without a {@link Presence} fact, the file decides. */
    Set<String> findUnansweredTypes(Edition edition) {
        Map<String, String> states = new HashMap<>();
        for (Object fact : facts) {
            if (fact instanceof Presence presence) {
                states.put(presence.type(), presence.state());
            }
        }
        Set<String> types = new HashSet<>();
        for (SourceType type : edition.catalogue().sourceTypes().values()) {
            String state = states.get(type.id());
            if (state == null
                    ? type.surveyed() && !submission.absent().types().containsKey(type.id())
                    : !state.equals(Presence.ABSENT)) {
                types.add(type.id());
            }
        }
        submission.sources().forEach(source -> types.remove(source.type()));
        return Set.copyOf(types);
    }
}
