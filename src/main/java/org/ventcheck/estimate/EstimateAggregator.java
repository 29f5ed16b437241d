package org.ventcheck.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.GwpCalculator;
import org.ventcheck.estimate.PackEstimate.Cell;
import org.ventcheck.estimate.PackEstimate.Line;
import org.ventcheck.facts.estimate.Gap;
import org.ventcheck.facts.estimate.Measure;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.SourceType;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;

/**
 * Sums a pack's lines by category and gas, and works out its footprint. What it knows of categories, of gases that are
 * sums of others and of thresholds, it takes from the tables {@code category}, {@code lump} and {@code threshold}.
 */
final class EstimateAggregator {
    private static final String CO2E = Estimate.CO2E.id();
    private static final String THRESHOLD = "threshold";

    private final Edition edition;
    private final String gwp;

    EstimateAggregator(Edition edition, String gwp) {
        this.edition = edition;
        this.gwp = gwp;
    }

    private List<String> words(String id) {
        return edition.parameters().has(id) ? edition.parameters().get(id).words() : List.of();
    }

    List<String> categories() {
        return Stream.concat(words("category.direct").stream(), words("category.indirect").stream())
                .toList();
    }

    /** The category of a surveyed source's figure, or of the mark-up if the type is null. */
    String categoryOf(@Nullable SourceType type) {
        String own = type == null ? null : type.traits().get("category");
        if (own != null && categories().contains(own)) {
            return own;
        }
        return categories().stream()
                .filter(category ->
                        type != null && words("surveyed." + category).contains(type.id()))
                .findFirst()
                .orElse(words("category.surveyed").get(0));
    }

    boolean isLump(String gas) {
        return !words("lump." + gas).isEmpty();
    }

    /** The gases and the lumps that hold any of them: all that is short when a whole activity is missing. */
    List<String> withLumps(List<String> gases) {
        return Stream.concat(
                        gases.stream(),
                        edition.gases().stream().filter(gas -> !Collections.disjoint(words("lump." + gas), gases)))
                .distinct()
                .toList();
    }

    /** Whether a pack has a figure for the gas that its figures for the other gases do not amount to. */
    boolean tells(PackEstimate pack, String gas) {
        return isLump(gas)
                ? pack.lines().stream()
                        .map(Line::emission)
                        .anyMatch(each -> each.has(gas) && !each.gases().containsAll(words("lump." + gas)))
                : pack.sum(gas) != null;
    }

    Map<String, Map<String, Cell>> cells(List<Line> lines, List<Gap> gaps) {
        Map<String, Map<String, Cell>> cells = new LinkedHashMap<>();
        for (String category : categories()) {
            List<Line> own = lines.stream()
                    .filter(line -> line.category().equals(category))
                    .toList();
            Set<String> inGaps = new HashSet<>();
            gaps.stream().filter(gap -> gap.category().equals(category)).forEach(gap -> inGaps.addAll(gap.gases()));
            if (!own.isEmpty()) {
                cells.put(category, row(own, inGaps));
            }
        }
        return Collections.unmodifiableMap(cells);
    }

    private Map<String, Cell> row(List<Line> lines, Set<String> inGaps) {
        Set<String> wanting = new HashSet<>(inGaps);
        lines.forEach(line -> line.expected().stream()
                .filter(gas -> !line.emission().has(gas))
                .forEach(wanting::add));
        Emission sum = Emission.sum(lines.stream().map(Line::emission).toList());
        Map<String, Cell> row = new LinkedHashMap<>();
        for (String gas : edition.gases()) {
            Cell cell = isLump(gas)
                    ? lump(gas, lines, inGaps)
                    : sum.has(gas) ? new Cell(sum.of(gas).value(), !wanting.contains(gas)) : null;
            if (cell != null) {
                row.put(gas, cell);
            }
        }
        if (sum.gases().stream().anyMatch(this::isWeighed)) {
            row.put(
                    CO2E,
                    new Cell(
                            GwpCalculator.co2e(sum, gwp, edition).value(),
                            wanting.stream().noneMatch(this::isWeighed)));
        }
        return Collections.unmodifiableMap(row);
    }

