package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.store.CasebookDatabase;
import org.ventcheck.casebook.store.EventStore;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.InputFile;
import org.ventcheck.problem.Location;

/** The stored bytes of an attachment are those that its entry names. */
class IncomingFileTest {

    @Test
    void storesNothingIfAnAttachmentChangesAfterItWasRead(@TempDir Path directory) throws IOException {
        Map<String, byte[]> attachments = new HashMap<>(Map.of("vent.csv", new byte[] {'1'}));
        IncomingFile incoming =
                new IncomingFile(new InputFile("a.yaml", new byte[0], Attachments.inMemory(attachments)));
        incoming.open("vent.csv", Location.wholeFile("a.yaml")).close();
        attachments.put("vent.csv", new byte[] {'2'});
        CasebookDatabase database = new CasebookDatabase(directory.resolve("book.sqlite"));

        assertThatThrownBy(() -> database.startOrWrite(store -> incoming.keep(new Ledger(store))))
                .hasMessageContaining("vent.csv: this file changed while it was being received");
        assertThat(database.read(EventStore::files)).isEmpty();
    }
}
