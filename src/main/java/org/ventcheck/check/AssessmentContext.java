package org.ventcheck.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Register;
import org.ventcheck.pack.Pack;

/**
 * What a report's results were judged by.
 *
 * @param gwp the set of warming potentials
 * @param allTables whether the method's tables that are filled only on request are filled
 */
public record AssessmentContext(
        Pack pack, String gwp, @Nullable Register register, boolean allTables) {

    /** The pack and its version, as a verdict names them. */
    public String rules() {
        return pack.label();
    }

    /** The packs of duties that judge beside the method. */
    public List<Pack> further() {
        return pack.further();
    }
}
