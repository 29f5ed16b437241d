package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Fixtures;

/** What a user's pack of duties takes to be late. */
class LateRowsTest {
    @Test
    void anEndBeforeItsStartIsNotInTime(@TempDir Path folder) throws IOException {
        Fixtures.write(folder, "notices/pack.yaml", """
                format: 1
                id: notices
                version: "0.1"
                title: Invented notices
                kind: duties
                sections:
                  spills: {kind: list, key: id, fields: {id: {kind: text}, end: {kind: moment}, told: {kind: moment}}}
                findings:
                  notice.late: {severity: error, message: "Late: {row}", remedy: Tell sooner., cite: Draft}
                """);
        Fixtures.write(folder, "notices/compliance/spills.drl", """
                rule "A spill is told within 48 hours of its end"
                    @cite("Draft")
                when
                    $spill : Row(log == "spills", late("end", "told", constant("48 h")))
                then
                    insert(finding("notice.late", $spill));
                end
                """);
        Path file = Fixtures.write(folder, "a.yaml", """
                format: 1
                facility: {id: invented, type: rig}
                year: 2025
                spills:
                  - {id: wrong-year, end: 2025-03-02 10:00, told: 2024-06-01 10:00}
                  - {id: minute-before, end: 2025-03-02 10:00, told: 2025-03-02 09:59}
                  - {id: day-before, end: 2025-03-02, told: 2025-03-01}
                  - {id: last-entry, end: 2026-03-02 10:00, told: 2025-06-01 10:00}
                  - {id: at-once, end: 2025-03-02 10:00, told: 2025-03-02 10:00}
                  - {id: told-that-day, end: 2025-03-02 10:00, told: 2025-03-02}
                  - {id: ended-that-day, end: 2025-03-02, told: 2025-03-02 10:00}
                """);

        Cli run = Cli.run("check", file, "--with", folder.resolve("notices"), "--format", "json");

        assertThat(run.json().findValuesAsText("message"))
                .as(run.err())
                .filteredOn(message -> message.startsWith("Late"))
                .containsExactlyInAnyOrder(
                        "Late: wrong-year", "Late: minute-before", "Late: day-before", "Late: last-entry");
    }
}
