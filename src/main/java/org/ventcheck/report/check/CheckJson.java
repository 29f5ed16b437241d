package org.ventcheck.report.check;

import com.fasterxml.jackson.databind.util.RawValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.EmissionAllocation;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.FilledTable;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.PeriodFigures;
import org.ventcheck.check.SourceSummary;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.facility.Identity;
import org.ventcheck.facility.Register;
import org.ventcheck.facility.Waiver;
import org.ventcheck.pack.TableType;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Uncertainty;
import org.ventcheck.report.json.FindingJson;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.json.PackIdentity;

/**
 * Builds the JSON of {@code check}, which {@code fleet} and the casebook extend. The keys are a contract: never rename or
 * drop one. An instance serves one report.
 */
public final class CheckJson {
    private final AssessmentContext context;
    private final PackTables packTables;
    private final BiFunction<Assessment, FindingResult, @Nullable JsonObject> extraFindingKeys;
    private final Map<TableKey, TableType> writtenTableTypes = new LinkedHashMap<>();

    private record TableKey(String name, int year) {}

    /** {@code extraFindingKeys} returns the keys to append to a finding, or null. */
    public CheckJson(
            AssessmentContext context, BiFunction<Assessment, FindingResult, @Nullable JsonObject> extraFindingKeys) {
        this.context = context;
        this.packTables = new PackTables(context);
        this.extraFindingKeys = extraFindingKeys;
    }

    /** Builds the keys before {@code facilities}. */
    public JsonObject buildHeader() {
        Register register = context.register();
        JsonObject registerJson = register == null
                ? null
                : new JsonObject().put("file", register.file()).put("sha256", register.sha256());
        return new JsonObject()
                .put("rules", context.pack())
                .put("register", registerJson)
                .put("gwp", context.gwp());
    }

    /** Builds one element of {@code facilities}. */
    public JsonObject buildFacility(FileResult result) {
        if (result instanceof UnreadableFile unreadable) {
            return new JsonObject()
                    .put("file", result.file())
                    .put("verdict", result.verdict())
                    .put("errors", unreadable.problems());
        }
        Assessment file = (Assessment) result;
        List<String> gases = file.edition().gases();
        JsonObject totals = JsonObject.ofTonnes(file.tonnes(), gases)
                .put("co2e_t", file.co2e(context.gwp()).value())
                .putAll(buildUncertainty(file.uncertainty(), gases))
                .put("no_stated_uncertainty_percent", file.unstatedPercent());
        return buildIdentity(file)
                .put("verdict", file.verdict())
                .put("approvals_checked", file.approvalsChecked())
                .put("complete", file.complete())
                .put("totals", totals)
                .put("mark_up", JsonObject.ofTonnes(file.markUp(), gases))
                .putArray("sources", file.sourceSummaries(), source -> buildSource(source, gases))
                .putAll(buildPortions(file))
                .put("attachments", file.attachments())
                .putArray("findings", file.findings(), finding -> buildFinding(finding, file, gases))
                .put("provisional", file.provisional())
                .putIfNotNull("as_of", file.provisionalAsOf())
                .putArray("judgements", file.judgements(), judgement -> buildJudgement(judgement, file, gases))
                .put("tables", buildTables(packTables.indexByName(file), file.year()));
    }

    /** Builds the keys that identify {@code file}. */
    public static JsonObject buildIdentity(Assessment file) {
        Identity facility = file.facility();
        JsonObject json = new JsonObject()
                .put("file", file.file())
                .put("sha256", file.sha256())
                .put("id", facility.id())
                .put("name", facility.name())
                .put("operator", facility.operator())
                .put("year", file.year())
                .put("revision", file.revision())
                .put("fields", facility.fields().names());
        facility.particulars()
                .forEach((key, text) ->
                        json.put(key.id().replace('-', '_'), key.isDegrees() ? new RawValue(text) : text));
        return json;
    }

    static JsonObject buildPortions(Assessment file) {
        Function<EmissionAllocation.AllocatedShare, JsonObject> toJson = portion -> new JsonObject()
                .put("id", portion.id())
                .put("title", portion.title())
                .putAll(JsonObject.ofTonnes(portion.known(), file.edition().gases()))
                .put("sources_without_figure", portion.unquantified());
        return new JsonObject()
                .put("by_part", file.portions().byPart().stream().map(toJson).toList())
                .put("by_field", file.portions().byField().stream().map(toJson).toList());
    }

