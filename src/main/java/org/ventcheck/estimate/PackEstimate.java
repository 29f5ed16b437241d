package org.ventcheck.estimate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FindingResult;
import org.ventcheck.facts.estimate.Breakdown;
import org.ventcheck.facts.estimate.Gap;
import org.ventcheck.pack.Pack;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Working;

/**
 * What one pack makes of a facility.
 *
 * @param cells by category, then gas; where there is no figure there is no cell
 * @param footprint null unless the pack covers every category of a carbon footprint and has a figure in one
 * @param fired the names of the rules that fired
 */
public record PackEstimate(
        Pack pack,
        List<Line> lines,
        Map<String, Map<String, Cell>> cells,
        List<Gap> gaps,
        List<Breakdown> breakdowns,
        List<FindingResult> findings,
        @Nullable Footprint footprint,
        Set<String> fired) {

    /**
     * One method's figure for one activity or source.
     *
     * @param expected the gases that it would have if it were whole
     */
    public record Line(
            String category, String activity, String method, String cite, Emission emission, List<String> expected) {
        public Working working() {
            return Working.of(emission.named("emitted").masses());
        }
    }

    /**
     * A sum of lines.
     *
     * @param whole false if something is left out, so that the true sum is at least this
     */
    public record Cell(double tonnes, boolean whole) {
        public static @Nullable Double findTonnes(@Nullable Cell cell) {
            return cell == null ? null : cell.tonnes;
        }

        public static boolean isPartial(@Nullable Cell cell) {
            return cell != null && !cell.whole;
        }

        public Cell plus(Cell other) {
            return new Cell(tonnes + other.tonnes, whole && other.whole);
        }
    }

    public String id() {
        return pack.id();
    }

    public String title() {
        return pack.top().manifest().title();
    }

    public @Nullable Cell cell(String category, String gas) {
        return cells.getOrDefault(category, Map.of()).get(gas);
    }

    /** The gaps of one kind, each once however many methods it holds up. */
    public List<Gap> gaps(Gap.Kind kind) {
        Set<List<String>> said = new HashSet<>();
        return gaps.stream()
                .filter(gap -> gap.kind() == kind && said.add(List.of(gap.category(), gap.what())))
                .toList();
    }

    /** The sum over the categories that the pack covers; null if it has no figure for the gas. */
    public @Nullable Cell sum(String gas) {
        boolean blank = gaps.stream()
                .anyMatch(gap -> cell(gap.category(), gas) == null
                        && (gap.gases().contains(gas) || gas.equals(Estimate.CO2E.id())));
        return cells.values().stream()
                .map(row -> row.get(gas))
                .filter(Objects::nonNull)
                .reduce(Cell::plus)
                .map(sum -> new Cell(sum.tonnes(), sum.whole() && !blank))
                .orElse(null);
    }
}
