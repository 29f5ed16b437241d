package org.ventcheck.pack;

import java.util.Locale;

/** How much a finding weighs, gravest first. Only an error keeps a facility from conforming. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
