package org.ventcheck.report.json;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FindingResult;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Tonnes;

/** The keys of a finding that JSON reports and SARIF share. */
public final class FindingJson {
    private FindingJson() {}

    /** Builds {@code source} and {@code type}, and {@code log} and {@code row} for a finding about a section or row. */
    public static JsonObject buildSubject(FindingResult finding) {
        JsonObject json = new JsonObject().put("source", finding.source()).put("type", finding.type());
        return finding.log() == null ? json : json.put("log", finding.log()).put("row", finding.row());
    }

    /** Builds the value of {@code at_stake}; null if the tonnes are unknown. */
    public static @Nullable JsonObject buildStake(FindingResult finding, List<String> gases) {
        Emission stake = finding.atStake();
        return stake == null ? null : JsonObject.ofTonnes(Tonnes.of(stake), gases);
    }
}
