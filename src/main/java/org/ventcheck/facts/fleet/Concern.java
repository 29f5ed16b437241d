package org.ventcheck.facts.fleet;

import org.jspecify.annotations.Nullable;
import org.ventcheck.facts.Finding;
import org.ventcheck.facts.Source;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.SourceType;
import org.ventcheck.quantity.Emission;

/**
 * What the ranking needs of a finding that stands.
 *
 * @param tonnes at stake, all gases together; zero where that is not known
 */
public record Concern(
        Severity severity,
        @Nullable String source,
        @Nullable String type,
        double tonnes) {
    static Concern of(Finding finding) {
        Source source = finding.subject().owner();
        SourceType spec = finding.subject().spec();
        Emission stake = finding.stake();
        return new Concern(
                finding.type().severity(),
                source == null ? null : source.id(),
                spec == null ? null : spec.id(),
                stake == null ? 0 : stake.tonnes());
    }
}
