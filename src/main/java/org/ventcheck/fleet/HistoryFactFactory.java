package org.ventcheck.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.SourceSummary;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.facts.fleet.Fall;
import org.ventcheck.facts.fleet.HigherYear;
import org.ventcheck.facts.fleet.Revised;
import org.ventcheck.facts.fleet.Trend;
import org.ventcheck.pack.SourceType;
import org.ventcheck.quantity.Tonnes;

/** Sets a submission beside the revisions that it replaces, and beside all its facility's earlier years. */
final class HistoryFactFactory {
    private final Assessment file;
    private final List<Object> facts = new ArrayList<>();

    private HistoryFactFactory(Assessment file) {
        this.file = file;
    }

    /**
     * The facts that the comparison gives.
     *
     * @param years the submission that counts for each earlier year, the earliest first
     */
    static List<Object> facts(Assessment file, List<Assessment> replaced, List<Assessment> years) {
        HistoryFactFactory history = new HistoryFactFactory(file);
        if (!replaced.isEmpty()) {
            history.revised(replaced);
        }
        if (file.complete()) {
            history.higherYears(years);
        }
        return history.facts;
    }

    private void revised(List<Assessment> replaced) {
        Fall whole = new Fall(most(replaced.stream().map(Assessment::tonnes).toList()), file.tonnes());
        if (whole.isReal()) {
            facts.add(new Revised(null, file.facility().location(), whole));
        }
        List<Map<String, List<SourceSummary>>> earlier =
                replaced.stream().map(Assessment::groupSourcesByType).toList();
        Map<String, List<SourceSummary>> now = file.groupSourcesByType();
        for (SourceType type : file.edition().catalogue().sourceTypes().values()) {
            List<SourceSummary> sources = now.getOrDefault(type.id(), List.of());
            Fall fall = new Fall(
                    most(earlier.stream()
                            .map(types -> known(types.getOrDefault(type.id(), List.of())))
                            .toList()),
                    known(sources));
            if (fall.isReal()) {
                facts.add(new Revised(
                        type,
                        sources.isEmpty() ? file.absentAt() : sources.get(0).location(),
                        fall));
            }
        }
    }

    /** What some sources add to the totals. Taking away a source's data lowers those as surely as changing them. */
    private Tonnes known(List<SourceSummary> sources) {
        return sources.stream()
                .map(SourceSummary::emission)
                .filter(Objects::nonNull)
                .reduce(Tonnes.zero(file.edition().gases()), Tonnes::plus);
    }

    /** The most of each gas. */
    private Tonnes most(List<Tonnes> figures) {
        return Tonnes.of(
                file.edition().gases(),
                gas -> figures.stream()
                        .filter(each -> each.has(gas))
                        .mapToDouble(each -> each.of(gas))
                        .max()
                        .orElse(0));
    }

    private void higherYears(List<Assessment> years) {
        for (int i = 0; i < years.size(); i++) {
            Assessment then = years.get(i);
            List<Assessment> since = years.subList(i, years.size());
            Fall fall = new Fall(then.tonnes(), file.tonnes());
            if (fall.isReal()) {
                facts.add(new HigherYear(then.year(), file.year() - then.year(), fall, () -> steps(since)));
            }
        }
    }

    private List<Change> steps(List<Assessment> since) {
        List<Assessment> years = Stream.concat(since.stream(), Stream.of(file)).toList();
        List<Change> steps = new ArrayList<>();
        for (int i = 1; i < years.size(); i++) {
            if (years.get(i).year() == years.get(i - 1).year() + 1) {
                TrendCalculator.between(years.get(i - 1), years.get(i)).stream()
                        .map(Trend::change)
                        .filter(Objects::nonNull)
                        .forEach(steps::add);
            }
        }
        return steps;
    }
}
