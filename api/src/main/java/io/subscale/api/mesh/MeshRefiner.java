package io.subscale.api.mesh;

import io.subscale.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** Refines a mesh. The host uses the refiner named {@code uniform}. */
@ConsumerType
public interface MeshRefiner extends Plugin {
    /**
     * Halves every edge. Vertices keep their numbers, cell {@code c} becomes the cells {@code 4 c} to {@code 4 c + 3},
     * and groups and regions carry over. Fields do not.
     */
    Mesh refine(Mesh mesh);
}
