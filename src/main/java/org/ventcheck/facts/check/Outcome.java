package org.ventcheck.facts.check;

import org.jspecify.annotations.Nullable;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.Vocabulary;
import org.ventcheck.pack.Topic;
import org.ventcheck.quantity.Emission;

/**
 * How a source ends.
 *
 * @param emission what it adds to the totals; null if that is unknown
 */
public record Outcome(Source source, Status kind, @Nullable Emission emission) implements SourceDecision {
    public static Outcome quantified(Source source, Emission emission) {
        return new Outcome(source, Status.QUANTIFIED, emission.named("emitted by " + source.id()));
    }

    public static Outcome unquantified(Source source) {
        return new Outcome(source, Status.UNQUANTIFIED, null);
    }

    public static Outcome noEmission(Source source) {
        return new Outcome(source, Status.NO_EMISSION, Vocabulary.nothing());
    }

    public static Outcome covered(Source source) {
        return new Outcome(source, Status.COVERED, Vocabulary.nothing());
    }

    public static Outcome markedUp(Source source) {
        return new Outcome(source, Status.MARK_UP, Vocabulary.nothing());
    }

    public String status() {
        return kind.id();
    }

    @Override
    public Topic topic() {
        return Topic.STATUS;
    }

    @Override
    public String summary() {
        return kind == Status.QUANTIFIED ? status() + ": " + emission : status();
    }
}