    private static JsonObject buildSource(SourceSummary source, List<String> gases) {
        JsonObject json = new JsonObject()
                .put("id", source.id())
                .put("type", source.type())
                .put("status", source.status())
                .put("method", source.method())
                .putAll(JsonObject.ofTonnes(source.emission(), gases))
                .putAll(buildUncertainty(source.uncertainty(), gases));
        return source.periods().isEmpty()
                ? json
                : json.putArray("periods", source.periods(), period -> buildPeriod(period, gases));
    }

    private static JsonObject buildPeriod(PeriodFigures period, List<String> gases) {
        return new JsonObject()
                .put("from", period.from())
                .put("until", period.until())
                .put("in_service", period.inService())
                .put("status", period.status())
                .put("fate", period.fate())
                .put("method", period.method())
                .putAll(JsonObject.ofTonnes(period.emission(), gases))
                .put("note", period.note());
    }

    private static JsonObject buildUncertainty(Uncertainty uncertainty, List<String> gases) {
        Double percent = uncertainty.percent();
        JsonObject json = new JsonObject().put("uncertainty_percent", percent);
        return percent == null
                ? json
                : json.put("uncertainty", JsonObject.ofGases(gases, "percent", uncertainty::percent));
    }

    private JsonObject buildJudgement(Judgement judgement, Assessment file, List<String> gases) {
        return new JsonObject()
                .put("rules", PackIdentity.of(judgement.pack()))
                .put("verdict", judgement.verdict())
                .putArray("findings", judgement.findings(), finding -> buildFinding(finding, file, gases));
    }

    private JsonObject buildFinding(FindingResult finding, Assessment file, List<String> gases) {
        Location location = finding.location();
        Waiver waiver = finding.waiver();
        JsonObject waiverJson = waiver == null
                ? null
                : new JsonObject().put("reason", waiver.reason()).put("until", waiver.lastYear());
        return new JsonObject()
                .put("id", finding.id())
                .put("key", finding.key())
                .put("severity", finding.severity())
                .putAll(FindingJson.buildSubject(finding))
                .put("message", finding.message())
                .put("remedy", finding.remedy())
                .put("citation", finding.citation())
                .put("basis", finding.basis())
                .putAll(location.file().equals(file.file()) ? JsonObject.ofPosition(location) : location)
                .put("waived", finding.waived())
                .putIfNotNull("waiver", waiverJson)
                .put("at_stake", FindingJson.buildStake(finding, gases))
                .putAll(extraFindingKeys.apply(file, finding));
    }

    /** Builds the value of {@code tables}, and records the tables' types for {@link #buildTrailer}. */
    public JsonObject buildTables(Map<String, FilledTable> tablesByName, int year) {
        JsonObject json = new JsonObject();
        tablesByName.forEach((name, table) -> {
            writtenTableTypes.putIfAbsent(new TableKey(name, year), table.type());
            List<String> columnIds = List.copyOf(table.type().columns().keySet());
            json.putArray(name, table.rows(), row -> buildRow(columnIds, row.cells()));
        });
        return json;
    }

    private static JsonObject buildRow(List<String> columnIds, List<FilledTable.CellValue> cells) {
        JsonObject json = new JsonObject();
        List<String> incompleteIds = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            json.put(columnIds.get(i), cells.get(i).value());
            if (!cells.get(i).whole()) {
                incompleteIds.add(columnIds.get(i));
            }
        }
        return incompleteIds.isEmpty() ? json : json.put("incomplete_cells", incompleteIds);
    }

    /** Builds the key {@code table_types}. It is evaluated when written, so it lists every table written before it. */
    public JsonObject buildTrailer() {
        return new JsonObject()
                .putArray(
                        "table_types",
                        writtenTableTypes.entrySet(),
                        entry -> buildTableType(entry.getKey(), entry.getValue()));
    }

    private static JsonObject buildTableType(TableKey key, TableType type) {
        Function<TableType.Heading, JsonObject> toJson = column -> new JsonObject()
                .put("id", column.id())
                .put("title", column.title())
                .put("kind", column.numeric() ? "number" : "text")
                .put("unit", "".equals(column.unit()) ? null : column.unit());
        return new JsonObject()
                .put("name", key.name())
                .put("year", key.year())
                .put("title", type.title())
                .put("about", type.about())
                .put("citation", type.cite())
                .putArray("columns", type.columns().values(), toJson);
    }
}
