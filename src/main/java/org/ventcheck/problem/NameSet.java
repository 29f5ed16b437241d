package org.ventcheck.problem;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names of the writer's own, such as ids. Two that fold alike are one name, and any spelling of it is found at once. */
public final class NameSet extends AbstractSet<String> {
    private final Map<String, String> byFolded = new LinkedHashMap<>();

    public NameSet() {}

    public NameSet(Collection<String> names) {
        names.forEach(name -> byFolded.putIfAbsent(Names.fold(name), name));
    }

    /** The name as it was first spelt, or null if it is not here. */
    public @Nullable String find(String typed) {
        return byFolded.get(Names.fold(typed));
    }

    @Override
    public boolean add(String name) {
        return byFolded.putIfAbsent(Names.fold(name), name) == null;
    }

    @Override
    public boolean contains(@Nullable Object other) {
        return other instanceof String name && name.equals(find(name));
    }

    @Override
    public Iterator<String> iterator() {
        return byFolded.values().iterator();
    }

    @Override
    public int size() {
        return byFolded.size();
    }
}
