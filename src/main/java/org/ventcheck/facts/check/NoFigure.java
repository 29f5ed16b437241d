package org.ventcheck.facts.check;

import org.ventcheck.facts.Source;
import org.ventcheck.pack.Topic;

/** A source's waste gas cannot be calculated. */
public record NoFigure(Source source, String reason) implements SourceDecision {
    @Override
    public Topic topic() {
        return Topic.CALCULATION;
    }

    @Override
    public String summary() {
        return "no figure: " + reason;
    }
}
