package org.ventcheck.report.sarif;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.facility.Identity;
import org.ventcheck.facility.Waiver;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FindingType;
import org.ventcheck.pack.Severity;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.Json;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.SpoolFile;
import org.ventcheck.report.Terminal;
import org.ventcheck.report.json.FindingJson;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.json.JsonRenderer;

/** Writes one SARIF run. Results are streamed, and the rules that they name follow them. */
public final class SarifReport implements ReportWriter<FileOutcome> {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
    private static final String UNREADABLE_RULE_ID = "input.unreadable";
    private static final String DEFAULT_HELP = "The message of each result says what to do.";
    private static final int HASH_DIGITS = 12;

    /** GitHub rejects a longer description. */
    private static final int MAX_DESCRIPTION_LENGTH = 1000;

    private final JsonGenerator json;
    private final List<Provenance> provenance;
    private final Function<FileOutcome, Stream<PackFindings>> findingsByPack;
    private final Map<String, JsonObject> rulesById = new TreeMap<>();
    private final List<JsonObject> verdicts = new ArrayList<>();

    /** The number of results with each fingerprint in the current file. */
    private final Map<String, Integer> fingerprintCounts = new HashMap<>();

    /** GitHub ignores suppressions and would show waived findings as open, so they go to a list of their own. */
    private @Nullable SpoolFile waivedResults;

    /**
     * The findings of one pack in one submission.
     *
     * @param pack its id; null for the method
     * @param verdict the element for the run's list of verdicts; null if the pack gives no verdict
     */
    public record PackFindings(
            Identity facility,
            int year,
            Edition edition,
            @Nullable String pack,
            List<FindingResult> findings,
            @Nullable JsonObject verdict) {}

    /** {@code findingsByPack} is applied to each readable file. */
    public SarifReport(
            OutputStream out, List<Provenance> provenance, Function<FileOutcome, Stream<PackFindings>> findingsByPack)
            throws IOException {
        this.findingsByPack = findingsByPack;
        this.provenance = provenance;
        this.json = Json.open(out).setCodec(JsonRenderer.MAPPER);
        json.writeStartObject();
        json.writeStringField("$schema", SCHEMA);
        json.writeStringField("version", "2.1.0");
        json.writeArrayFieldStart("runs");
        json.writeStartObject();
        json.writeStringField("columnKind", "unicodeCodePoints");
        json.writeArrayFieldStart("results");
    }

    @Override
    public void write(FileOutcome file) throws IOException {
        fingerprintCounts.clear();
        if (file instanceof UnreadableFile unreadable) {
            String description = "The file cannot be understood, so it was not checked.";
            rulesById.put(UNREADABLE_RULE_ID, buildRule(UNREADABLE_RULE_ID, Severity.ERROR, description, DEFAULT_HELP));
            for (Problem problem : unreadable.problems()) {
                String message = problem.message() + "; " + problem.remedy();
                String fingerprint = Sha256.of(problem.message()).substring(0, HASH_DIGITS);
                json.writeObject(buildResult(UNREADABLE_RULE_ID, Severity.ERROR, message, problem.location())
                        .put("partialFingerprints", buildFingerprints(fingerprint)));
            }
        } else {
            for (PackFindings raised : findingsByPack.apply(file).toList()) {
                if (raised.verdict() != null) {
                    verdicts.add(raised.verdict());
                }
                for (FindingResult finding : raised.findings()) {
                    writeFinding(finding, raised);
                }
            }
        }
        json.flush();
    }

    private void writeFinding(FindingResult finding, PackFindings raised) throws IOException {
        rulesById.computeIfAbsent(
                finding.id(),
                id -> buildRule(finding, raised.edition().catalogue().findings().get(id)));
        String message = (raised.pack() == null ? "" : raised.pack() + ": ") + finding.message() + " To do: "
                + finding.remedy() + " Basis: " + ReportFormatters.authority(finding) + ".";
        JsonObject fingerprints = buildFingerprints(finding.key())
                .putIfNotNull("findingKey/v1", raised.verdict() == null ? null : finding.key());
        JsonObject properties = new JsonObject()
                .put("facility", raised.facility().id())
                .put("year", raised.year())
                .putIfNotNull("pack", raised.pack())
                .putAll(FindingJson.buildSubject(finding))
                .put(
                        "at_stake",
                        FindingJson.buildStake(finding, raised.edition().gases()));
        JsonObject result = buildResult(finding.id(), finding.severity(), message, finding.location())
                .put("partialFingerprints", fingerprints);
        Waiver waiver = finding.waiver();
        if (waiver == null) {
            json.writeObject(result.put("properties", properties));
            return;
        }
        JsonObject suppression = new JsonObject()
                .put("kind", "external")
                .put("status", "accepted")
                .put("justification", ReportFormatters.waiver(waiver));
        if (waivedResults == null) {
            waivedResults = new SpoolFile();
        }
        JsonRenderer.render(
                result.put("suppressions", List.of(suppression)).put("properties", properties), waivedResults.out());
    }

