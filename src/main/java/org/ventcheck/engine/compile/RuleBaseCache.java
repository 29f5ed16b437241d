package org.ventcheck.engine.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.model.Model;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.runtime.KieSessionsPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A pack's compiled rules, with one rule base for each set of them that is in force in some year. Drools tests the
 * conditions of every rule in a base, so a rule that is off must not be in it: it may read a parameter that has no value
 * in that year.
 */
public final class RuleBaseCache {
    private static final Logger LOG = LoggerFactory.getLogger(RuleBaseCache.class);

    private final ClassLoader loader;
    private final List<String> modelNames;
    private final Object building = new Object();
    private final Map<Set<String>, KieSessionsPool> pools = new ConcurrentHashMap<>();

    /** Loads nothing until a base is asked for. */
    RuleBaseCache(ClassLoader loader, List<String> modelNames) {
        this.loader = loader;
        this.modelNames = modelNames;
    }

    RuleBaseCache(RuleClasses classes) {
        this(classes.loader(), classes.modelNames());
    }

    /**
     * Sessions that hold only the named rules. They stay thread-safe though each has one thread: without that, Drools shares
     * working state between them.
     */
    public KieSessionsPool sessions(Set<String> names) {
        RuleBasePreloader.await();
        return pools.computeIfAbsent(names, key -> of(key).newKieSessionsPool(1));
    }

    /**
     * Gives up the pool of a session that failed. Such a session cannot be used again, and both its pool and its base would
     * keep it for ever. Sessions that other threads have from that pool run to their end.
     */
    public void abandon(KieSessionsPool pool) {
        pools.values().remove(pool);
    }

    /** A new base that holds only the named rules. Bases share their classes, so one is built at a time. */
    public KieBase of(Collection<String> names) {
        RuleBasePreloader.await();
        synchronized (building) {
            LOG.debug(
                    "Building a base of {} rules, on {}",
                    names.size(),
                    Thread.currentThread().getName());
            // A pack may reuse the title of an inherited rule that it switches off, so the last model with a title has
            // the rule.
            Set<String> unclaimed = new HashSet<>(names);
            List<Model> parts = new ArrayList<>();
            for (int i = modelNames.size() - 1; i >= 0; i--) {
                Model model = model(modelNames.get(i));
                ModelImpl part = new ModelImpl(model.getPackageName())
                        .withGlobals(model.getGlobals())
                        .withQueries(model.getQueries());
                model.getTypeMetaDatas().forEach(part::addTypeMetaData);
                model.getRules().stream()
                        .filter(rule -> unclaimed.remove(rule.getName()))
                        .forEach(part::addRule);
                parts.add(0, part);
            }
            if (!unclaimed.isEmpty()) {
                throw new IllegalStateException("The compiled rules lack " + unclaimed);
            }
            KieBaseConfiguration settings = RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader);
            // A base that may gain rules sorts each session's facts by class, in case it must match them later.
            settings.setOption(KieBaseMutabilityOption.DISABLED);
            return KieBaseBuilder.createKieBaseFromModel(parts, settings);
        }
    }

    private Model model(String name) {
        try {
            return loader.loadClass(name)
                    .asSubclass(Model.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The compiled rules cannot be loaded", e);
        }
    }
}
