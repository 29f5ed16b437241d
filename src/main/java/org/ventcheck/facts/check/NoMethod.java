package org.ventcheck.facts.check;

import org.ventcheck.facts.Source;
import org.ventcheck.pack.Topic;

/** No method is in effect for a source. */
public record NoMethod(Fate fate) implements SourceDecision {
    @Override
    public Source source() {
        return fate.source();
    }

    public boolean needed() {
        return fate.emits();
    }

    @Override
    public Topic topic() {
        return Topic.METHOD;
    }

    @Override
    public String summary() {
        return needed() ? "none" : "none is needed";
    }
}
