package org.ventcheck.facts.check;

import org.ventcheck.facts.Decision;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.Subject;

/** A decision whose subject is a source. */
public interface SourceDecision extends Decision {
    Source source();

    @Override
    default Subject subject() {
        return source();
    }
}
