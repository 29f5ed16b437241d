package org.ventcheck.facility;

/**
 * A file that a facility file names, as it was when it was read.
 *
 * @param name its path from the facility file's folder, with forward slashes
 */
public record Attachment(String name, String sha256, long bytes) {}
