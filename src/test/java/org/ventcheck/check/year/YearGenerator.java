package org.ventcheck.check.year;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/** Makes up a facility's year from a seed, with a source for every method. */
final class YearGenerator {
    static final LocalDate NEW_YEAR = LocalDate.of(2025, 1, 1);

    private static final String FUEL = "{mole-percent: {methane: 82, ethane: 12, nitrogen: 6}}";

    private static final String OUTLETS =
            "outlets: {hp: {kind: lit-flare}, stack: {kind: common-vent}, vru: {kind: recovery%s}}\n";

    /**
     * A source. In its inputs # stands for a random number.
     *
     * @param holding the inputs that hold at every moment
     * @param amounts those that add up
     */
    record Spec(String keys, String holding, String amounts) {}

    static final List<Spec> SPECS = List.of(
            new Spec("id: purge, type: purge-gas, method: gas-flow", "gas: fuel", "volume: #00 Sm3 ± 10 %"),
            new Spec("id: stripping, type: teg-stripping-gas", "gas: fuel, rate: # Sm3/h", "duration: #0 h"),
            new Spec(
                    "id: meter, type: measured-vent, measures: stack, method: metered",
                    "gas: fuel",
                    "volume: #000 Sm3, inert: #00 Sm3"),
            new Spec(
                    "id: cold, type: flare-inert-purged, method: metered",
                    "gas: fuel, rate: # Sm3/h, inert-rate: 1 Sm3/h",
                    "duration: #0 h"),
            new Spec(
                    "id: analyser, type: gas-analysers, method: sidestream",
                    "continuous: true, gas: fuel",
                    "volume: # Sm3"),
            new Spec(
                    "id: caisson, type: water-caisson, method: pressure-drop",
                    "upstream-pressure: 40 psia",
                    "water: #000 m3"),
            new Spec(
                    "id: teg, type: teg-regenerator, method: glycol-analysis",
                    "circulation: # l/h, methane-content: # mg/l, nmvoc-content: # mg/l",
                    "duration: #0 h"),
            new Spec(
                    "id: meg, type: meg-regenerator, method: recognised-program",
                    "program: Unknown",
                    "methane: # kg, nmvoc: # kg"),
            new Spec(
                    "id: seal, type: dry-seal-primary, method: seal-supply",
                    "gas: fuel, supply: # Sm3/h",
                    "duration: #0 h"),
            new Spec(
                    "id: seal-2, type: dry-seal-primary, method: seal-vent-flow",
                    "gas: fuel, vent-flow: # Sm3/h",
                    "duration: #0 h"),
            new Spec(
                    "id: seal-3, type: dry-seal-primary, method: seal-supplier",
                    "gas: fuel, supplier-flow: # Sm3/h",
                    "duration: #0 h"),
            new Spec("id: crossover, type: dry-seal-crossover, method: seal-crossover", "primary: seal", ""),
            new Spec(
                    "id: freeing, type: gas-freeing, method: plant-volume",
                    "gas: fuel, plant-volume: # m3, operations: 3",
                    ""),
            new Spec(
                    "id: tanks, type: crude-tank-inspection, method: tank-volume",
                    "gas: fuel, tank-volume: #00 m3, interval: 5 yr",
                    ""),
            new Spec(
                    "id: unlit, type: flare-extinguished, method: unlit-periods",
                    "gas: fuel, events: [{volume: # Sm3}, {start: 2025-07-01 10:00, end: 2025-07-03 10:00, rate: # Sm3/h}]",
                    ""),
            new Spec("id: large, type: large-leaks, method: investigation", "gas: fuel, events: [{mass: # kg}]", ""),
            new Spec(
                    "id: small, type: small-leaks, method: ogi-leak-no-leak",
                    "gas: fuel, detection-limit: 3 g/h, components: {valve: {surveyed: #, leaking: 1}}",
                    "duration: #0 h"),
            new Spec("id: wells, type: drilling, method: wellbore-factor", "wellbores: #", ""),
            new Spec("id: held, type: water-flotation-gas, method: included-in", "source: purge", ""),
            new Spec(
                    "id: own, type: amine-regenerator, method: facility-specific, claimed: {methane: 1 t}",
                    "",
                    "methane: # t, nmvoc: # t"),
            new Spec("id: marked, type: instruments, method: mark-up", "", ""),
            new Spec("id: lacking, type: purge-gas, method: gas-flow", "gas: fuel", ""),
            new Spec("id: none, type: amine-degassing-tank", "", ""));

