package org.ventcheck.engine.compile;

import java.util.List;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.load.BuiltInPacks;

/**
 * The benchmark's baseline for a start: compiles the default pack's rules with Drools's own defaults, and opens a session.
 * It checks no file and writes no report, so a whole program of this kind would take longer.
 */
public final class StockDrools {
    private StockDrools() {}

    public static void main(String[] arguments) {
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        KieServices kie = KieServices.get();
        KieFileSystem files = kie.newKieFileSystem();
        Layer pack = BuiltInPacks.load(BuiltInPacks.DEFAULT).top();
        String head = DrlSource.createHeader("stock", List.of());
        for (RuleFile file : pack.ruleFiles()) {
            files.write("src/main/resources/stock/" + file.name(), head + DrlSource.addStages(file, file.rules()));
        }
        KieBuilder built = kie.newKieBuilder(files).buildAll(ExecutableModelProject.class);
        kie.newKieContainer(built.getKieModule().getReleaseId()).newKieSession().dispose();
    }
}
