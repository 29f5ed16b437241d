package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Fixtures;

/** The method lives in the pack: all of this needs no Java. */
class UserPackTest {
    private static final String PACK = """
            format: 1
            id: seawater
            version: "0.1"
            extends: no-m1771
            source-types:
              seawater-stripping: {title: Seawater stripping gas, class: G, methods: [per-seawater], cite: Test}
            methods:
              per-seawater: {cite: Test, inputs: {seawater: {unit: m3}}}
            findings:
              seawater.vented: {severity: error, message: "{source} vents.", remedy: Recover it., cite: Test}
            """;
    private static final String FORMULA = """
            rule "Seawater"
                @cite("Test")
            when
                $use : MethodInUse(method == "per-seawater", ready)
            then
                insert($use.generates($use.input("seawater").times(parameter("seawater.methane")), constant("0 t")));
            end
            """;
    private static final String CHECK = """
            rule "Seawater must not vent"
                @cite("Test")
            when
                Fate(emits, source.type == "seawater-stripping", $source : source)
            then
                insert(finding("seawater.vented", $source));
            end
            """;
    private static final String FACILITY = """
            format: 1
            facility: {id: a, type: fixed}
            year: 2024
            sources: [{type: seawater-stripping, to: vent, data: {seawater: 3e6 m3}}]
            """;

    @Test
    void addsASourceTypeAMethodAndAFindingAndFollowsAnEdit(@TempDir Path folder) {
        Path pack = folder.resolve("pack");
        Fixtures.write(pack, "pack.yaml", PACK);
        Fixtures.write(pack, "parameters/a.yaml", "seawater.methane: {values: [{value: 2 g/m3, cite: Test}]}");
        Fixtures.write(pack, "calculation/seawater.drl", FORMULA);
        Fixtures.write(pack, "compliance/seawater.drl", CHECK);
        Path file = Fixtures.write(folder, "a.yaml", FACILITY);

        JsonNode before =
                Cli.run("check", file, "--rules", pack, "--format", "json").json();
        Fixtures.write(pack, "calculation/seawater.drl", FORMULA.replace("0 t", "4 t"));
        JsonNode after =
                Cli.run("check", file, "--rules", pack, "--format", "json").json();

        assertThat(before.at("/rules/id").asText()).isEqualTo("seawater");
        assertThat(before.at("/facilities/0/totals/methane_t").asDouble()).isCloseTo(6, within(1e-9)); // 3e6 × 2 g
        assertThat(before.findValuesAsText("message")).contains("seawater-stripping vents.");
        assertThat(before.at("/facilities/0/totals/nmvoc_t").asDouble()).isZero();
        assertThat(after.at("/facilities/0/totals/nmvoc_t").asDouble()).isEqualTo(4);
        assertThat(after.at("/rules/sha256")).isNotEqualTo(before.at("/rules/sha256"));
    }
}
