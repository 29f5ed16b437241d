package org.ventcheck.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ventcheck.estimate.Estimate.Difference;
import org.ventcheck.estimate.PackEstimate.Cell;
import org.ventcheck.pack.Term;

/** Holds the packs against each other, like with like. */
final class EstimateComparator {
    private EstimateComparator() {}

    /**
     * For each gas, holds each pack against the first before it with which it shares a whole category. In
     * CO2-equivalent only footprints are compared, as the other packs leave gases out.
     */
    static List<Difference> of(List<PackEstimate> packs, List<Term> gases, List<String> categories) {
        List<Difference> differences = new ArrayList<>();
        for (Term gas : gases) {
            List<PackEstimate> rivals = packs.stream()
                    .filter(pack -> !gas.equals(Estimate.CO2E) || pack.footprint() != null)
                    .toList();
            for (int i = 1; i < rivals.size(); i++) {
                PackEstimate pack = rivals.get(i);
                rivals.subList(0, i).stream()
                        .flatMap(against -> between(pack, against, gas, categories).stream())
                        .findFirst()
                        .ifPresent(differences::add);
            }
        }
        return List.copyOf(differences);
    }

    private static Optional<Difference> between(
            PackEstimate pack, PackEstimate against, Term gas, List<String> categories) {
        Map<String, Double> shared = new LinkedHashMap<>();
        double tonnes = 0;
        double againstTonnes = 0;
        for (String category : categories) {
            Cell own = pack.cell(category, gas.id());
            Cell other = against.cell(category, gas.id());
            if (own != null && other != null && own.whole() && other.whole()) {
                shared.put(category, own.tonnes() - other.tonnes());
                tonnes += own.tonnes();
                againstTonnes += other.tonnes();
            }
        }
        if (shared.isEmpty()) {
            return Optional.empty();
        }
        // A category that pulls the other way explains nothing, however large it is.
        double sign = Math.signum(tonnes - againstTonnes);
        Map.Entry<String, Double> most =
                Collections.max(shared.entrySet(), Comparator.comparingDouble(each -> sign * each.getValue()));
        return Optional.of(new Difference(
                pack.id(),
                against.id(),
                gas,
                List.copyOf(shared.keySet()),
                tonnes,
                againstTonnes,
                sign == 0 ? null : most.getKey(),
                sign == 0 ? 0 : most.getValue()));
    }
}
