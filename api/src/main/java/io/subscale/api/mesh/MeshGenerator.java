package io.subscale.api.mesh;

import io.subscale.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** Meshes a rectangle. The host uses the generator named {@code rectangle}. */
@ConsumerType
public interface MeshGenerator extends Plugin {
    /** A mesh with the edge groups 1 {@code bottom}, 2 {@code right}, 3 {@code top} and 4 {@code left}. */
    Mesh generate(Rectangle rectangle);
}
