package org.ventcheck.benchmark;

import static org.ventcheck.benchmark.ResultTable.seconds;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.ventcheck.benchmark.ResultTable.Figure;
import org.ventcheck.engine.compile.StockDrools;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.Fixtures;

/** The rows that time one check of the example FPSO, as a whole process. */
final class StartRows {
    private static final String CHECK = "`check fpso.yaml`";

    private final Installation installed;
    private final ResultTable figures;
    private final BaselineRelease release;
    private int edits;

    StartRows(BenchmarkContext context) {
        this.installed = context.installed();
        this.figures = context.figures();
        this.release = context.release();
    }

    void start() throws Exception {
        try (DirectoryStream<Path> archives =
                Files.newDirectoryStream(installed.home().resolve("app"), "*.jsa")) {
            for (Path archive : archives) {
                Files.delete(archive);
            }
        }
        Measurement first = installed.checkFpso();
        compareWithBaseline(1.25, CHECK);
        Path register = Fixtures.write(installed.home(), "register.yaml", """
                format: 1
                approvals:
                  - {ref: APP-2023-014, facility: example-fpso, type: reciprocating-separator-chamber, from: 2023}
                """);
        compareWithBaseline(1, CHECK + " with a register", "--register", register.toString());
        List<Measurement> times = Measurement.medians(5, installed::checkFpso, this::stock);
        Figure ours = seconds(CHECK, times.get(0).seconds());
        figures.faster(
                8,
                ours,
                seconds("stock Drools, compiling at start", times.get(1).seconds()));
        figures.beside(seconds("the first run after installing", first.seconds()), seconds("later runs", ours.value()));
    }

    private void compareWithBaseline(double limit, String name, String... options) throws Exception {
        Installation baseline = release.installed();
        List<Measurement> runs =
                Measurement.medians(21, () -> installed.checkFpso(options), () -> baseline.checkFpso(options));
        figures.atMost(
                limit,
                seconds(name, runs.get(0).seconds()),
                seconds("commit " + BaselineRelease.COMMIT, runs.get(1).seconds()));
    }

    private Measurement stock() throws IOException, InterruptedException {
        return Measurement.of(installed.java(List.of(), StockDrools.class), 0);
    }

    void edit() throws Exception {
        Fixtures.write(installed.home(), "added/pack.yaml", "{format: 1, id: added, version: '1', extends: no-m1771}");
        Directories.copy(
                installed.home().resolve("rules/" + BuiltInPacks.DEFAULT),
                installed.home().resolve("copied"));
        installed.checkFpso();
        List<Measurement> compiling =
                Measurement.medians(3, () -> afterRuleEdit("added"), () -> afterRuleEdit("copied"));
        List<Measurement> cached = Measurement.medians(
                9,
                installed::checkFpso,
                () -> installed.checkFpso("--rules", "added"),
                () -> installed.checkFpso("--rules", "copied"),
                this::afterParameterEdit);
        Figure builtIn = seconds("the built-in pack", cached.get(0).seconds());
        figures.atMost(
                1.3, seconds("with a cached pack that adds rules", cached.get(1).seconds()), builtIn);
        figures.atMost(
                1.3,
                seconds(
                        "with a cached, edited copy of the whole pack",
                        cached.get(2).seconds()),
                builtIn);
        figures.atMost(
                1.3,
                seconds("the first run after a parameter edit", cached.get(3).seconds()),
                builtIn);
        figures.beside(
                seconds(
                        "the first run after a DRL edit, in the pack that adds rules",
                        compiling.get(0).seconds()),
                builtIn);
        figures.beside(
                seconds(
                        "the first run after a DRL edit, in the whole copy",
                        compiling.get(1).seconds()),
                builtIn);
    }

    private Measurement afterRuleEdit(String pack) throws IOException, InterruptedException {
        Path file = installed.home().resolve(pack + "/compliance/added.drl");
        Files.createDirectories(file.getParent());
        Files.writeString(file, ResultTable.format("""
                rule "Edit %1$d"
                    @cite("Invented")
                when
                    $source : Source(id == "edit-%1$d")
                then
                    insert(finding("method.unapproved", $source));
                end
                """, ++edits), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        return installed.checkFpso("--rules", pack);
    }

    /** The value is new each time, and so near the pack's own that the example's claims still hold. */
    private Measurement afterParameterEdit() throws IOException, InterruptedException {
        Fixtures.write(
                installed.home(),
                "added/parameters/edit.yaml",
                "mark-up.rate: {values: [{from: 2014, value: 1.00" + ++edits + " %, cite: Invented}]}");
        return installed.checkFpso("--rules", "added");
    }

    /** The limit allows for the noise of the timing. */
    void packs() throws Exception {
        Installation bare = Installation.in(installed.home().resolveSibling("bare"));
        List<String> others = new ArrayList<>(BuiltInPacks.ids());
        BuiltInPacks.load(BuiltInPacks.DEFAULT)
                .layers()
                .forEach(layer -> others.remove(layer.manifest().id()));
        if (others.isEmpty()) {
            throw new IllegalStateException("There are no other packs to take away");
        }
        for (String id : others) {
            Directories.delete(bare.home().resolve("rules/" + id));
        }
        installed.checkFpso();
        bare.checkFpso();
        List<Measurement> times = Measurement.medians(11, installed::checkFpso, bare::checkFpso);
        figures.atMost(
                1.05,
                seconds(CHECK + " with every pack installed", times.get(0).seconds()),
                seconds("with the other methods' packs taken away", times.get(1).seconds()));
    }
}
