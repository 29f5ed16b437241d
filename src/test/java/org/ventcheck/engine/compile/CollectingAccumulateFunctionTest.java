package org.ventcheck.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.OptionalAmount;
import org.ventcheck.quantity.Quantity;

/** The packs' cases show the sums at work. These are the edges, and the slips of a rule's author. */
class CollectingAccumulateFunctionTest {
    private static final Quantity TONNE = Quantity.of("1 t");

    @Test
    void theLargestIsChosenByItsValueWhateverItsUnit() {
        assertThat(new LargestOfFunction().of(List.of(Quantity.of("900 kg"), TONNE, Quantity.of("0.5 t"))))
                .isSameAs(TONNE);
        assertThat(new LargestOfFunction().of(List.of())).isEqualTo(Quantity.of("0"));
    }

    @Test
    void aSumNamesThePlacesOfItsUnknownPartsInOrder() {
        OptionalAmount derived = new OptionalAmount(TONNE, "c").times(new OptionalAmount(null, "b"));

        assertThat(new SumOfFunction()
                        .of(List.of(derived, TONNE, new OptionalAmount(null, "a")))
                        .lacking())
                .containsExactly("a", "b");
    }

    @Test
    void aValueOfAnotherKindIsToldInPlainWords() {
        assertThatThrownBy(() -> new SumOfFunction().of(List.of(Emission.EMPTY)))
                .hasMessageContaining("sumOf adds up amounts");
        assertThatThrownBy(() -> new SumOfGasesFunction().of(List.of(TONNE)))
                .hasMessageContaining("sumOfGases adds up emissions, and was given something else");
        assertThatThrownBy(() -> new SumOfGasesFunction().of(Arrays.asList(Emission.EMPTY, null)))
                .hasMessageContaining("a value that is not there");
    }
}
