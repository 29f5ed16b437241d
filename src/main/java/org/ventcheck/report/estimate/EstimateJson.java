package org.ventcheck.report.estimate;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FindingResult;
import org.ventcheck.estimate.Estimate;
import org.ventcheck.estimate.Estimate.Difference;
import org.ventcheck.estimate.Footprint;
import org.ventcheck.estimate.PackEstimate;
import org.ventcheck.estimate.PackEstimate.Cell;
import org.ventcheck.estimate.PackEstimate.Line;
import org.ventcheck.facility.Attachment;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.estimate.Breakdown;
import org.ventcheck.facts.estimate.Gap;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Emission;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.json.PackIdentity;

/** One facility in the JSON of {@code estimate}. Keys may be added, but never renamed or dropped. */
record EstimateJson(
        String file,
        String sha256,
        String id,
        @Nullable String name,
        int year,
        List<Attachment> attachments,
        Stream<JsonObject> packs,
        Stream<JsonObject> differences) {
    private record LineJson(
            String category,
            String activity,
            @Nullable String method,
            String citation,
            @JsonUnwrapped Emission tonnes) {
        static LineJson of(Line line) {
            String method = line.method().isEmpty() ? null : line.method();
            return new LineJson(line.category(), line.activity(), method, line.cite(), line.emission());
        }
    }

    private record GapJson(String category, String what) {}

    private record ThresholdJson(String id, String limits, String citation, Footprint.ThresholdStatus standing) {}

    private record BreakdownJson(
            String by, String key, @JsonUnwrapped Emission tonnes) {}

    static EstimateJson of(Estimate estimate) {
        Submission file = estimate.submission();
        return new EstimateJson(
                file.file(),
                file.sha256(),
                file.facility().id(),
                file.facility().name(),
                file.year(),
                file.attachments(),
                estimate.packs().stream().map(pack -> convertPack(estimate, pack)),
                estimate.differences().stream().map(EstimateJson::convertDifference));
    }

    private static JsonObject convertPack(Estimate estimate, PackEstimate pack) {
        List<String> gases = estimate.gases().stream().map(Term::id).toList();
        JsonObject categories = new JsonObject();
        for (String id : estimate.categories()) {
            categories.put(id, pack.cells().containsKey(id) ? convertCells(gases, gas -> pack.cell(id, gas)) : null);
        }
        return new JsonObject()
                .putAll(PackIdentity.of(pack.pack()))
                .put("categories", categories)
                .put("sum", convertCells(gases, pack::sum))
                .put("footprint", pack.footprint() == null ? null : convertFootprint(pack.footprint()))
                .putArray("lines", pack.lines(), LineJson::of)
                .putArray("lacks", pack.gaps(Gap.Kind.LACKS), gap -> new GapJson(gap.category(), gap.what()))
                .putArray("leaves_out", pack.gaps(Gap.Kind.LEAVES_OUT), gap -> new GapJson(gap.category(), gap.what()))
                .putAll(convertDetails(pack.breakdowns(), pack.findings()));
    }

    private static JsonObject convertCells(List<String> gases, Function<String, @Nullable Cell> cells) {
        return JsonObject.ofGases(gases, "t", gas -> Cell.findTonnes(cells.apply(gas)))
                .put("incomplete", gases.stream().filter(gas -> Cell.isPartial(cells.apply(gas))));
    }

    private static JsonObject convertFootprint(Footprint footprint) {
        Cell indirect = footprint.indirect();
        return new JsonObject()
                .put("direct_co2e_t", footprint.direct().tonnes())
                .put("direct_complete", footprint.direct().whole())
                .put("indirect_co2e_t", Cell.findTonnes(indirect))
                .put("indirect_complete", indirect != null && indirect.whole())
                .putArray(
                        "thresholds",
                        footprint.thresholds(),
                        each -> new ThresholdJson(each.id(), each.limits(), each.cite(), each.standing()));
    }

    private static JsonObject convertDifference(Difference difference) {
        return new JsonObject()
                .put("gas", difference.gas().id())
                .put("pack", difference.pack())
                .put("against", difference.against())
                .put("categories", difference.categories())
                .put("pack_t", difference.tonnes())
                .put("against_t", difference.againstTonnes())
                .put("percent", difference.percent())
                .put("explained_by", difference.explainedBy())
                .put("explained_t", difference.explained());
    }

    /** Builds the keys {@code breakdowns} and {@code findings}, which {@code calc} has too. */
    static JsonObject convertDetails(List<Breakdown> breakdowns, List<FindingResult> findings) {
        return new JsonObject()
                .putArray(
                        "breakdowns",
                        breakdowns,
                        part -> new BreakdownJson(part.heading(), part.key(), part.emission()))
                .putArray(
                        "findings",
                        findings,
                        finding -> new JsonObject()
                                .put("id", finding.id())
                                .put("severity", finding.severity())
                                .put("message", finding.message())
                                .put("remedy", finding.remedy())
                                .put("citation", finding.citation())
                                .put("basis", finding.basis())
                                .putAll(JsonObject.ofPosition(finding.location())));
    }
}
