package org.ventcheck.facts.check;

import org.ventcheck.facts.Decision;
import org.ventcheck.facts.Facility;
import org.ventcheck.facts.Subject;
import org.ventcheck.pack.Topic;
import org.ventcheck.quantity.Emission;

/** The facility's emission, mark-up included. */
public record Totals(Facility facility, Emission emission, Emission markUp, boolean complete) implements Decision {
    @Override
    public Topic topic() {
        return Topic.TOTALS;
    }

    @Override
    public Subject subject() {
        return facility;
    }

    @Override
    public String summary() {
        return emission + (complete ? "" : " (incomplete)");
    }
}
