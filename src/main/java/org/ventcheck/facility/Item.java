package org.ventcheck.facility;

import java.util.List;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Quantity;

/** One of several named things that a condition looks at in turn: a word, a row of a table, or a value in such a row. */
public final class Item {
    private static final Data NOTHING = Data.empty(Location.wholeFile(""));

    private final String name;
    private final Data holder;

    /** Takes the values that hold it under its name. */
    Item(String name, Data holder) {
        this.name = name;
        this.holder = holder;
    }

    public static Item of(String word) {
        return new Item(word, NOTHING);
    }

    public static Item of(String name, Quantity amount) {
        return new Item(name, NOTHING.with(name, amount));
    }

    public String name() {
        return name;
    }

    /** The amount that it is. */
    public Quantity amount() {
        return holder.input(name);
    }

    /** One of the amounts that it holds. */
    public Quantity input(String key) {
        return holder.part(name).input(key);
    }

    public Quantity input(String key, Quantity otherwise) {
        return holder.part(name).input(key, otherwise);
    }

    /** Each of the values that it holds. */
    public List<Item> items() {
        return holder.items(name);
    }

    public Location location() {
        return holder.location(name);
    }

    public Location location(String key) {
        return holder.part(name).location(key);
    }

    @Override
    public String toString() {
        return name;
    }
}
