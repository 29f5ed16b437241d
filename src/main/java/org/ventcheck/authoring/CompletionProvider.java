package org.ventcheck.authoring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ventcheck.facts.RuleApi;
import org.ventcheck.facts.Vocabulary;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.Token;

/**
 * What an editor can offer to someone who writes a pack's rules. It is all read from the pack and the facts' classes.
 *
 * @param types the types that a rule can name
 * @param declared those of them that the pack declares
 * @param members the fields and functions of those types, and of the types that they lead to
 * @param names the ids that stand between quotes, by their kind, each with what it is about
 */
public record CompletionProvider(
        Set<String> types,
        Set<String> declared,
        Map<String, List<Member>> members,
        List<Member> functions,
        Map<String, Map<String, String>> names) {

    /**
     * A field or a function.
     *
     * @param takes as {@code (String, Quantity)}; empty for a field
     * @param gives the simple name of its type
     */
    public record Member(String name, String takes, String gives) {}

    public static CompletionProvider of(Pack pack) {
        CompletionProvider all = new CompletionProvider(
                new TreeSet<>(), new TreeSet<>(), new HashMap<>(), new ArrayList<>(), new TreeMap<>());
        for (Class<?> type : visibleClasses()) {
            if (!type.isMemberClass()
                    && !Throwable.class.isAssignableFrom(type)
                    && !methods(type, false).isEmpty()) {
                all.types.add(type.getSimpleName());
                all.add(type);
            }
        }
        methods(Vocabulary.class, true).forEach(method -> all.functions.add(member(method)));
        pack.ruleFiles().forEach(file -> file.definitions().forEach(definition -> all.add(file, definition)));
        pack.listParameters().forEach(value -> all.named("parameter").putIfAbsent(value.id(), value.about()));
        for (Edition edition : pack.listEditions()) {
            edition.catalogue()
                    .findings()
                    .forEach((id, finding) -> all.named("finding").put(id, finding.about()));
            all.named("phrase").putAll(edition.catalogue().phrases());
            edition.catalogue()
                    .tables()
                    .keySet()
                    .forEach(id -> all.named("table").put(id, ""));
        }
        for (Catalogue catalogue : pack.listVisibleCatalogues()) {
            catalogue
                    .getSharedIds()
                    .forEach((kind, ids) -> ids.forEach(id -> all.named(kind).put(id, "")));
            catalogue.listFields().forEach(field -> all.named("key").putIfAbsent(field.id(), field.title()));
        }
        return all;
    }

    private void add(Class<?> type) {
        if (type.getName().startsWith("org.ventcheck.") && !members.containsKey(type.getSimpleName())) {
            List<Method> methods = methods(type, false);
            members.put(
                    type.getSimpleName(),
                    methods.stream().map(CompletionProvider::member).toList());
            methods.forEach(method -> add(method.getReturnType()));
        }
    }

    private void add(RuleFile file, RuleFile.Definition definition) {
        List<Token> tokens = file.tokens(definition.start(), definition.end());
        if (definition.isFunction()) {
            int open = file.code().indexOf('(', definition.start());
            String takes = file.code().substring(open, file.code().indexOf(')', open) + 1);
            functions.add(
                    new Member(definition.name(), takes, Token.at(tokens, 1).text()));
            return;
        }
        List<Member> fields = new ArrayList<>();
        file.getFields(definition).forEach((name, type) -> fields.add(new Member(name, "", type)));
        types.add(definition.name());
        declared.add(definition.name());
        members.put(definition.name(), fields);
    }

    private Map<String, String> named(String kind) {
        return names.computeIfAbsent(kind, key -> new TreeMap<>());
    }

    private static List<Method> methods(Class<?> type, boolean statics) {
        return RuleApi.listMethods(type).stream()
                .filter(method -> Modifier.isStatic(method.getModifiers()) == statics)
                .toList();
    }

    private static Member member(Method method) {
        boolean field = method.getParameterCount() == 0 && !Modifier.isStatic(method.getModifiers());
        String takes = RuleApi.formatParameters(method);
        return new Member(
                method.getName(), field ? "" : takes, method.getReturnType().getSimpleName());
    }

    /** The public classes of the packages that every rule imports, whether they lie in a jar or in a folder. */
    private static List<Class<?>> visibleClasses() {
        try {
            Path code = Path.of(Vocabulary.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                return RuleApi.listClasses(code, RuleApi.PACKAGES);
            }
            try (FileSystem jar = FileSystems.newFileSystem(code)) {
                return RuleApi.listClasses(jar.getPath("/"), RuleApi.PACKAGES);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException | ClassNotFoundException e) {
            throw new IllegalStateException("Our own classes cannot be listed", e);
        }
    }
}
