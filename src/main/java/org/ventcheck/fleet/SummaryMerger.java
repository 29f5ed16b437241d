package org.ventcheck.fleet;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.EmissionAllocation;
import org.ventcheck.check.FleetComparison;
import org.ventcheck.check.SourceSummary;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Tonnes;

/** Merges the assessments of a facility that has one file for each field, for comparing and counting. */
final class SummaryMerger {
    private SummaryMerger() {}

    /** Returns the sources, tonnes and findings of all {@code files}, with the identity and locations of the first. */
    static Assessment joined(List<Assessment> files) {
        Assessment first = files.get(0);
        if (files.size() == 1) {
            return first;
        }
        Map<String, SourceSummary> sources = new LinkedHashMap<>();
        Set<String> unanswered = new HashSet<>();
        // Sorted by field, so that a source has the same id in each year.
        for (Assessment file :
                files.stream().sorted(Comparator.comparing(Assessment::filing)).toList()) {
            unanswered.addAll(file.unanswered());
            for (SourceSummary source : file.sourceSummaries()) {
                String id = sources.containsKey(source.id())
                        ? source.id() + " " + file.fields().keys()
                        : source.id();
                Location location = file.filing().equals(first.filing())
                        ? source.location()
                        : first.facility().location();
                sources.put(id, source.copyWith(id, location, source.restated()));
            }
        }
        return new Assessment(
                first.sha256(),
                first.filing(),
                first.facility(),
                first.year(),
                first.revision(),
                null,
                List.of(),
                first.edition(),
                files.stream().allMatch(Assessment::complete),
                files.stream().allMatch(Assessment::approvalsChecked),
                files.stream().map(Assessment::tonnes).reduce(Tonnes::plus).orElseThrow(),
                files.stream().map(Assessment::markUp).reduce(Tonnes::plus).orElseThrow(),
                null,
                first.uncertainty(),
                null,
                files.stream().map(Assessment::portions).reduce(EmissionAllocation.NONE, EmissionAllocation::plus),
                unanswered,
                first.absentAt(),
                List.copyOf(sources.values()),
                files.stream().flatMap(file -> file.findings().stream()).toList(),
                List.of(),
                List.of(),
                FleetComparison.NONE,
                null);
    }
}
