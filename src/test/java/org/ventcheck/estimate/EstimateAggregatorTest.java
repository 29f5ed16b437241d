package org.ventcheck.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ventcheck.estimate.PackEstimate.Cell;
import org.ventcheck.estimate.PackEstimate.Line;
import org.ventcheck.facts.estimate.Gap;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;

/** When the sum of all hydrocarbons is whole. Every line has 1 t of each of its gases. */
class EstimateAggregatorTest {
    private static final EstimateAggregator TALLY =
            new EstimateAggregator(BuiltInPacks.load("activity").latest(), "ar4");
    private static final List<String> PARTS = List.of("methane", "nmvoc");
    private static final Line DIVIDED = line("methane", "nmvoc");
    private static final Line UNDIVIDED = line("voc");

    private static Line line(String... gases) {
        Emission emission = Emission.of(List.of(gases), gas -> Quantity.of("1 t"));
        return new Line("loading", "", "", "", emission, List.of("voc", "methane", "nmvoc"));
    }

    private static Cell cell(String gas, List<String> lacking, Line... lines) {
        return TALLY.cells(List.of(lines), List.of(new Gap("loading", lacking, Gap.Kind.LACKS, "more")))
                .get("loading")
                .get(gas);
    }

    @Test
    void aLineThatCannotBeDividedLeavesTheSumWhole() {
        assertThat(cell("voc", PARTS, DIVIDED, UNDIVIDED)).isEqualTo(new Cell(3, true));
        assertThat(cell("methane", PARTS, DIVIDED, UNDIVIDED)).isEqualTo(new Cell(1, false));
    }

    @Test
    void aPartThatNoLineHoldsDoesNot() {
        assertThat(cell("voc", List.of("methane"), DIVIDED)).isEqualTo(new Cell(2, false));
        assertThat(cell("voc", List.of(), UNDIVIDED, line("nmvoc"))).isEqualTo(new Cell(2, false));
    }

    @Test
    void norDoesAMissingActivityThatWouldGiveOnlyTheParts() {
        assertThat(cell("voc", TALLY.withLumps(PARTS), UNDIVIDED)).isEqualTo(new Cell(1, false));
        assertThat(cell("voc", TALLY.withLumps(List.of("co2")), UNDIVIDED)).isEqualTo(new Cell(1, true));
    }
}
