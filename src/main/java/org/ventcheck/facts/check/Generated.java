package org.ventcheck.facts.check;

import org.ventcheck.facts.Source;
import org.ventcheck.pack.Topic;
import org.ventcheck.quantity.Emission;

/** The waste gas that a source generates, wherever it then goes. */
public record Generated(MethodInUse use, Emission emission) implements SourceDecision {
    /** Takes what the method's formula gives. Of that, a piece of the year gets its own part. */
    public Generated {
        emission = use.source().weigh(use.spec(), emission);
    }

    @Override
    public Source source() {
        return use.source();
    }

    @Override
    public Topic topic() {
        return Topic.CALCULATION;
    }

    @Override
    public String summary() {
        return "generates " + emission;
    }
}
