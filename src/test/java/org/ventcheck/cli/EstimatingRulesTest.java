package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ventcheck.estimate.Estimator;
import org.ventcheck.pack.Pack;
import org.ventcheck.testing.ExtendingPackFixture;

/** The {@code rules} commands and {@code explain}, on the packs that estimate. */
class EstimatingRulesTest {
    private static final String FPSO = "facilities/fpso.yaml";

    @TempDir
    Path folder;

    static Stream<String> parents() {
        return Stream.concat(Stream.of("activity"), Estimator.builtIn().stream().map(Pack::id));
    }

    private ExtendingPackFixture started(String parent) {
        ExtendingPackFixture pack = new ExtendingPackFixture(folder.resolve("proposal"));
        assertThat(Cli.run("rules", "new", pack.folder(), "--extends", parent).exit())
                .isZero();
        return pack;
    }

    @ParameterizedTest
    @MethodSource("parents")
    void theStarterWorksOnEach(String parent) {
        ExtendingPackFixture pack = started(parent);

        assertThat(pack.run("rules", "lint").out()).contains("no faults").doesNotContain("advice");
        assertThat(pack.run("rules", "test").out())
                .contains("2 cases, 2 passed")
                .doesNotContain("No case fires");
    }

    @Test
    void impactPointsToTheEstimateThatShowsTheChange() {
        ExtendingPackFixture pack = started("uk-eems")
                .with("parameters/a.yaml", "age-factor: {values: [{cite: x, table: {old: 3, middle: 2.6, new: 2}}]}");
        Cli impact = pack.run("rules", "impact", FPSO);
        String with = "uk-eems," + pack.folder();

        assertThat(impact.exit()).isEqualTo(3);
        assertThat(impact.err()).contains("this pack estimates", "ventcheck estimate PATH --with " + with);
        double[] voc = Cli.run("estimate", FPSO, "--with", with, "--format", "json")
                .json()
                .at("/facilities/0/packs")
                .valueStream()
                .skip(1)
                .mapToDouble(each -> each.at("/sum/voc_t").asDouble())
                .toArray();
        // Every age factor is doubled.
        assertThat(voc[1] / voc[0]).isBetween(1.9999, 2.0001);
    }

    @Test
    void explainFindsThePackOfAFinding() {
        assertThat(Cli.run("explain", "estimate.vent-meter").out()).contains("a finding of us-boem", "Raised by");
        assertThat(Cli.run("explain", "estimate.unverified-factor").out()).contains("a finding of activity");
        assertThat(started("ca-capp").run("explain", "policy.old-plant").out())
                .contains("An old facility is pointed out");
        assertThat(Cli.run("explain", "estimate.vent-metre").err()).contains("did you mean 'estimate.vent-meter'?");
        assertThat(Cli.run("explain", FPSO, "estimate.vent-meter").err()).contains("a finding of an estimate");
    }

    @Test
    void aPackThatIsNamedWronglyIsPointedTo() {
        assertThat(Cli.run("rules", "list", "--rules", "emep").err()).contains("did you mean 'emep-1999'?");
        assertThat(Cli.run("rules", "test", "uk-eems").err()).contains("write --rules uk-eems");
        assertThat(Cli.run("rules", "lint", "--rules", "rules/uk-eems/pack.yaml")
                        .err())
                .contains("this is a file");
        assertThat(Cli.run("rules", "list", "source-types", "--rules", "uk-eems")
                        .out())
                .contains("The pack has none.");
    }
}
