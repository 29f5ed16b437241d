package org.ventcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ventcheck.facts.check.Outcome;
import org.ventcheck.facts.check.Status;
import org.ventcheck.testing.Fixtures;

/** What must hold for any facility. */
class InvariantsTest {
    private static final String HEAD = """
            format: 1
            facility: {id: a, type: fpso}
            year: 2023
            gases: {fuel: {mole-percent: {methane: 82, ethane: 12, nitrogen: 6}}}
            outlets: {hp: {kind: lit-flare}, lp: {kind: unlit-flare}, open: {kind: common-vent}, stack: {kind: common-vent}}
            sources:
            """;

    /** In each, # stands for the amount. */
    private static final List<String> KINDS = List.of(
            "type: purge-gas, data: {gas: fuel, volume: # Sm3}",
            "type: purge-gas, data: {gas: fuel, rate: # Sm3/h, duration: 48 h}",
            "type: water-caisson, data: {water: # m3, upstream-pressure: 3 bara}",
            "type: dry-seal-primary, data: {gas: fuel, supply: # Sm3/h, duration: 48 h}",
            "type: large-leaks, data: {gas: fuel, events: [{mass: # kg}]}",
            "type: other, data: {methane: # kg, nmvoc: # kg}",
            "type: dry-seal-crossover, data: {primary: seal}",
            "type: water-flotation-gas, data: {source: s0}",
            "type: instruments",
            "type: amine-regenerator");

    private static final int KINDS_WITH_AMOUNTS = 6;

    /** A source that vents some percent of its gas, and sends the rest elsewhere. */
    record Spec(int kind, int amount, int vented, String elsewhere, boolean deducted) {
        String line(String id) {
            return "  - {id: %s, to: {vent: %d %%, %s: %d %%}, %s}\n"
                    .formatted(
                            id, vented, elsewhere, 100 - vented, KINDS.get(kind).replace("#", "" + amount));
        }

        Spec with(int newAmount, int newVented, String newElsewhere) {
            return new Spec(kind, newAmount, newVented, newElsewhere, deducted);
        }
    }

    @Provide
    Arbitrary<Spec> source() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, KINDS.size() - 1),
                        Arbitraries.integers().between(0, 90_000),
                        Arbitraries.of(0, 15, 60, 100),
                        Arbitraries.of("recycle", "flare", "hp", "lp", "open", "stack"),
                        Arbitraries.of(true, false))
                .as(Spec::new);
    }

    @Provide
    Arbitrary<List<Spec>> sources() {
        return source().list().ofMinSize(1).ofMaxSize(12);
    }

    @Provide
    Arbitrary<Spec> withAmount() {
        return source().filter(spec -> spec.kind() < KINDS_WITH_AMOUNTS);
    }

    private static List<String> lines(List<Spec> specs, Spec... more) {
        List<Spec> all = Stream.concat(specs.stream(), Stream.of(more)).toList();
        List<String> lines = new ArrayList<>();
        List<String> deducted = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Spec spec = all.get(i);
            lines.add(spec.line("s" + i));
            if (spec.deducted() && spec.elsewhere().equals("stack") && spec.vented() < 100) {
                deducted.add("s" + i);
            }
        }
        lines.add("  - {type: measured-vent, measures: stack, deduct: " + deducted
                + ", data: {gas: fuel, volume: 70000 Sm3}}\n");
        lines.add(
                "  - {id: seal, type: dry-seal-primary, to: hp, data: {gas: fuel, vent-flow: 9 Sm3/h, duration: 48 h}}\n");
        return lines;
    }

    private static Assessment assess(List<String> lines) {
        return Fixtures.assess(HEAD + String.join("", lines));
    }

    private static double total(Assessment result, String gas) {
        return result.totals().emission().of(gas).value();
    }

    private static void sameTotals(Assessment one, Assessment other) {
        for (String gas : one.edition().gases()) {
            assertThat(total(other, gas)).isCloseTo(total(one, gas), within(1e-9));
        }
    }

    /** Every status, figure and finding, to the last bit, without their places in the file. */
    private static Set<String> outcome(Assessment result) {
        Set<String> all = new TreeSet<>(List.of(total(result, "methane") + " " + total(result, "nmvoc")));
        result.sources()
                .forEach(source -> all.add(source.id() + " " + source.status() + " " + source.method() + " "
                        + (source.emission() == null ? null : source.emission().tonnes())));
        result.findings().forEach(finding -> all.add(finding.id() + " " + finding.subject() + " " + finding.message()));
        return all;
    }

    @Property(seed = "1771")
    void theOrderOfSourcesChangesNothing(@ForAll("sources") List<Spec> specs, @ForAll long shuffle) {
        List<String> shuffled = lines(specs);
        Collections.shuffle(shuffled, new Random(shuffle));
        assertThat(outcome(assess(shuffled))).isEqualTo(outcome(assess(lines(specs))));
    }

    @Property(seed = "1771")
    void anotherUnitChangesNothing(@ForAll("sources") List<Spec> specs) {
        Assessment plain = assess(lines(specs));
        Assessment converted = assess(lines(specs).stream()
                .map(line -> line.replace(" Sm3", "e-3 kSm3")
                        .replace(" m3", "e3 l")
                        .replace(" kg", "e3 g")
                        .replace("48 h", "2 d")
                        .replace("3 bara", "1.98675 barg"))
                .toList());
        sameTotals(plain, converted);
        assertThat(converted.findings().stream().map(FindingResult::id).sorted())
                .containsExactlyElementsOf(plain.findings().stream()
                        .map(FindingResult::id)
                        .sorted()
                        .toList());
    }

    @Property(seed = "1771")
    void splittingASourceChangesNoTotal(@ForAll("sources") List<Spec> specs, @ForAll("withAmount") Spec whole) {
        Spec third = whole.with(whole.amount() / 3, whole.vented(), whole.elsewhere());
        Spec rest = whole.with(whole.amount() - third.amount(), whole.vented(), whole.elsewhere());
        sameTotals(assess(lines(specs, whole)), assess(lines(specs, third, rest)));
    }

    @Property(seed = "1771")
    void recyclingMoreNeverRaisesATotal(@ForAll("sources") List<Spec> specs, @ForAll("source") Spec spec) {
        Assessment before = assess(lines(specs, spec.with(spec.amount(), spec.vented(), "recycle")));
        Assessment after = assess(lines(specs, spec.with(spec.amount(), spec.vented() / 20, "recycle")));
        for (String gas : before.edition().gases()) {
            assertThat(total(after, gas)).isLessThanOrEqualTo(total(before, gas));
        }
    }

    @Property(seed = "1771")
    void eachSourceHasExactlyOneStatus(@ForAll("sources") List<Spec> specs) {
        assertThat(assess(lines(specs)).sources()).hasSize(specs.size() + 2).allSatisfy(source -> {
            assertThat(source.decisions())
                    .filteredOn(each -> each.fact() instanceof Outcome)
                    .hasSize(1);
            assertThat(source.emission() == null).isEqualTo(source.status() == Status.UNQUANTIFIED);
        });
    }
}
