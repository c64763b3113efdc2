package io.subscale.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshRefiner;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/** The contract of a {@link MeshRefiner}: it cuts each cell into four, numbered as promised, and keeps the labels. */
@ConsumerType
public abstract class MeshRefinerContract extends PluginContract<MeshRefiner> {
    private final List<Mesh> meshes = Stream.of(1.0, 1e-9, 1e9)
            .map(length -> SampleMeshes.square(3, SampleMeshes.MIXED, Similarity.units(length, 1)))
            .toList();

    /** For subclasses. */
    protected MeshRefinerContract() {}

    @Test
    final void keepsTheNumbersOfVertices() {
        for (Mesh coarse : meshes) {
            Mesh fine = plugin().refine(coarse);
            for (int vertex = 0; vertex < coarse.vertexCount(); vertex++) {
                assertTrue(
                        fine.x(vertex) == coarse.x(vertex) && fine.y(vertex) == coarse.y(vertex),
                        "Vertex " + vertex
                                + " has moved. Studies compare levels by number: add the old vertices first.");
            }
        }
    }

    @Test
    final void cutsEachCellIntoFourThatFollowEachOther() {
        for (Mesh coarse : meshes) {
            Mesh fine = plugin().refine(coarse);
            assertEquals(4 * coarse.cellCount(), fine.cellCount(), "Each cell must become four. The number of cells");
            for (int cell = 0; cell < coarse.cellCount(); cell++) {
                assertEquals(
                        coarse.area(cell),
                        IntStream.range(4 * cell, 4 * cell + 4)
                                .mapToDouble(fine::area)
                                .sum(),
                        1e-12 * coarse.area(cell),
                        "Cell c must become the cells 4 c to 4 c + 3. The area of those from cell " + cell);
            }
            assertEquals(
                    2 * coarse.boundary().size(),
                    fine.boundary().size(),
                    "Neighbours must share the midpoint of their side, or a slit runs between them. The boundary edges");
        }
    }

    @Test
    final void carriesGroupsAndRegionsOver() {
        for (Mesh coarse : meshes) {
            assertEquals(
                    labels(coarse, 2),
                    labels(plugin().refine(coarse), 1),
                    "Groups and regions, inner ones too, must keep their numbers, names and extent");
        }
    }

    @Test
    final void isRepeatableOnManyThreads() throws Exception {
        MeshRefiner refiner = plugin();
        Repeatability.acrossThreads(variant -> SampleMeshes.fingerprint(refiner.refine(meshes.get(variant))));
    }

    /** The labels that a mesh would have with each edge cut into so many parts. */
    private static List<String> labels(Mesh mesh, int parts) {
        return Stream.concat(
                        mesh.groups().stream()
                                .map(group -> group.id() + " " + group.name() + ": " + parts * group.size() + " edges"),
                        mesh.regions().stream()
                                .map(region -> region.id() + " " + region.name() + ": " + parts * parts * region.size()
                                        + " cells from " + (region.size() == 0 ? -1 : parts * parts * region.cell(0))))
                .toList();
    }
}
