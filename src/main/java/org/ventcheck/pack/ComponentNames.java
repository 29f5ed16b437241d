package org.ventcheck.pack;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Component;

/** Finds a gas's component by any of the spellings that laboratories use, in English or Norwegian. */
final class ComponentNames {
    private static final Pattern WITH_FORMULA = Pattern.compile("([^(),]{1,60}?)\\s*[(,]\\s*([^()]{1,60}?)\\)?");
    private static final int LONGEST_FORMULA = 5;

    private final Map<String, Component> byName = new LinkedHashMap<>();
    private @Nullable Map<String, Component> bySound;

    /** A later component's names hold over an earlier one's, so that a pack's own hold over those that it inherits. */
    ComponentNames(Collection<Component> components) {
        components.forEach(component -> byName.put(component.id(), component));
        for (Component component : components) {
            byName.put(component.id(), component);
            component.aliases().forEach(alias -> byName.put(alias, component));
        }
    }

    /** The components by their ids and aliases. */
    Map<String, Component> all() {
        return Collections.unmodifiableMap(byName);
    }

    /** The component, also where its name and its formula stand side by side and agree: {@code Methane (C1)}. */
    @Nullable
    Component find(String typed) {
        Component whole = one(typed);
        if (whole != null) {
            return whole;
        }
        Matcher parts = WITH_FORMULA.matcher(typed);
        if (!parts.matches()) {
            return null;
        }
        Component first = one(parts.group(1));
        Component second = one(parts.group(2));
        return first == null || second == null || first.equals(second) ? (first == null ? second : first) : null;
    }

    private @Nullable Component one(String typed) {
        String name = Names.match(typed, byName.keySet());
        return name == null ? bySound(typed) : byName.get(name);
    }

    private synchronized @Nullable Component bySound(String typed) {
        if (bySound == null) {
            Map<String, Component> sounds = new HashMap<>();
            byName.forEach((known, component) -> sounds.put(sound(known), component));
            bySound = sounds;
        }
        return bySound.get(sound(typed));
    }

    /** What the spellings of one name have in common: iso-Butane, i-butan and Isobutane are one. */
    private static String sound(String name) {
        String bare = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d+]", "")
                .replaceFirst("^(sum|total)(of)?|(sum|total)$", "")
                .replaceFirst("^iso", "i")
                .replaceFirst("^normal", "n")
                .replaceFirst("pluss?$", "+");
        return bare.length() <= LONGEST_FORMULA && !bare.matches("\\p{L}{4,}")
                ? bare
                : bare.replace("th", "t")
                        .replace("ph", "f")
                        .replace("x", "ks")
                        .replaceAll("c(?!\\d)", "k")
                        .replace("ky", "sy")
                        .replace('z', 's')
                        .replaceFirst("(es|er|e)(\\+?)$", "$2");
    }
}
