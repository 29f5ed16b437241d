package org.ventcheck.facts.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ventcheck.facility.Outlet;
import org.ventcheck.facility.Share;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.Facility;
import org.ventcheck.facts.SectionFactFactory;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.Subject;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;

/** Turns a submission into the facts that the rules start from. It links names to things, and decides nothing. */
public final class SubmissionFacts {
    private SubmissionFacts() {}

    public static List<Object> of(Submission submission, Edition edition) {
        return of(submission, edition, Map.of());
    }

    /** The same, where the sources that have a weight are pieces of the year. */
    public static List<Object> of(Submission submission, Edition edition, Map<String, Source.Weight> weights) {
        List<Object> facts = new ArrayList<>();
        Facility facility = new Facility(submission);
        facts.add(facility);
        facts.addAll(submission.gases());
        submission.operations().analyses().values().forEach(all -> all.forEach(each -> facts.add(each.declared())));
        facts.addAll(submission.operations().counts());
        facts.addAll(submission.outlets());

        List<Source> sources = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Location> firsts = new HashMap<>();
        for (SourceEntry entry : submission.sources()) {
            SourceType type =
                    Objects.requireNonNull(edition.catalogue().sourceTypes().get(entry.type()));
            Source.Weight weight = weights.get(entry.id());
            sources.add(
                    weight == null ? new Source(entry, type, edition) : Source.ofPiece(entry, type, edition, weight));
            counts.merge(entry.type(), 1, Integer::sum);
            firsts.putIfAbsent(entry.type(), entry.location());
        }
        int typeIndex = 0;
        for (SourceType type : edition.catalogue().sourceTypes().values()) {
            facts.add(new Question(
                    type, typeIndex++, counts.getOrDefault(type.id(), 0), submission.absent(), firsts.get(type.id())));
        }
        facts.addAll(sources);
        facts.addAll(legs(sources, submission.outlets()));
        SectionFactFactory.add(facts, submission, edition, sources);
        facts.addAll(remarks(submission, facility, sources));
        return facts;
    }

    private static List<InputRemark> remarks(Submission submission, Facility facility, List<Source> sources) {
        Map<String, Subject> byId = new HashMap<>();
        if (!submission.remarks().isEmpty()) {
            sources.forEach(source -> byId.put(source.id(), source));
        }
        return submission.remarks().stream()
                .map(remark -> new InputRemark(remark, byId.getOrDefault(remark.source(), facility)))
                .toList();
    }

    private static List<Leg> legs(List<Source> sources, List<Outlet> declared) {
        Map<String, Outlet> outlets = new HashMap<>();
        declared.forEach(outlet -> outlets.put(outlet.id(), outlet));
        Map<String, Source> meters = new HashMap<>();
        Map<List<String>, Source> deducting = new HashMap<>();
        for (Source source : sources) {
            String outlet = source.measures();
            if (outlet != null) {
                meters.putIfAbsent(outlet, source);
                source.entry().deduct().forEach(id -> deducting.put(List.of(outlet, id), source));
            }
        }
        List<Leg> legs = new ArrayList<>();
        for (Source source : sources) {
            if (source.entry().to().isEmpty()) {
                legs.add(new Leg(source, null, null, null, false));
            }
            for (Share share : source.entry().to()) {
                String to = share.destination();
                Source meter = deducting.isEmpty() ? null : deducting.get(List.of(to, source.id()));
                legs.add(
                        new Leg(source, share, outlets.get(to), meter == null ? meters.get(to) : meter, meter != null));
            }
        }
        return legs;
    }
}
