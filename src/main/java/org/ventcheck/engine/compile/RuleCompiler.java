package org.ventcheck.engine.compile;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.drools.compiler.kie.builder.impl.DrlProject;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.model.KieModuleModel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.ventcheck.engine.diagnose.DeclarationValidator;
import org.ventcheck.engine.diagnose.DiagnosticCollector;
import org.ventcheck.engine.diagnose.DrlSymbolTable;
import org.ventcheck.engine.diagnose.DrlSyntaxHints;
import org.ventcheck.engine.diagnose.JavaErrorMessages;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;

/** Compiles one pack's DRL to an executable model. Only that model is run: the classic one can change its answers. */
final class RuleCompiler {
    private static final Logger LOG = LoggerFactory.getLogger(RuleCompiler.class);

    private final List<Layer> chain;
    private final Layer layer;
    private final String packageName;
    private final List<String> parentPackages;
    private final ClassLoader parents;

    /** The compiled rules, or why there are none. */
    private record CompilationResult(@Nullable CompiledLayer compiled, List<String> errors) {}

    private RuleCompiler(List<Layer> chain, String packageName, List<String> parentPackages, ClassLoader parents) {
        this.chain = chain;
        this.layer = chain.get(chain.size() - 1);
        this.packageName = packageName;
        this.parentPackages = parentPackages;
        this.parents = parents;
    }

    /**
     * Compiles the last layer of a chain.
     *
     * @throws FaultyPackException with the faults in the pack's own terms
     */
    static synchronized CompiledLayer compile(
            List<Layer> chain, String packageName, List<String> parentPackages, ClassLoader parents) {
        RuleBasePreloader.await();
        RuleCompiler compiler = new RuleCompiler(chain, packageName, parentPackages, parents);
        LOG.info("Compiling the rules of {}", compiler.layer.manifest().id());
        DeclarationValidator.requireUnusedTypeNames(chain);
        List<RuleText> rules = compiler.layer.rules();
        CompilationResult attempt = compiler.attempt(rules, DrlSource.createFunctionRenamer(chain));
        if (attempt.compiled() == null) {
            attempt.errors().forEach(error -> LOG.debug("Compiler: {}", error));
            throw new FaultyPackException(compiler.faults(rules, attempt));
        }
        return attempt.compiled();
    }

    private CompilationResult attempt(List<RuleText> rules) {
        return attempt(rules, UnaryOperator.identity());
    }

    /** Some faults show only as the model is loaded, so that is tried too, before anything is cached. */
    private CompilationResult attempt(List<RuleText> rules, UnaryOperator<String> edit) {
        try {
            KieBuilder builder = builder(rules, edit);
            List<Message> errors = errors(builder.buildAll(ExecutableModelProject.class));
            if (!errors.isEmpty()) {
                return new CompilationResult(
                        null, errors.stream().map(Message::getText).toList());
            }
            CompiledLayer compiled = classes((InternalKieModule) builder.getKieModule());
            new RuleBaseCache(compiled.loader(parents), compiled.modelNames(packageName))
                    .of(rules.stream().map(RuleText::name).toList());
            return new CompilationResult(compiled, List.of());
        } catch (RuntimeException | LinkageError e) {
            LOG.debug("The compiler threw", e);
            return new CompilationResult(
                    null, List.of(String.valueOf(JavaErrorMessages.rootOf(e).getMessage())));
        }
    }

    private List<Problem> faults(List<RuleText> rules, CompilationResult failed) {
        DrlSymbolTable words = new DrlSymbolTable(chain);
        Problems slips = new Problems();
        DeclarationValidator definitions = new DeclarationValidator(words, slips);
        for (RuleFile file : layer.ruleFiles()) {
            definitions.find(file);
            DrlSyntaxHints.find(file, words, slips);
        }
        if (!slips.isEmpty()) {
            return slips.list();
        }
        DiagnosticCollector faults = new DiagnosticCollector(chain, words);
        // The executable model loses the line, so the classic compiler is asked for that alone.
        for (Message error : classicErrors(rules)) {
            for (int i = 0; i < layer.ruleFiles().size(); i++) {
                if (String.valueOf(error.getPath()).endsWith("/file" + i + ".drl")) {
                    faults.add(layer.ruleFiles().get(i), error.getLine(), error.getText());
                }
            }
        }
        faults.withdrawFromConditions(failed.errors(), this::conditionsCompile);
        if (faults.list().isEmpty()) {
            blame(rules, failed, faults);
        }
        return faults.list();
    }

    /** Whether the rule compiles alone, with nothing after its {@code then}. */
    private boolean conditionsCompile(RuleFile file, RuleText rule) {
        String conclusion = file.code().substring(rule.then(), rule.end());
        return attempt(List.of(rule), text -> text.replace(conclusion, "then\nend"))
                        .compiled()
                != null;
    }

    private List<Message> classicErrors(List<RuleText> rules) {
        try {
            return errors(builder(rules, UnaryOperator.identity()).buildAll(DrlProject.class));
        } catch (RuntimeException e) {
            LOG.debug("The classic compiler threw", e);
            return List.of();
        }
    }

    /** Where neither compiler says which rule is at fault, halves the rules until one is left. */
    private void blame(List<RuleText> rules, CompilationResult failed, DiagnosticCollector faults) {
        List<RuleText> left = attempt(List.of()).compiled() == null ? List.of() : rules;
        CompilationResult last = failed;
        while (left.size() > 1) {
            List<RuleText> half = left.subList(0, left.size() / 2);
            CompilationResult attempt = attempt(half);
            last = attempt.compiled() == null ? attempt : last;
            left = attempt.compiled() == null ? half : left.subList(half.size(), left.size());
        }
        faults.addUnplaced(left.isEmpty() ? null : left.get(0), last.errors().get(0));
    }

    private static List<Message> errors(KieBuilder built) {
        return built.getResults().getMessages(Message.Level.ERROR);
    }

    private CompiledLayer classes(InternalKieModule module) {
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : module.getFileNames()) {
            if (name.startsWith(packageName + "/") && name.endsWith(".class")) {
                files.put(name, LoopCheckInjector.addTo(EqualityRewriter.putInto(module.getBytes(name))));
            } else if (name.endsWith("/drools-model")) {
                String models = new String(module.getBytes(name), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.startsWith(packageName))
                        .collect(Collectors.joining("\n"));
                files.put(CompiledLayer.indexOf(packageName), models.getBytes(StandardCharsets.UTF_8));
            }
        }
        return new CompiledLayer(files);
    }

    private KieBuilder builder(List<RuleText> rules, UnaryOperator<String> edit) {
        KieServices kie = KieServices.get();
        KieModuleModel module = kie.newKieModuleModel().setConfigurationProperty("drools.propertySpecific", "DISABLED");
        KieFileSystem files = kie.newKieFileSystem()
                .generateAndWritePomXML(kie.newReleaseId("org.ventcheck", packageName, "1"))
                .writeKModuleXML(module.toXML());
        String head = DrlSource.createHeader(packageName, parentPackages);
        List<String> texts = new ArrayList<>();
        layer.ruleFiles().forEach(file -> texts.add(edit.apply(DrlSource.addStages(file, rules))));
        texts.add(edit.apply(DrlSource.collectInheritedFunctions(chain)));
        for (int i = 0; i < texts.size(); i++) {
            files.write(
                    "src/main/resources/" + packageName + "/file" + i + ".drl",
                    kie.getResources()
                            .newByteArrayResource((head + texts.get(i)).getBytes(StandardCharsets.UTF_8), "UTF-8"));
        }
        return kie.newKieBuilder(files, parents);
    }
}
