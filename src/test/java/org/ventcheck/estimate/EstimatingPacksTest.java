package org.ventcheck.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.ventcheck.authoring.cases.PackTestCase;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.Parameters;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.tree.Node;

/** Holds the estimating packs' tables to what the publications imply of them. */
class EstimatingPacksTest {
    private static final Edition EMEP = BuiltInPacks.load("emep-1999").latest();

    @Test
    void aMethodOffersEveryRowOfItsTableAndTakesWhatEachMultiplies() {
        List<Method> methods = EMEP.catalogue().methods().values().stream()
                .filter(method -> method.traits().containsKey("table"))
                .toList();
        assertThat(methods).isNotEmpty().allSatisfy(method -> {
            String table = method.traits().get("table");
            List<String> rows = EMEP.parameters().rows(table);
            Field row = method.inputs().get("row");
            assertThat(row == null ? rows.subList(0, 1) : row.choices())
                    .as(table)
                    .isEqualTo(rows);
            rows.forEach(each -> assertThat(EMEP.parameters().rows(table + "." + each))
                    .isSubsetOf(method.inputs().keySet()));
        });
    }

    /** A factor is printed both by amount and by energy, so a slip in either shows against the heat content. */
    @Test
    void theTwoColumnsOfATableAgreeExceptWhereTheRowIsMarkedDoubtful() {
        Parameters all = EMEP.parameters();
        List<String> apart = new ArrayList<>();
        int pairs = 0;
        for (Parameter byEnergy : all.all()) {
            for (String amount : List.of("gas-produced", "volume", "oil-mass")) {
                String other = byEnergy.id().replace(".energy.", "." + amount + ".");
                if (!other.equals(byEnergy.id()) && all.has(other)) {
                    Quantity heat = all.quantity(amount.equals("oil-mass") ? "heat-content.oil" : "heat-content.gas");
                    double ratio = all.quantity(byEnergy.id())
                            .times(heat)
                            .dividedBy(all.quantity(other))
                            .value();
                    pairs++;
                    if (Math.abs(ratio - 1) > 0.1) {
                        apart.add(other + (byEnergy.verified() ? "" : ", doubtful"));
                    }
                }
            }
        }
        // 1 + 7 + 6 + 2 + 6 + 13 + 7 rows of Tables 8.3 to 8.5, 8.8, 8.9, 8.17 and 8.18 have both columns.
        assertThat(pairs).isEqualTo(42);
        assertThat(apart)
                .containsExactlyInAnyOrder(
                        "gas-distribution.general-spain.volume.nmvoc, doubtful",
                        "oil-distribution.terminals-lithuania.oil-mass.nmvoc, doubtful");
    }

    @Test
    void everyBuiltInGasSumsToAHundredAsPrinted() {
        assertThat(EMEP.catalogue().gases().values())
                .hasSize(17)
                .allSatisfy(gas -> assertThat(gas.parts().stream()
                                .mapToDouble(part -> part.share().value() * 100)
                                .sum())
                        .as(gas.name())
                        .isCloseTo(gas.name().endsWith("heavy-primary-vapour") ? 100.0455 : 100, within(0.011)));
    }

    @Test
    void everyMethodIsTriedByACaseOfItsOwn() {
        assertThat(Estimator.builtIn())
                .hasSize(7)
                .allSatisfy(pack -> assertThat(PackTestCase.of(pack.top().folder()).stream()
                                .map(example -> example.given().get("calc"))
                                .filter(Objects::nonNull)
                                .map(name -> ((Node.Scalar) name).text()))
                        .as(pack.id())
                        .containsAll(pack.latest().catalogue().methods().keySet()));
    }
}
