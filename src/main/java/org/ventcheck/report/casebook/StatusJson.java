package org.ventcheck.report.casebook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.CasebookStatus;
import org.ventcheck.casebook.FacilityCase;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.casebook.OperatorConflict;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.report.fleet.FleetJson;
import org.ventcheck.report.json.JsonObject;

/** Builds the JSON of {@code casebook status}: that of {@code fleet}, with more keys. They are a contract too. */
final class StatusJson {
    private StatusJson() {}

    static JsonObject buildReport(CasebookStatus status) {
        Map<String, FacilityCase> cases = new HashMap<>();
        status.cases().forEach(each -> cases.put(each.entry().file(), each));
        Map<List<String>, FindingCase> findings = new HashMap<>();
        status.findings()
                .forEach(each -> findings.putIfAbsent(List.of(each.entry().file(), each.key()), each));
        return new FleetJson(
                        status.fleet().basis(),
                        file -> buildCase(cases.get(file.file())),
                        (file, finding) ->
                                buildState(Objects.requireNonNull(findings.get(List.of(file.file(), finding.key())))))
                .buildReport(status.fleet())
                .putArray(
                        "not_filed",
                        status.notFiled(),
                        missing -> new JsonObject()
                                .put("id", missing.last().facility())
                                .put("name", missing.last().title())
                                .put("operator", missing.last().operator())
                                .put("year", missing.year())
                                .put("fields", missing.last().fields()))
                .putArray("conflicts", status.conflicts(), StatusJson::buildConflict)
                .putArray(
                        "overdue",
                        status.overdue(),
                        finding -> new JsonObject()
                                .put("key", finding.key())
                                .put("facility", finding.receipt().event().facility())
                                .put("year", finding.year())
                                .put("due", finding.due()))
                .putArray("corrected", status.corrected(), StatusJson::buildCorrected)
                .putArray("closed_years", status.closed(), StatusJson::buildClosing)
                .put(
                        "casebook",
                        new JsonObject().put("entries", status.entries()).put("head", status.head()));
    }

    /** An unreadable file has no {@code submission}. */
    private static JsonObject buildCase(@Nullable FacilityCase submission) {
        return submission == null
                ? new JsonObject().put("case", FacilityCase.CaseStatus.OPEN.id())
                : new JsonObject()
                        .put("case", submission.standing().id())
                        .put("version", submission.receipt().event().version())
                        .put("entry", submission.receipt().number())
                        .put("received", submission.receipt().on());
    }

    private static JsonObject buildState(FindingCase finding) {
        return new JsonObject()
                .put("state", finding.state().id())
                .put("due", finding.due())
                .putArray("history", finding.history(), StatusJson::buildStep);
    }

    private static JsonObject buildStep(EventEnvelope<Event.FindingStateChanged> step) {
        return new JsonObject()
                .put("entry", step.number())
                .put("action", step.event().done())
                .put("state", step.event().state().id())
                .put("by", step.by())
                .put("on", step.on())
                .put("reason", step.event().reason())
                .put("due", step.event().due())
                .put("at_stake_t", step.event().stake());
    }

    private static JsonObject buildConflict(OperatorConflict conflict) {
        return new JsonObject()
                .put("facility", conflict.facility())
                .put("year", conflict.year())
                .putArray(
                        "versions",
                        conflict.versions(),
                        version -> new JsonObject()
                                .put("entry", version.number())
                                .put("operator", version.event().operator())
                                .put("file", version.event().path()));
    }

    private static JsonObject buildCorrected(List<EventEnvelope<Event.FindingStateChanged>> steps) {
        Event.FindingStateChanged last = steps.get(steps.size() - 1).event();
        return new JsonObject()
                .put("id", last.about().get("finding"))
                .put("key", last.key())
                .put("facility", last.facility())
                .put("year", last.year())
                .put("message", last.message())
                .putArray("history", steps, StatusJson::buildStep);
    }

    private static JsonObject buildClosing(EventEnvelope<Event.YearClosed> closing) {
        return new JsonObject()
                .put("year", closing.event().year())
                .put("entry", closing.number())
                .put("by", closing.by())
                .put("on", closing.on())
                .put("reason", closing.event().reason())
                .put("rules", closing.event().rules())
                .put("hash", closing.entry().hash());
    }
}