    /**
     * A gas that is the sum of others: each line's own figure for it, or else the sum of its parts. A gap in a part
     * leaves it whole where some line holds that part undivided.
     */
    private @Nullable Cell lump(String gas, List<Line> lines, Set<String> inGaps) {
        List<String> parts = words("lump." + gas);
        boolean whole = !inGaps.contains(gas)
                && parts.stream()
                        .filter(inGaps::contains)
                        .allMatch(part ->
                                lines.stream().map(Line::emission).anyMatch(each -> each.has(gas) && !each.has(part)));
        boolean any = false;
        double tonnes = 0;
        for (Line line : lines) {
            Emission emission = line.emission();
            List<String> known = emission.has(gas) ? List.of(gas) : parts;
            boolean all = known.stream().allMatch(emission::has);
            tonnes += known.stream()
                    .filter(emission::has)
                    .mapToDouble(part -> emission.of(part).value())
                    .sum();
            any |= all;
            whole &= all;
        }
        return any ? new Cell(tonnes, whole) : null;
    }

    boolean isWeighed(String gas) {
        return edition.parameters().has("gwp." + gwp + "." + gas);
    }

    /** The footprint, if the pack reaches into every category that one must have. */
    @Nullable
    Footprint footprint(Map<String, Map<String, Cell>> cells, List<Gap> gaps, List<Measure> measures) {
        Set<String> covered = new HashSet<>(cells.keySet());
        gaps.forEach(gap -> covered.add(gap.category()));
        Cell direct = co2e(words("category.direct"), cells, gaps);
        if (direct == null || !covered.containsAll(words("category.footprint"))) {
            return null;
        }
        return new Footprint(
                direct,
                co2e(words("category.indirect"), cells, gaps),
                edition.parameters().rows(THRESHOLD).stream()
                        .map(id -> threshold(id, direct, measures))
                        .toList());
    }

    private @Nullable Cell co2e(List<String> categories, Map<String, Map<String, Cell>> cells, List<Gap> gaps) {
        boolean whole = gaps.stream()
                .noneMatch(gap -> categories.contains(gap.category())
                        && gap.gases().stream().anyMatch(this::isWeighed));
        return categories.stream()
                .map(category -> cells.getOrDefault(category, Map.of()).get(CO2E))
                .filter(Objects::nonNull)
                .reduce(Cell::plus)
                .map(sum -> new Cell(sum.tonnes(), sum.whole() && whole))
                .orElse(null);
    }

    /** One limit that is passed puts a facility over. It is under only if all that the limits test is known. */
    private Footprint.Threshold threshold(String id, Cell direct, List<Measure> measures) {
        boolean over = false;
        boolean known = true;
        List<String> limits = new ArrayList<>();
        Parameter limit = null;
        for (String measure : edition.parameters().rows(THRESHOLD + "." + id)) {
            limit = edition.parameters().get(THRESHOLD + "." + id + "." + measure);
            Quantity most = limit.quantity(edition.units());
            Cell amount = measure.equals(CO2E)
                    ? direct
                    : measures.stream()
                            .filter(each -> each.name().equals(measure))
                            .map(each -> new Cell(each.amount().value(), true))
                            .reduce(Cell::plus)
                            .orElse(new Cell(0, false));
            over |= most.isZero() || amount.tonnes() > most.value();
            known &= amount.whole() && !limit.tags().containsKey("all-facilities");
            limits.add(
                    most.isZero()
                            ? "any amount"
                            : limit.value() + " " + (measure.equals(CO2E) ? "CO2e" : measure.replace('-', ' ')));
        }
        Parameter last = Objects.requireNonNull(limit);
        return new Footprint.Threshold(
                id,
                last.tags().getOrDefault("title", id),
                String.join(" or ", limits),
                last.cite(),
                over
                        ? Footprint.ThresholdStatus.OVER
                        : known ? Footprint.ThresholdStatus.UNDER : Footprint.ThresholdStatus.OPEN);
    }
}
