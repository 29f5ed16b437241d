package org.ventcheck.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.Fixtures;

class UploadImporterTest {
    @TempDir
    Path root;

    private static String file(String id, int year, int revision, String name) {
        return "{\"format\": 1, \"year\": %d, \"revision\": %d, \"facility\": {\"id\": \"%s\", \"type\": \"rig\", \"name\": \"%s\"}}"
                .formatted(year, revision, id, name);
    }

    /** Drops names and texts in turn, and says what became of each. */
    private List<String> drop(String... files) throws IOException {
        return dropOnTarget("", files);
    }

    private List<String> dropOnTarget(String target, String... files) throws IOException {
        List<UploadImporter.Upload> offers = new ArrayList<>();
        for (int i = 0; i < files.length; i += 2) {
            offers.add(new UploadImporter.Upload(files[i], 0, files[i + 1].getBytes(StandardCharsets.UTF_8), target));
        }
        Workspace folder = new Workspace(root);
        return new UploadImporter(folder, new WorkspaceIndex(folder).items(), List.of(), () -> Fixtures.CHECKER)
                .take(offers).stream()
                        .map(each -> (each.result() + " " + each.file()).strip())
                        .toList();
    }

    @Test
    void theFacilityYearAndRevisionDecideAndTheNameDoesNot() throws IOException {
        drop("a.yaml", file("north", 2024, 1, "N"));

        assertThat(drop("a.yaml", file("south", 2024, 1, "S"))).containsExactly("ADDED 2024/a-2.yaml");
        assertThat(drop("a.yaml", file("north", 2023, 1, "N"))).containsExactly("ADDED 2023/a.yaml");
        assertThat(drop("a.yaml", file("north", 2024, 2, "N"))).containsExactly("ADDED 2024/a-3.yaml");
        assertThat(drop("b.yaml", file("NORTH", 2024, 1, "New"))).containsExactly("REPLACED 2024/a.yaml");
        assertThat(drop("c.json", file("north", 2024, 1, "JSON"))).containsExactly("REPLACED 2024/c.json");
        assertThat(root.resolve("2024/a.yaml")).doesNotExist();
        assertThat(new Workspace(root).history().of("2024/a.yaml")).hasSize(2);
    }

    @Test
    void duplicatesInOneUploadAreBothKeptUntilALaterFileSupersedesThem() throws IOException {
        drop("a.yaml", file("north", 2024, 1, "A"));

        assertThat(drop("b.yaml", file("north", 2024, 1, "B"), "a.yaml", file("north", 2024, 1, "A")))
                .containsExactlyInAnyOrder("ADDED 2024/b.yaml", "ALREADY_THERE 2024/a.yaml");
        assertThat(drop("b.yaml", file("north", 2024, 1, "B2"))).containsExactly("REPLACED 2024/b.yaml");
        assertThat(root.resolve("2024/a.yaml")).doesNotExist();
        assertThat(new Workspace(root).history().of("2024/a.yaml")).hasSize(1);
    }

    @Test
    void anExportGoesWhereItsFacilityFileLooksForItAndIsNoSubmission() throws IOException {
        String series = ", \"series\": {\"vent\": {\"file\": \"readings/vent.csv\"}}}";
        String first = file("north", 2023, 1, "N").replaceFirst("}$", series);
        String second = file("north", 2024, 1, "N").replaceFirst("}$", series);

        assertThat(drop("vent.csv", "time,flow\n", "a.json", first))
                .containsExactly("ADDED 2023/a.json", "ADDED 2023/readings/vent.csv");
        assertThat(drop("vent.csv", "time,rate\n")).containsExactly("UNDECIDED");
        assertThat(dropOnTarget("2023/a.json\n2023/readings/vent.csv", "vent.csv", "time,rate\n"))
                .containsExactly("REPLACED 2023/readings/vent.csv");
        drop("a.json", second);
        assertThat(drop("post/readings/vent.csv", "time,rate\n", "post/b.json", second))
                .containsExactly("ALREADY_THERE 2024/a.json", "ADDED 2024/readings/vent.csv");
        assertThat(drop("vent.csv", "of which year?")).containsExactly("UNDECIDED");
        assertThat(new WorkspaceIndex(new Workspace(root)).items())
                .filteredOn(item -> item.is(FileClassification.Kind.SUBMISSION))
                .map(WorkspaceIndex.Item::name)
                .containsExactly("2023/a.json", "2024/a.json");
    }

    private static String metered(String id, int year, int revision) {
        return file(id, year, revision, "N").replaceFirst("}$", ", \"series\": {\"vent\": {\"file\": \"vent.csv\"}}}");
    }

