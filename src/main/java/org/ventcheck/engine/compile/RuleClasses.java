package org.ventcheck.engine.compile;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.JarResources;
import org.ventcheck.io.Sha256;
import org.ventcheck.io.UserCache;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Pack;

/**
 * The compiled rules of a chain of packs. Each pack is compiled on its own, into a package named by a hash of its DRL,
 * its parents' and this build. So an extending pack compiles only its own rules, and parameters play no part.
 *
 * @param packages one for each layer that has rules
 * @param fresh the layers that were not in the jar
 */
public record RuleClasses(
        ClassLoader loader, List<String> packages, List<String> modelNames, List<CompiledLayer> fresh) {
    static final String PREFIX = "ventcheckrules";

    /** Where {@link Precompiler} writes the fingerprint, which keeps rules compiled for one build from running on another. */
    static final String FINGERPRINT_RESOURCE = "ventcheck-build.txt";

    /** With the cache switched off, the packages get names of their own, so that none is found in the jar either. */
    static String build() {
        return UserCache.isOff()
                ? "afresh"
                : new String(
                        Objects.requireNonNull(
                                JarResources.find(FINGERPRINT_RESOURCE), "This build is incomplete; run mvn package"),
                        StandardCharsets.UTF_8);
    }

    /** Compiles what is in neither the jar nor the cache. */
    public static RuleClasses load(Pack pack) {
        return load(pack, UserCache.of(PREFIX), build());
    }

    public static RuleClasses load(Pack pack, @Nullable UserCache cache, String build) {
        List<String> packages = packagesOf(pack, build);
        List<Layer> layers = pack.layers().stream()
                .filter(layer -> !layer.ruleFiles().isEmpty())
                .toList();
        return Objects.requireNonNull(load(packages, cache, (at, parents) -> {
            List<Layer> chain = pack.layers().subList(0, pack.layers().indexOf(layers.get(at)) + 1);
            CompiledLayer compiled = RuleCompiler.compile(chain, packages.get(at), packages.subList(0, at), parents);
            if (cache != null) {
                cache.put(key(packages.get(at)), compiled.encode());
            }
            return compiled;
        }));
    }

    /** The classes of these packages, or null if one would have to be compiled. */
    static @Nullable RuleClasses find(List<String> packages) {
        return load(packages, UserCache.of(PREFIX), null);
    }

    /** The compiler is given a package's place in the chain, and the loader of those before it. */
    private static @Nullable RuleClasses load(
            List<String> packages,
            @Nullable UserCache cache,
            @Nullable BiFunction<Integer, ClassLoader, CompiledLayer> compiler) {
        ClassLoader loader = RuleClasses.class.getClassLoader();
        List<String> models = new ArrayList<>();
        List<CompiledLayer> fresh = new ArrayList<>();
        for (String name : packages) {
            byte[] index = JarResources.find(CompiledLayer.indexOf(name));
            if (index == null) {
                byte[] cached = cache == null ? null : cache.get(key(name));
                CompiledLayer layer;
                if (cached != null) {
                    layer = CompiledLayer.decode(cached);
                } else if (compiler != null) {
                    layer = compiler.apply(packages.indexOf(name), loader);
                } else {
                    return null;
                }
                fresh.add(layer);
                loader = layer.loader(loader);
                models.addAll(layer.modelNames(name));
            } else {
                models.addAll(CompiledLayer.namesIn(index));
            }
        }
        return new RuleClasses(loader, packages, List.copyOf(models), List.copyOf(fresh));
    }

    private static String key(String packageName) {
        return packageName.substring(PREFIX.length());
    }

    /** The names of a pack's packages, for which nothing is loaded. */
    static List<String> packagesOf(Pack pack, String build) {
        List<String> packages = new ArrayList<>();
        for (Layer layer : pack.layers()) {
            if (!layer.ruleFiles().isEmpty()) {
                StringBuilder text = new StringBuilder(build).append(packages);
                layer.ruleFiles().forEach(file -> text.append(file.sha256()));
                packages.add(PREFIX + Sha256.of(text.toString()).substring(0, 32));
            }
        }
        return List.copyOf(packages);
    }
}
