package org.ventcheck.facts.check;

import org.ventcheck.facts.Subject;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Remark;
import org.ventcheck.quantity.QuantityException;

/** Something that was noticed while the file was read, such as a hidden row that holds an input. */
public final class InputRemark {
    private final Remark remark;
    private final Subject subject;

    InputRemark(Remark remark, Subject subject) {
        this.remark = remark;
        this.subject = subject;
    }

    public String kind() {
        return remark.kind();
    }

    /** The source that it is about, or else the facility. */
    public Subject subject() {
        return subject;
    }

    public Location location() {
        return remark.location();
    }

    /** One of the values that remarks of this kind have. */
    public String value(String name) {
        String value = remark.values().get(name);
        if (value == null) {
            throw new QuantityException(
                    "a remark of the kind " + Names.quote(kind()) + " has no value " + Names.quote(name),
                    Names.suggest(name, remark.values().keySet()));
        }
        return value;
    }
}
