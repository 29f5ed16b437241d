package org.ventcheck.report.fleet;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.FindingResult;
import org.ventcheck.facility.Waiver;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.facts.fleet.Priority;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.fleet.RollUp;
import org.ventcheck.report.check.CheckJson;
import org.ventcheck.report.json.JsonObject;

/** Builds the JSON of {@code fleet}: that of {@code check}, with more keys. They are a contract too. */
public final class FleetJson {
    private final CheckJson checkJson;
    private final Function<FileResult, @Nullable JsonObject> extraFacilityKeys;

    /** The two functions return the keys to append to a facility or a finding, or null. */
    public FleetJson(
            AssessmentContext context,
            Function<FileResult, @Nullable JsonObject> extraFacilityKeys,
            BiFunction<Assessment, FindingResult, @Nullable JsonObject> extraFindingKeys) {
        this.checkJson = new CheckJson(context, extraFindingKeys);
        this.extraFacilityKeys = extraFacilityKeys;
    }

    public JsonObject buildReport(FleetResult fleet) {
        FleetPackTables tables = new FleetPackTables(fleet);
        List<Assessment> queue = fleet.queue();
        return checkJson
                .buildHeader()
                .put("facilities", fleet.streamFiles().map(this::buildFacility))
                .putArray("replaced", fleet.replaced(), FleetJson::buildReplaced)
                .put("queue", IntStream.range(0, queue.size()).mapToObj(i -> buildQueueItem(i + 1, queue.get(i))))
                .putArray("years", fleet.years(), year -> buildYear(year, tables))
                .put("waived", fleet.waived())
                .putArray("stray_waivers", fleet.strayWaivers(), FleetJson::buildStrayWaiver)
                .putAll(checkJson.buildTrailer());
    }

    private JsonObject buildFacility(FileResult result) {
        JsonObject json = checkJson.buildFacility(result);
        if (result instanceof Assessment file) {
            List<String> gases = file.edition().gases();
            json.put("counted", file.fleet().counted())
                    .put("change", buildChange(file.fleet().change(), gases))
                    .putArray(
                            "changes",
                            file.fleet().changes().entrySet(),
                            type -> new JsonObject()
                                    .put("type", type.getKey())
                                    .putAll(buildChange(type.getValue(), gases)));
        }
        return json.putAll(extraFacilityKeys.apply(result));
    }

    private static @Nullable JsonObject buildChange(@Nullable Change change, List<String> gases) {
        if (change == null) {
            return null;
        }
        JsonObject json = new JsonObject()
                .put("before", JsonObject.ofTonnes(change.before(), gases))
                .put("after", JsonObject.ofTonnes(change.after(), gases));
        change.parts().forEach((cause, tonnes) -> json.put(cause, JsonObject.ofTonnes(tonnes, gases)));
        return json;
    }

    private static JsonObject buildReplaced(FleetResult.SupersededSubmission replaced) {
        return CheckJson.buildIdentity(replaced.assessment()).put("replaced_by", replaced.by());
    }

    private static JsonObject buildStrayWaiver(Waiver waiver) {
        return new JsonObject()
                .put("facility", waiver.facility())
                .put("finding", waiver.findingId())
                .putAll(JsonObject.ofPosition(waiver.location()));
    }

    private static JsonObject buildQueueItem(int rank, Assessment file) {
        Priority priority = Objects.requireNonNull(file.fleet().priority());
        return new JsonObject()
                .put("rank", rank)
                .put("file", file.file())
                .put("id", file.facility().id())
                .put("year", file.year())
                .put("score", priority.score())
                .put("errors", priority.errors())
                .put("warnings", priority.warnings())
                .put("at_stake_t", priority.knownStake())
                .put("stand_in_t", priority.knownStandIn())
                .put("sources_without_figure", priority.withoutFigure());
    }

    private JsonObject buildYear(RollUp year, FleetPackTables tables) {
        List<String> gases = year.edition().gases();
        Function<Assessment, JsonObject> notFiledToJson = last -> new JsonObject()
                .put("id", last.facility().id())
                .put("name", last.facility().name())
                .put("last_year", last.year())
                .putAll(JsonObject.ofTonnes(last.tonnes(), gases));
        Function<RollUp.Row, JsonObject> rowToJson = row -> new JsonObject()
                .put("id", row.id())
                .put("title", row.title())
                .putAll(JsonObject.ofTonnes(row.tonnes(), gases))
                .put("facilities", row.facilities())
                .put("sources_without_figure", row.unquantified());
        JsonObject rowLists = new JsonObject();
        year.rowsByDimension()
                .forEach((dimension, rows) -> rowLists.putArray("by_" + dimension.replace(' ', '_'), rows, rowToJson));
        return new JsonObject()
                .put("year", year.year())
                .put("facilities", year.facilities())
                .put("incomplete", year.incomplete())
                .put("complete", year.complete())
                .putArray("not_filed", year.notFiled(), notFiledToJson)
                .put("unreadable", year.unreadable())
                .put("totals", JsonObject.ofTonnes(year.totals(), gases).put("co2e_t", year.co2e()))
                .put("change", buildChange(year.change(), gases))
                .putAll(rowLists)
                .putArray("routing", year.routing(), routing -> buildRouting(routing, year.fates()))
                .put("tables", checkJson.buildTables(tables.sums(year.year()), year.year()));
    }

    private static JsonObject buildRouting(RollUp.Routing routing, List<String> fates) {
        JsonObject counts = new JsonObject();
        fates.forEach(fate -> counts.put(fate, routing.countFacilities(fate)));
        return new JsonObject()
                .put("type", routing.type())
                .put("facilities", routing.facilities())
                .put("by_fate", counts);
    }
}
