package org.ventcheck.facts;

import java.util.List;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/** An outlet or a gas as the subject of a finding. Reports and waivers take it for a row of its part of the file. */
record NamedEntry(String log, String name, Location location) implements Subject {
    @Override
    public List<String> rowKey() {
        return List.of(name);
    }

    @Override
    public String label() {
        return Names.quote(name) + " of " + Names.quote(log);
    }
}
