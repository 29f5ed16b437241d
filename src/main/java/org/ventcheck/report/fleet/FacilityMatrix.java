package org.ventcheck.report.fleet;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.SourceSummary;
import org.ventcheck.facts.check.Route;
import org.ventcheck.facts.check.Status;
import org.ventcheck.fleet.RollUp;
import org.ventcheck.pack.SourceType;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.report.html.TemplateFormatters;

/** One year's facilities by source type. A cell's text says all that its shade says. */
public final class FacilityMatrix {
    static final int MOST_ROWS = 150;

    private final List<SourceType> types;
    private final List<Assessment> rows;
    private final int facilities;
    private final List<String> fates;

    /**
     * One facility's sources of one type.
     *
     * @param style the classes that shade and frame it
     * @param title the same in full words
     */
    public record Cell(String text, String style, String title) {}

    FacilityMatrix(RollUp year, List<Assessment> entries) {
        List<Assessment> all = entries.stream()
                .filter(entry -> entry.fleet().counted() && entry.year() == year.year())
                .sorted(Comparator.comparingDouble(
                                (Assessment entry) -> -entry.tonnes().total())
                        .thenComparing(entry -> entry.facility().id()))
                .toList();
        this.facilities = all.size();
        this.rows = all.subList(0, Math.min(facilities, MOST_ROWS));
        Set<String> used = new HashSet<>();
        for (Assessment entry : rows) {
            used.addAll(entry.groupSourcesByType().keySet());
            used.addAll(entry.unanswered());
            used.addAll(flagged(entry));
        }
        this.types = year.edition().catalogue().sourceTypes().values().stream()
                .filter(type -> used.contains(type.id()))
                .toList();
        this.fates =
                year.fates().stream().filter(fate -> !fate.equals(Route.VENTED)).toList();
    }

    /** The types that any of the facilities has, has not answered for, or has a finding on. */
    public List<SourceType> types() {
        return types;
    }

    /** The largest emitters first. */
    public List<Assessment> rows() {
        return rows;
    }

    public int facilities() {
        return facilities;
    }

    /** The fates that keep gas from the air. */
    public List<String> fates() {
        return fates;
    }

    public static String mark(String fate) {
        return fate.substring(0, Math.min(3, fate.length()));
    }

    public List<Cell> cells(Assessment entry) {
        Map<String, List<SourceSummary>> byType = entry.groupSourcesByType();
        Set<String> flagged = flagged(entry);
        return types.stream()
                .map(type -> {
                    Cell cell = cell(entry, type.id(), byType.getOrDefault(type.id(), List.of()));
                    return flagged.contains(type.id())
                            ? new Cell(cell.text(), cell.style() + " flagged", cell.title() + "; has a finding")
                            : cell;
                })
                .toList();
    }

    private static Set<String> flagged(Assessment entry) {
        return FleetFormatters.open(entry).stream()
                .map(FindingResult::type)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private static Cell cell(Assessment file, String type, List<SourceSummary> sources) {
        if (sources.isEmpty()) {
            return file.unanswered().contains(type) ? new Cell("?", "open", "no answer") : new Cell("", "", "absent");
        }
        Tonnes sum = file.sumEmissions(sources);
        if (sum == null) {
            return new Cell("?", "open", "tonnes unknown");
        }
        if (sources.stream().anyMatch(source -> source.status() == Status.QUANTIFIED)) {
            double tonnes = sum.total();
            return new Cell(
                    brief(tonnes),
                    tonnes >= 100 ? "t3" : tonnes >= 10 ? "t2" : "t1",
                    TemplateFormatters.tonnes(tonnes) + " t");
        }
        if (sources.stream().anyMatch(source -> source.status() != Status.NO_EMISSION)) {
            return new Cell("•", "kept", "counted elsewhere");
        }
        List<String> own = sources.stream()
                .flatMap(source -> source.disposal().fates().stream())
                .distinct()
                .toList();
        return new Cell(
                own.stream().map(FacilityMatrix::mark).collect(Collectors.joining(" ")),
                "kept",
                String.join(", ", own));
    }

    /** Tonnes in three characters or so. */
    private static String brief(double tonnes) {
        if (tonnes > 0 && tonnes < 1) {
            return "<1";
        }
        return tonnes < 999.5 ? TemplateFormatters.whole(tonnes) : Numbers.format(tonnes / 1000, 2) + "k";
    }
}
