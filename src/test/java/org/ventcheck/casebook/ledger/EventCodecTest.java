package org.ventcheck.casebook.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.ventcheck.casebook.store.EventStoreEntry;

class EventCodecTest {
    /** The frozen book's own steps lack this key, and so count as an officer's. */
    @Test
    void aStoredStepKeepsItsMarkAsAutomatic() throws IOException {
        String body = Files.readString(Path.of("src/test/resources/frozen/casebook-1/automatic-step.json"));

        assertThat(step(body).automatic()).isTrue();
        assertThat(step(body.replace(",\"automatic\":true", "")).automatic()).isFalse();
    }

    private static Event.FindingStateChanged step(String body) {
        return EventCodec.read(
                        new EventStoreEntry(1, "decision", 2024, null, "", "", "", body, "", ""),
                        Event.FindingStateChanged.class)
                .event();
    }
}
