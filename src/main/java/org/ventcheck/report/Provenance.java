package org.ventcheck.report;

import java.util.ArrayList;
import java.util.List;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.facility.Register;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Manifest;
import org.ventcheck.pack.Pack;

/**
 * One of the things that a result rests on, such as a pack with its hash.
 *
 * @param sha256 empty for what is no file
 */
public record Provenance(String label, String text, String sha256) {
    /** What the results were judged by. */
    public static List<Provenance> of(AssessmentContext context) {
        List<Provenance> lines = new ArrayList<>(of("Rules", context.pack()));
        context.further().forEach(pack -> lines.addAll(of("Duties", pack)));
        Register register = context.register();
        if (register != null) {
            lines.add(new Provenance("Register", register.file(), register.sha256()));
        }
        lines.add(new Provenance("Warming potentials", context.gwp(), ""));
        return lines;
    }

    /** A pack with the hash of its whole chain. */
    public static Provenance whole(String label, Pack pack) {
        return new Provenance(label, named(pack.top()), pack.sha256());
    }

    /** A pack with the hash of its whole chain, as the JSON has it, and then the packs that it extends. */
    public static List<Provenance> of(String label, Pack pack) {
        List<Provenance> lines = new ArrayList<>();
        lines.add(whole(label, pack));
        for (int i = pack.layers().size() - 2; i >= 0; i--) {
            Layer layer = pack.layers().get(i);
            lines.add(new Provenance("which extends", named(layer) + " (its own files alone)", layer.sha256()));
        }
        return lines;
    }

    private static String named(Layer layer) {
        Manifest manifest = layer.manifest();
        return manifest.id() + " " + manifest.version()
                + (manifest.title().equals(manifest.id()) ? "" : ": " + manifest.title());
    }
}