    /** A location is a point, so its region is one character or one cell. A whole file has its first character. */
    private static JsonObject buildResult(String ruleId, Severity severity, String message, Location location) {
        int line = Math.max(1, location.line());
        int column = Math.max(1, location.column());
        JsonObject region = new JsonObject()
                .put("startLine", line)
                .put("startColumn", column)
                .put("endLine", line)
                .put("endColumn", column + 1);
        JsonObject physicalLocation = new JsonObject()
                .put("artifactLocation", Map.of("uri", FileUri.of(location.file())))
                .put("region", region);
        return new JsonObject()
                .put("ruleId", ruleId)
                .put("level", severity)
                .put("message", buildMessage(location.sheet() == null ? message : location.brief() + ": " + message))
                .put("locations", List.of(Map.of("physicalLocation", physicalLocation)));
    }

    /** GitHub merges the results in a file that share {@code primaryLocationLineHash}, so repeats are numbered. */
    private JsonObject buildFingerprints(String fingerprint) {
        int occurrence = fingerprintCounts.merge(fingerprint, 1, Integer::sum);
        return new JsonObject().put("primaryLocationLineHash", fingerprint + ":" + occurrence);
    }

    /** Even in plain text, SARIF reads braces as placeholders and {@code [text](target)} as a link. */
    private static Map<String, String> buildMessage(String text) {
        return Map.of(
                "text",
                Terminal.harmless(text).replace("{", "{{").replace("}", "}}").replace("](", "] ("));
    }

    /** A remedy or citation with a placeholder differs between findings, so the rule's help omits it. */
    private static JsonObject buildRule(FindingResult finding, @Nullable FindingType type) {
        String description = type == null || type.about().isEmpty() ? finding.id() : type.about();
        String remedy = type == null || type.remedy().contains("{") ? DEFAULT_HELP : type.remedy();
        String citation =
                type == null || type.cite().contains("{") ? "" : " Basis: " + ReportFormatters.authority(finding) + ".";
        return buildRule(finding.id(), finding.severity(), description, remedy + citation)
                .putIfNotNull("properties", finding.basis().isEmpty() ? null : Map.of("basis", finding.basis()));
    }

    private static JsonObject buildRule(String id, Severity severity, String description, String help) {
        Map<String, String> descriptionMessage =
                buildMessage(ReportFormatters.clip(description, MAX_DESCRIPTION_LENGTH));
        return new JsonObject()
                .put("id", id)
                .put("shortDescription", descriptionMessage)
                .put("fullDescription", descriptionMessage)
                .put("help", buildMessage(help))
                .put("defaultConfiguration", Map.of("level", severity));
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        JsonObject driver = new JsonObject()
                .put("name", "Ventcheck")
                .putIfNotNull("version", SarifReport.class.getPackage().getImplementationVersion())
                .put("rules", rulesById.values());
        json.writeObjectField("tool", Map.of("driver", driver));
        boolean allReadable = !rulesById.containsKey(UNREADABLE_RULE_ID);
        json.writeObjectField("invocations", List.of(Map.of("executionSuccessful", allReadable)));
        JsonObject properties = new JsonObject()
                .putArray("rests_on", provenance, SarifReport::buildProvenance)
                .putIfNotNull("verdicts", verdicts.isEmpty() ? null : verdicts);
        try (SpoolFile waived = waivedResults) {
            if (waived != null) {
                Iterator<JsonNode> results =
                        JsonRenderer.MAPPER.readerFor(JsonNode.class).readValues(waived.read());
                Iterable<JsonNode> array = () -> results;
                properties.put("waived", array);
            }
            json.writeObjectField("properties", properties);
        }
        Json.close(json);
    }

    private static JsonObject buildProvenance(Provenance item) {
        return new JsonObject()
                .put("what", item.label())
                .put("name", item.text())
                .put("sha256", item.sha256().isEmpty() ? null : item.sha256());
    }
}
