package org.ventcheck.facts.check;

import org.ventcheck.facts.Source;
import org.ventcheck.pack.Topic;

/** A source's method gives no figure of its own, and leaves it to another source or to a mark-up. */
public record CountedElsewhere(MethodInUse use) implements SourceDecision {
    @Override
    public Source source() {
        return use.source();
    }

    public String method() {
        return use.method();
    }

    @Override
    public Topic topic() {
        return Topic.CALCULATION;
    }

    @Override
    public String summary() {
        return "no figure of its own";
    }
}
