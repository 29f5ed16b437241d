package org.ventcheck.engine.compile;

import java.util.List;
import org.ventcheck.facts.Vocabulary;

/** {@code namesOf}: some texts as one, each once and in the order of the alphabet. That of none is empty. */
public final class NamesOfFunction extends CollectingAccumulateFunction<String> {
    @Override
    String of(List<Object> values) {
        return Vocabulary.inWords(all(values, String.class, "namesOf joins texts"));
    }

    @Override
    public Class<?> getResultType() {
        return String.class;
    }
}