    private static final List<String> ROUTES =
            List.of("vent", "vent", "hp", "stack", "vru", "{vent: 15 %, recycle: 85 %}");

    /** The ways to cut a source's year so that nothing changes. */
    enum Cut {
        NONE,
        BARE,
        RESTATED,
        DIVIDED
    }

    private YearGenerator() {}

    /** The seed settles the facility, whatever the cut. An eventful one has an outage and two analyses too. */
    static String facility(int seed, Cut cut, boolean eventful) {
        Random random = new Random(seed);
        int down = 20 + random.nextInt(300);
        TimeSet service = TimeSet.of(days(0, 365)).without(TimeSet.of(days(down, down + 20)));
        StringBuilder text = new StringBuilder("shutdowns: [{from: %s, until: %s}]\n"
                .formatted(NEW_YEAR.plusDays(down), NEW_YEAR.plusDays(down + 19L)));
        text.append(
                eventful
                        ? "gases: {fuel: {analyses: [{sampled: 2025-02-01, mole-percent: {C1: 90, C3: 10}}, {sampled: 2025-09-01, mole-percent: {C1: 40, N2: 60}}]}}\n"
                        : "gases: {fuel: " + FUEL + "}\n");
        text.append(OUTLETS.formatted(eventful ? ", outages: [{from: 2025-04-03, until: 2025-05-09, to: stack}]" : ""))
                .append("sources:\n");
        for (Spec spec : SPECS) {
            String holding = numbered(spec.holding(), random);
            String amounts = numbered(spec.amounts(), random);
            String to = ROUTES.get(random.nextInt(ROUTES.size()));
            // Some cuts leave a piece that lies wholly in the shutdown.
            int first = random.nextBoolean() ? down + 2 : 1 + random.nextInt(200);
            List<Integer> edges = List.of(0, first, first + 1 + random.nextInt(15), 365);
            List<String> periods = new ArrayList<>();
            for (int i = 1; i < edges.size(); i++) {
                double share = (double) service.seconds(days(edges.get(i - 1), edges.get(i))) / service.seconds();
                String keys = switch (cut) {
                    case RESTATED ->
                        ", to: " + to + ", data: {" + holding.replaceAll("(, )?(events|operations|wellbores):.*", "")
                                + "}";
                    case DIVIDED -> ", data: {" + divided(amounts, share) + "}";
                    default -> "";
                };
                periods.add("{from: " + NEW_YEAR.plusDays(edges.get(i - 1)) + ", until: "
                        + NEW_YEAR.plusDays(edges.get(i) - 1L) + keys + "}");
            }
            String data = Stream.of(holding, cut == Cut.DIVIDED ? "" : amounts)
                    .filter(each -> !each.isEmpty())
                    .collect(Collectors.joining(", "));
            text.append("  - {%s, to: %s, data: {%s}%s}\n"
                    .formatted(
                            spec.keys(),
                            to,
                            data,
                            cut == Cut.NONE
                                    ? ""
                                    : ", periods: " + (cut == Cut.DIVIDED ? periods : periods.subList(1, 2))));
        }
        return text.toString();
    }

    private static Span days(int from, int until) {
        ZonedDateTime start = NEW_YEAR.atStartOfDay(ZoneId.of("Europe/Oslo"));
        return new Span(
                start.plusDays(from).toEpochSecond(), start.plusDays(until).toEpochSecond());
    }

    private static String numbered(String inputs, Random random) {
        return Pattern.compile("#").matcher(inputs).replaceAll(mark -> String.valueOf(1 + random.nextInt(820)));
    }

    private static String divided(String amounts, double share) {
        return Pattern.compile("(?<=: )\\d+")
                .matcher(amounts)
                .replaceAll(number -> String.format(Locale.ROOT, "%.14e", Double.parseDouble(number.group()) * share));
    }
}