    @Test
    void anotherFacilityYearOrRevisionNeverOverwritesTheExportsOfTheFirst() throws IOException {
        drop("post/a.json", metered("north", 2023, 1), "post/vent.csv", "first");

        assertThat(drop("post/a.json", metered("north", 2024, 1), "post/vent.csv", "next year"))
                .containsExactly("ADDED post/north-2024/a.json", "ADDED post/north-2024/vent.csv");
        assertThat(drop("post/a.json", metered("south", 2023, 1), "post/vent.csv", "neighbour"))
                .containsExactly("ADDED post/south-2023/a.json", "ADDED post/south-2023/vent.csv");
        assertThat(drop("post/a.json", metered("north", 2024, 2), "post/vent.csv", "revised"))
                .containsExactly("ADDED post/north-2024-2/a.json", "ADDED post/north-2024-2/vent.csv");
        assertThat(drop("post/a.json", metered("south", 2023, 1), "post/vent.csv", "corrected"))
                .containsExactly("ALREADY_THERE post/south-2023/a.json", "REPLACED post/south-2023/vent.csv");
        assertThat(root.resolve("post/vent.csv")).hasContent("first");
        assertThat(root.resolve("post/north-2024/vent.csv")).hasContent("next year");
    }

    @Test
    void aFileThatComesWithoutItsExportReadsNoOtherFacilitys() throws IOException {
        drop("a.json", metered("north", 2024, 1), "vent.csv", "first");

        assertThat(drop("b.json", metered("south", 2024, 1))).containsExactly("ADDED 2024/south-2024/b.json");
        assertThat(drop("c.json", metered("north", 2024, 2))).containsExactly("ADDED 2024/c.json");
        assertThat(drop("d.json", metered("east", 2024, 1), "vent.csv", "first"))
                .containsExactly("ADDED 2024/d.json", "ALREADY_THERE 2024/vent.csv");
    }

    @Test
    void anExportThatAnotherFacilityAlsoReadsIsReplacedOnlyOnceChosen() throws IOException {
        drop("a.json", metered("north", 2024, 1), "vent.csv", "shared");
        drop("b.json", metered("south", 2024, 1), "vent.csv", "shared");
        String[] upload = {"b.json", metered("south", 2024, 1), "vent.csv", "south only"};

        assertThat(drop(upload)).containsExactly("ALREADY_THERE 2024/b.json", "UNDECIDED");
        assertThat(root.resolve("2024/vent.csv")).hasContent("shared");
        assertThat(dropOnTarget("2024/a.json\n2024/vent.csv", upload)).contains("REPLACED 2024/vent.csv");
    }

    @Test
    void anExportInALaterPartOfADropFollowsItsFile() throws IOException {
        drop("post/a.json", metered("north", 2023, 1), "post/vent.csv", "first");
        drop("post/a.json", metered("north", 2024, 1));
        Workspace folder = new Workspace(root);

        new UploadImporter(
                        folder,
                        new WorkspaceIndex(folder).items(),
                        List.of("post/north-2024/a.json"),
                        () -> Fixtures.CHECKER)
                .take(List.of(
                        new UploadImporter.Upload("post/vent.csv", 0, "second".getBytes(StandardCharsets.UTF_8))));

        assertThat(root.resolve("post/vent.csv")).hasContent("first");
        assertThat(root.resolve("post/north-2024/vent.csv")).hasContent("second");
    }

    @Test
    void aBrokenFileReplacesNothingAndIsNotReplacedByItsName() throws IOException {
        drop("a.yaml", file("north", 2024, 1, "N"), "r.yaml", "format: 1\napprovals: []\n");

        assertThat(drop("a.yaml", "{", "r.yaml", "format: 1\napprovals: [{ref: A}]\n", "register.yaml", "aprovals: []"))
                .containsExactlyInAnyOrder("ADDED a.yaml", "NOT_TAKEN", "NOT_TAKEN");
        assertThat(drop("a.yaml", file("south", 2024, 1, "S"))).containsExactly("ADDED 2024/a-2.yaml");
        assertThat(root.resolve("a.yaml")).hasContent("{");
        assertThat(drop("new.yaml", "format: 1\nwaivers: []\n")).containsExactly("REPLACED r.yaml");
    }

    @Test
    void aCorrectionIsReadWithTheExportsOfItsUploadOrElseOfItsPredecessor() throws IOException {
        Path centre = Path.of("facilities/field-centre");
        Directories.copy(centre, root.resolve("centre"));
        String text = Files.readString(centre.resolve("centre.yaml"));
        assertThat(drop("new.yaml", text + "# Corrected\n")).containsExactly("REPLACED centre/centre.yaml");
        assertThat(drop("new.yaml", text + "# Again\n", "readings/water.csv", "no readings"))
                .noneMatch(outcome -> outcome.startsWith("REPLACED"));
        assertThat(root.resolve("centre/readings/water.csv"))
                .hasSameBinaryContentAs(centre.resolve("readings/water.csv"));
    }

    @Test
    void anotherOperatorsFileDoesNotReadTheFirstOperatorsExport() throws IOException {
        String first = metered("north", 2024, 1).replace("\"type\"", "\"operator\": \"One\", \"type\"");
        drop("a.json", first, "vent.csv", "first");
        assertThat(drop("a.json", first.replace("One", "Two"))).containsExactly("ADDED 2024/north-2024/a.json");
    }
}
