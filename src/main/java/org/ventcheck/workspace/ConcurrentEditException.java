package org.ventcheck.workspace;

/** A file is no longer what its writer last saw, so it is left as it is. */
public final class ConcurrentEditException extends RuntimeException {
    ConcurrentEditException(String name) {
        super(name + " has been changed or removed elsewhere");
    }
}
