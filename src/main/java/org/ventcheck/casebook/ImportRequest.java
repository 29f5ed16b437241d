package org.ventcheck.casebook;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.InputFile;
import org.ventcheck.pack.Pack;

/**
 * What has come in.
 *
 * @param files submissions and answer workbooks, each read when its turn comes
 * @param method the pack to judge by from now on; null to keep the book's
 * @param duties the packs of duties to judge by from now on; null to keep the book's
 */
public record ImportRequest(
        List<Supplier<InputFile>> files,
        @Nullable InputFile register,
        @Nullable Pack method,
        @Nullable List<Pack> duties) {
    /** Files alone. */
    public static ImportRequest of(List<InputFile> files) {
        return new ImportRequest(
                files.stream().<Supplier<InputFile>>map(file -> () -> file).toList(), null, null, null);
    }
}
