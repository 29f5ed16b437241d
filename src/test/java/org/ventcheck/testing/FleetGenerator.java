package org.ventcheck.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Invents facility files, the same ones every time. They vary in kind, year, equipment, methods and amounts, and hold
 * mistakes. Equipment comes in sets whose sources refer to each other, so that a large facility has many links too.
 */
public final class FleetGenerator {
    public static final int USUAL_SOURCES = 40;

    /** {@code <2..9>} is a whole number in that range, and {@code <a|b>} is one of the choices. */
    private static final Pattern CHANCE = Pattern.compile("<(\\d+)\\.\\.(\\d+)>|<([^<>]+)>");

    private static final String HEAD = """
            # An invented facility.
            format: 1
            facility: {id: invented-%1$d, name: Invented %1$d, operator: Invented Energy %2$d, type: <fixed|floating|fpso>}
            year: %3$d
            gases:
              fuel-gas:
                mole-percent: {methane: 81.<5..9>, ethane: 8.<0..4>, propane: 4, n-butane: 2, nitrogen: 1, carbon-dioxide: 3}
              export-gas:
                mole-percent: {N2: 0.6, CO2: 5.<0..4>, C1: 73.<0..4>, C2: 12, C3: 5.3, iC4: 0.9, nC4: 1.7, iC5: 0.4, nC5: 0.4, C6: 0.3}
              vent-gas:
                mass-percent: {methane: 48, nmvoc: 44, inert: 8}
                density: 1.0<0..9> kg/Sm3
            outlets:
              hp-flare: {kind: <lit-flare|lit-flare|lit-flare|unlit-flare>}
            """;

    /** In a set, {@code #} is its number, {@code TO} a destination and {@code GAS} a gas. */
    private static final List<String> SETS = List.of("""
              - {id: meter-#, type: measured-vent, measures: vent-#, deduct: [purge-#], method: metered,
                 data: {gas: vent-gas, volume: <300..600> 000 Sm3, inert: <50..200> 000 Sm3}}
              - {id: purge-#, type: purge-gas, to: vent-#, method: gas-flow,
                 data: {gas: GAS, rate: <2..9> Sm3/h, duration: <7000..8760> h}}
              - {id: crankcase-#, type: reciprocating-crankcase, to: vent-#}
            """, """
              - id: degassing-#
                type: water-degassing-tank
                to: TO
                data: {water: <1..4>.<0..9>e6 m3, upstream-pressure: <12..25> barg, pressure: 1.5 barg}
              - id: caisson-#
                type: water-caisson
                to: vent
                method: pressure-drop
                data: {water: <1..3>.<0..9>e6 m3, upstream-pressure: <1.5|1.5|2> barg}
                claimed: {methane: <30..60>.5 t, nmvoc: <8..15>.1 t}
            """, """
              - id: seals-#
                type: dry-seal-primary
                to: TO
                data: {gas: GAS, <vent-flow|supply|supplier-flow>: <5..240> Sm3/h, duration: <7000..8800> h}
              - id: crossover-#
                type: dry-seal-crossover
                to: vent
                method: seal-crossover
                data: {primary: seals-#, labyrinth: <true|false>}
            """, """
              - {id: teg-tank-#, type: teg-degassing-tank, to: recycle}
              - id: teg-#
                type: teg-regenerator
                to: TO
                method: recognised-program
                data: {program: <GRI-GLYCalc|HYSYS>, methane: <1..9> t, nmvoc: <5..30> t}
              - {id: stripping-#, type: teg-stripping-gas, to: vent, method: included-in, data: {source: teg-#}}
            """, """
              - id: leaks-#
                type: small-leaks
                method: ogi-leak-no-leak
                data:
                  gas: GAS
                  detection-limit: <3|6|30> g/h
                  duration: 8760 h
                  components:
                    valve: {surveyed: <800..2000>, leaking: <0..12>}
                    flange: {surveyed: <2000..4000>, leaking: <0..20>}
              - {id: large-leaks-#, type: large-leaks, method: investigation, data: {gas: GAS, events: [{mass: <20..900> kg}]}}
            """, """
              - id: unlit-#
                type: flare-extinguished
                data:
                  gas: GAS
                  events:
                    - {rate: <10..30>000 Sm3/d, duration: <1..6> h}
                    - {volume: <100..900> Sm3}
            """, """
              - id: packing-#
                type: reciprocating-separator-chamber
                to: TO
                method: facility-specific
                <approval: APP-2020-#|note: No approval yet>
                data: {methane: <1..9>.2 t, nmvoc: <0..3>.4 t}
            """, """
              - id: analyser-#
                type: gas-analysers
                to: TO
                method: sidestream
                data: {continuous: true, gas: GAS, rate: 0.<10..90> Sm3/h<, duration: 8400 h|, duration: 350 d| >}
              - {id: freeing-#, type: gas-freeing, data: {gas: GAS, plant-volume: <500..3000> m3, operations: <0..2>}}
            """, """
              - {id: small-#, type: <instruments|pig-traps|dbb-valves|oil-tanks|gas-turbines>, to: TO, method: mark-up}
            """);

    private static final String TAIL = """
            absent: [amine, meg, seal-oil, water-flotation-tank, water-flotation-gas, dry-seal-secondary-gas, screw-compressor,
                     low-pressure-separator, flare-non-flammable, flare-inert-purged, riser-bleed, drilling, turret<, crude-tanks| >]
            claimed: {methane: <150..900>.5 t, nmvoc: <50..500>.3 t}
            """;

    private FleetGenerator() {}

    /** Writes files of 30 to 50 sources, three years for each facility, and lists them in the order of their names. */
    public static List<Path> write(Path folder, int files) {
        return IntStream.range(0, files)
                .mapToObj(i -> Fixtures.write(
                        folder, String.format(Locale.ROOT, "%05d.yaml", i), facility(i, USUAL_SOURCES - 10 + i % 21)))
                .toList();
    }

    /** The text of a file with exactly so many sources. */
    public static String facility(int number, int sources) {
        Random random = new Random(number * 0x9E3779B97F4A7C15L);
        StringBuilder outlets = new StringBuilder();
        StringBuilder entries = new StringBuilder("sources:\n");
        int left = sources;
        for (int set = 1; left > 0; set++) {
            String text = SETS.get(random.nextInt(SETS.size()));
            int size =
                    (int) text.lines().filter(line -> line.startsWith("  - ")).count();
            if (size <= left) {
                left -= size;
                entries.append(text.replace("#", "" + set));
                if (text.contains("vent-#")) {
                    outlets.append("  vent-" + set + ": {kind: common-vent}\n");
                }
            }
        }
        String file = String.format(Locale.ROOT, HEAD, number / 3, number / 3 % 12, 2022 + number % 3)
                + outlets
                + entries.toString()
                        .replace("TO", "<vent|vent|flare|hp-flare|recycle|{hp-flare: 96 %, vent: 4 %}>")
                        .replace("GAS", "<fuel-gas|export-gas>")
                + TAIL;
        return CHANCE.matcher(file).replaceAll(chance -> draw(chance, random));
    }

    private static String draw(MatchResult chance, Random random) {
        if (chance.group(3) == null) {
            return "" + random.nextInt(Integer.parseInt(chance.group(1)), Integer.parseInt(chance.group(2)) + 1);
        }
        String[] choices = chance.group(3).split("\\|");
        return choices[random.nextInt(choices.length)];
    }
}
