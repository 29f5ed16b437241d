package org.ventcheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.tree.JsonTree;

class LabSheetParserTest {
    private static final String DOWN = """
            Example Lab, report
            Prøvedato:\t09.02.2025
            Komponent\tVerdi\tEnhet
            Metan\t90,125\tmol%
            Etan\t9,85\tmol%
            Helium\t200\tppm
            Oksygen\t<0,01\tmol%
            Sum\t100\tmol%
            """;

    private static LabSheetParser read(String text) {
        return new LabSheetParser(
                text, Fixtures.CHECKER.pack().latest().catalogue().gasReader());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                DOWN,
                "Sample date\tC1\tC2\tHe (ppm)\tO2\r\n2025-02-09\t90.125\t9.85\t200\t<0.01\r\n",
                "Date;C1;C2;He;O2\n;mol%;mol%;ppm;mol%\n09.02.2025;90,125;9,85;200;< 0,01",
                "Component,Formula,09-Feb-25\nMethane,C1,90.125\nEthane,C2,9.85 %\nHelium,He,200 ppm\nOxygen,O2,<0.01\nArgon,Ar,-"
            })
    void oneAnalysisIsTheSameInEveryLayout(String text) {
        LabSheetParser sheet = read(text);
        assertThat(sheet.passedOver()).isEmpty();
        assertThat(sheet.analyses()).singleElement().satisfies(analysis -> {
            assertThat(analysis.problems()).isEmpty();
            assertThat(JsonTree.of(analysis.item()).path("sampled").asText()).isEqualTo("2025-02-09");
            // 200 ppm is 0.02 %, and half of 0.01 % is 0.005 %.
            assertThat(analysis.gas().parts().stream()
                            .mapToDouble(part -> 100 * part.share().value())
                            .toArray())
                    .containsExactly(new double[] {90.125, 9.85, 0.02, 0.005}, within(1e-9));
        });
    }

    @Test
    void eachColumnHasItsOwnBasisAndOneThatIsNoAnalysisSaysSo() {
        List<LabSheetParser.Analysis> found =
                read("Component\tmol %\twt %\tMW\nC1\t90\t82.8\t16.04\nC2\t10\t17.2\t30.07\n")
                        .analyses();
        assertThat(found).extracting(each -> each.gas().isByMoles()).containsExactly(true, false, true);
        assertThat(found).extracting(each -> each.problems().size()).containsExactly(0, 0, 1);
    }

    @Test
    void theStatedBasisIsUsedUnlessItIsOverridden() {
        LabSheetParser sheet = read("Component\t% w/w\nC1\t82.8\nC2\t17.2\n");
        assertThat(sheet.analyses().get(0).gas().isByMoles()).isFalse();
        assertThat(sheet.analyses("mole-percent")).singleElement().satisfies(analysis -> {
            assertThat(analysis.problems()).isEmpty();
            assertThat(JsonTree.of(analysis.item()).at("/mole-percent/methane").asText())
                    .isEqualTo("82.8");
        });
    }

    @Test
    void aSampleWithNoDateDoesNotBorrowItsNeighbours() {
        assertThat(read("Date\tC1\tC2\n2025-02-09\t90\t10\n\t80\t20\n").analyses())
                .extracting(each -> JsonTree.of(each.item()).path("sampled").asText())
                .containsExactly("2025-02-09", "");
    }

    @Test
    void anUnknownNameIsListedAndNeverGuessed() {
        assertThat(read("C1\t99.5\nEthnae\t0.3\nC3\t0.2\n").passedOver()).containsExactly("Ethnae");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Time\tFlow\n2025-01-01\t5", "C1\nC2\n", "C1\t\"90"})
    void whatIsNoSheetIsRefused(String text) {
        assertThatThrownBy(() -> read(text).analyses()).isInstanceOf(BadInputException.class);
    }

    @Test
    void aDamagedSheetIsReadOrRefused() {
        Random random = new Random(1771);
        String marks = "\t\n\";,.<%-()09 ";
        int taken = 0;
        for (int run = 0; run < 500; run++) {
            StringBuilder text = new StringBuilder(DOWN);
            for (int i = 0; i < 4; i++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
            }
            try {
                LabSheetParser sheet = read(text.toString());
                taken +=
                        Math.min(1, sheet.passedOver().size() + sheet.analyses().size());
            } catch (BadInputException e) {
                assertThat(e.problems().get(0).remedy()).isNotEmpty();
            }
        }
        assertThat(taken).isGreaterThan(250);
    }
}
