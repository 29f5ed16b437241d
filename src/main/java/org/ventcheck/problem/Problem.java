package org.ventcheck.problem;

/** Something in a file that cannot be understood, and what to write instead. */
public record Problem(Location location, String message, String remedy) {
    @Override
    public String toString() {
        return location + ": " + message + "; " + remedy;
    }
}
