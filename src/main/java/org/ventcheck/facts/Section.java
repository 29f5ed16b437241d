package org.ventcheck.facts;

import org.ventcheck.facility.Data;
import org.ventcheck.pack.Field;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/** A section that the catalogue defines, such as a log, whether or not the file has it. An empty list is given. */
public final class Section implements Subject {
    private final Field field;
    private final Data file;
    private final Rows rows;

    Section(Field field, Data file, Rows rows) {
        this.rows = rows;
        this.field = field;
        this.file = file;
    }

    public String name() {
        return field.id();
    }

    public String title() {
        return field.title();
    }

    public boolean given() {
        return file.has(name());
    }

    /** The rows of a list; none for any other section. */
    public Rows rows() {
        return rows;
    }

    /** The values of a group; none for any other section. */
    public Data data() {
        return field.kind() == Field.Kind.GROUP ? file.part(name()) : Data.empty(location());
    }

    public boolean required() {
        return field.logging().required();
    }

    public boolean isList() {
        return field.kind() == Field.Kind.LIST;
    }

    @Override
    public String log() {
        return name();
    }

    @Override
    public String label() {
        return "the section " + Names.quote(name());
    }

    @Override
    public Location location() {
        return file.location(name());
    }
}
