package org.ventcheck.engine.compile;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ventcheck.facts.RuleApi;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.drl.RuleScanner;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackCache;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.pack.load.PackUpgrade;

/** A step of the build: parses, lints and compiles the built-in packs into the class folder, so that no run need do so. */
public final class Precompiler {
    private static final List<String> SEEN_BY_RULES = Stream.concat(
                    RuleApi.PACKAGES.stream(), Stream.of("org.ventcheck.pack", "org.ventcheck.problem"))
            .toList();

    private Precompiler() {}

    /** Takes the class folder, and the versions of Ventcheck and Drools. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Path classes = Path.of(arguments[0]);
        Files.writeString(classes.resolve(RuleClasses.FINGERPRINT_RESOURCE), fingerprint(classes, arguments[1]));
        Path copies = Files.createDirectories(classes.resolve(BuiltInPacks.IN_JAR));
        delete(copies);
        Path prepared = classes.resolve(PackCache.FOLDER);
        delete(Files.createDirectories(prepared));
        String allCode = hashOfClasses(classes.resolve("org/ventcheck"), arguments[1]);
        Files.writeString(Files.createDirectories(prepared).resolve(PackCache.BUILD), allCode);
        Set<String> inUse = new HashSet<>();
        for (String id : BuiltInPacks.ids()) {
            PackFiles files = PackFiles.read(BuiltInPacks.root().resolve(id));
            Pack pack = PackLoader.load(files);
            copy(files, copies.resolve(id));
            PackCache.write(files, pack, classes);
            RuleClasses rules = RuleClasses.load(pack);
            if (id.equals(BuiltInPacks.DEFAULT)) {
                RuleBasePreloader.write(pack, rules, classes);
            }
            inUse.addAll(rules.packages());
            for (CompiledLayer layer : rules.fresh()) {
                write(layer, classes);
            }
        }
        try (Stream<Path> top = Files.list(classes)) {
            for (Path folder : top.toList()) {
                String name = folder.getFileName().toString();
                if (name.startsWith(RuleClasses.PREFIX) && !inUse.contains(name)) {
                    delete(folder);
                }
            }
        }
    }

    private static void copy(PackFiles pack, Path folder) throws IOException {
        for (Map.Entry<String, String> file : pack.texts().entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.writeString(target, file.getValue());
        }
    }

    /** The index goes last, so that a later build does not take an interrupted one's work for whole. */
    private static void write(CompiledLayer layer, Path classes) throws IOException {
        List<String> names = new ArrayList<>(layer.files().keySet());
        names.sort(Comparator.comparing(name -> !name.endsWith(".class")));
        for (String name : names) {
            Path target = classes.resolve(name);
            Files.createDirectories(target.getParent());
            Files.write(target, Objects.requireNonNull(layer.files().get(name)));
        }
    }

    private static String hashOfClasses(Path folder, String versions) throws IOException {
        StringBuilder all = new StringBuilder(versions);
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path file : walk.filter(each -> each.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                all.append(Sha256.of(Files.readAllBytes(file)));
            }
        }
        return Sha256.of(all.toString());
    }

    /**
     * Hashes every class file of the packages that scan, rewrite and compile rules, and the public API that compiled rules
     * link against. A change to any other class recompiles no rules.
     */
    static String fingerprint(Path classes, String versions) throws IOException, ReflectiveOperationException {
        SortedSet<String> parts = new TreeSet<>();
        for (Class<?> member : List.of(RuleScanner.class, RuleCompiler.class)) {
            parts.add(hashOfClasses(classes.resolve(member.getPackageName().replace('.', '/')), versions));
        }
        for (Class<?> type : RuleApi.listClasses(classes, SEEN_BY_RULES)) {
            describe(type, parts);
        }
        return Sha256.of(String.join("\n", parts));
    }

    /** Adds what a rule can see of a class, with the constants that the compiler copies into the rule. */
    private static void describe(Class<?> type, Set<String> parts) throws IllegalAccessException {

        parts.add(type.toGenericString() + type.getGenericSuperclass() + List.of(type.getGenericInterfaces()));
        Stream.<Executable[]>of(type.getMethods(), type.getConstructors())
                .flatMap(Stream::of)
                .forEach(member -> parts.add(member.toGenericString()));
        for (Field field : type.getFields()) {
            boolean constant = Modifier.isStatic(field.getModifiers())
                    && (field.getType().isPrimitive() || field.getType() == String.class);
            parts.add(field.toGenericString() + (constant ? field.get(null) : ""));
        }
    }

    private static void delete(Path folder) throws IOException {
        Files.deleteIfExists(
                folder.resolveSibling(CompiledLayer.indexOf(folder.getFileName().toString())));
        PackUpgrade.deleteTree(folder);
    }
}
