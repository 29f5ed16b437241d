package org.ventcheck.facts;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.io.JarResources;

/** The Java packages and functions that every rule file imports. */
public final class RuleApi {
    public static final List<String> PACKAGES = Stream.of(
                    "facts", "facts.check", "facts.fleet", "facts.estimate", "facility", "quantity")
            .map(name -> "org.ventcheck." + name)
            .toList();

    private RuleApi() {}

    /** The first of {@code packages} that has a class named {@code simpleName}. */
    public static Optional<String> findPackage(List<String> packages, String simpleName) {
        return packages.stream()
                .filter(name -> JarResources.find(name.replace('.', '/') + "/" + simpleName + ".class") != null)
                .findFirst();
    }

    public static boolean hasType(String simpleName) {
        return findPackage(PACKAGES, simpleName).isPresent();
    }

    /** The public methods of {@code type} but those of every object, by name and parameter count. */
    public static List<Method> listMethods(Class<?> type) {
        Set<String> ofObject =
                Stream.of(Object.class.getMethods()).map(Method::getName).collect(Collectors.toSet());
        return Stream.of(type.getMethods())
                .filter(method -> !method.isBridge() && !ofObject.contains(method.getName()))
                .sorted(Comparator.comparing(Method::getName).thenComparingInt(Method::getParameterCount))
                .toList();
    }

    /** The parameter types of a method or a constructor, as in {@code (String, Quantity)}. */
    public static String formatParameters(Executable member) {
        return Stream.of(member.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** The public classes of {@code packages}, nested ones too, from the class directory or jar {@code root}. */
    public static List<Class<?>> listClasses(Path root, List<String> packages)
            throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : packages) {
            try (DirectoryStream<Path> files =
                    Files.newDirectoryStream(root.resolve(name.replace('.', '/')), "*.class")) {
                for (Path file : files) {
                    String className =
                            name + "." + file.getFileName().toString().replace(".class", "");
                    classes.add(Class.forName(className, false, RuleApi.class.getClassLoader()));
                }
            }
        }
        classes.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
        return classes;
    }

    public static boolean hasFunction(String name) {
        return listMethods(Vocabulary.class).stream()
                .anyMatch(method -> method.getName().equals(name));
    }
}
