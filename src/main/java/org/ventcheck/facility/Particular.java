package org.ventcheck.facility;

import org.ventcheck.problem.Names;

/** The further keys that a file may state of its facility. No figure rests on them. */
public enum Particular {
    ORGANISATION_NUMBER("Organisation number", "The operator's number in the business register.", 0),
    PERMIT("Permit", "The reference of the discharge permit.", 0),
    CONTACT("Contact", "Who answers questions on this file.", 0),
    COUNTRY("Country", "", 0),
    LATITUDE("Latitude", "In decimal degrees. South is negative.", 90),
    LONGITUDE("Longitude", "In decimal degrees. West is negative.", 180);

    private final String title;
    private final String help;
    private final int mostDegrees;

    Particular(String title, String help, int mostDegrees) {
        this.title = title;
        this.help = help;
        this.mostDegrees = mostDegrees;
    }

    public String id() {
        return Names.fold(name());
    }

    public String title() {
        return title;
    }

    public String help() {
        return help;
    }

    public boolean isDegrees() {
        return mostDegrees > 0;
    }

    public int mostDegrees() {
        return mostDegrees;
    }

    @Override
    public String toString() {
        return id();
    }
}
