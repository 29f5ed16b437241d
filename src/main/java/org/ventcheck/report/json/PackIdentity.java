package org.ventcheck.report.json;

import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Pack;

/** The JSON keys that identify a pack, without its chain. */
public record PackIdentity(String id, String version, String sha256) {
    public static PackIdentity of(Pack pack) {
        return new PackIdentity(pack.id(), pack.version(), pack.sha256());
    }

    static PackIdentity of(Layer layer) {
        return new PackIdentity(layer.manifest().id(), layer.manifest().version(), layer.sha256());
    }
}
