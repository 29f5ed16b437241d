package org.ventcheck.report.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.pack.SourceType;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.testing.Fixtures;

class FlowGraphTest {
    private static Assessment example(String name) {
        return (Assessment) Fixtures.CHECKER.check(Path.of("facilities", name));
    }

    /** Sources of each type in turn, each with a figure of its own, sent to outlets in turn. */
    private static Assessment many(int sources, int outlets) {
        List<String> types = Fixtures.CHECKER.pack().latest().catalogue().sourceTypes().values().stream()
                .filter(type -> !type.always() && type.measures() == null)
                .map(SourceType::id)
                .toList();
        StringBuilder yaml = new StringBuilder("format: 1\nfacility: {id: a, type: fpso}\nyear: 2024\noutlets:\n");
        for (int o = 0; o < outlets; o++) {
            yaml.append("  o%d: {kind: %s}\n".formatted(o, o % 2 == 0 ? "common-vent" : "lit-flare"));
        }
        yaml.append("sources:\n");
        for (int s = 0; s < sources; s++) {
            yaml.append(
                    "  - {id: s%d, type: %s, to: o%d, method: facility-specific, data: {methane: %d t, nmvoc: 1 t}}\n"
                            .formatted(s, types.get(s % types.size()), s % outlets, s));
        }
        return Fixtures.assess(yaml.toString());
    }

    private static double toAir(FlowGraph flow) {
        return flow.strands().stream()
                .filter(strand -> strand.end().equals(FlowGraph.AIR))
                .mapToDouble(FlowGraph.FlowPath::tonnes)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fpso.yaml", "platform-with-faults.yaml", "shelf-2014.yaml"})
    void whatReachesTheAirIsTheTotal(String name) {
        Assessment result = example(name);
        assertThat(toAir(FlowGraph.of(result)))
                .isCloseTo(result.totals().emission().tonnes(), within(1e-6));
    }

    @Test
    void aSplitSourceHasAStrandForEachShare() {
        // 3.2e6 m3 × 16.5 bar × (14 + 3.5) g/m3/bar = 924 t, of which 96 % is flared.
        List<FlowGraph.FlowPath> strands = FlowGraph.of(example("fpso.yaml")).strands().stream()
                .filter(strand -> strand.source().key().equals("water-degassing-tank"))
                .toList();
        assertThat(strands).extracting(FlowGraph.FlowPath::end).containsExactly("Flared", FlowGraph.AIR);
        assertThat(strands.get(0).outlet().label()).isEqualTo("hp-flare");
        assertThat(strands.get(0).tonnes()).isCloseTo(887.04, within(1e-6));
        assertThat(strands.get(1).tonnes()).isCloseTo(36.96, within(1e-6));
    }

    @Test
    void gasThatNoLitFlareTakesIsDrawnToTheAir() {
        assertThat(FlowGraph.of(example("platform-with-faults.yaml")).wide().ends())
                .extracting(FlowNodeBox::label)
                .containsExactly(FlowGraph.AIR, "Recycled");
    }

    @Test
    void unknownTonnesAreNeverDrawnAsZero() {
        FlowDiagram diagram = FlowGraph.of(Fixtures.assess("""
                        format: 1
                        facility: {id: a, type: fixed}
                        year: 2024
                        sources:
                          - {type: teg-regenerator, to: vent}
                          - {type: teg-degassing-tank, to: recycle}
                        """)).wide();
        assertThat(diagram.sources()).extracting(FlowNodeBox::amount).containsExactly("unknown", "unknown");
        assertThat(diagram.ends()).extracting(FlowNodeBox::amount).containsExactly("unknown", "unknown");
        assertThat(diagram.bands()).extracting(FlowDiagram.Band::style).containsOnly("dashed");
        assertThat(FlowGraph.of(example("platform-with-faults.yaml"))
                        .wide()
                        .ends()
                        .get(0)
                        .amount())
                .endsWith(" t + ?");
    }

    @Test
    void fortySourcesEachHaveRoomForTheirLabel() {
        FlowGraph flow = FlowGraph.of(many(40, 4));
        for (FlowDiagram diagram : List.of(flow.wide(), flow.narrow())) {
            List<FlowNodeBox> boxes = diagram.sources();
            assertThat(boxes).hasSize(40);
            for (int i = 1; i < boxes.size(); i++) {
                assertThat(boxes.get(i).middle() - boxes.get(i - 1).middle())
                        .isGreaterThanOrEqualTo(diagram.size().pitch() - 1);
            }
        }
        // An A4 page's text is 180 mm wide and has 228 mm for the diagram.
        assertThat(flow.wide().height()).isLessThan(FlowDiagram.WIDE.width() * 228 / 180);
    }

    @Test
    void aThousandSourcesAreDrawnByTypeAndStillAllListed() throws IOException {
        Assessment result = many(1000, 50);
        FlowGraph flow = FlowGraph.of(result);
        assertThat(flow.wide().sources()).hasSizeBetween(2, FlowGraph.MOST_SOURCES);
        assertThat(flow.wide().outlets())
                .extracting(FlowNodeBox::label)
                .containsExactly("common vent (25)", "lit flare (25)");
        // The even sources are vented: (0 + 2 + ... + 998) t of methane and 500 × 1 t of nmVOC.
        assertThat(toAir(flow)).isCloseTo(249_500 + 500, within(1e-6));

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CheckReport.open(Fixtures.CHECKER.basis(), new ReportTarget(out, Format.HTML))
                .writeOnly(result);
        Document page = Jsoup.parse(out.toString(StandardCharsets.UTF_8));
        assertThat(page.select("tr[data-source]")).hasSize(1000);
        assertThat(page.select("tbody tr.working")).hasSize(FacilityViewModel.WORKINGS);
        assertThat(page.select("[data-source=s998] a.opens")).isNotEmpty();
        assertThat(page.text()).contains("Sources of one type are drawn as one");
    }
}
