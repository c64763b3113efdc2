package io.subscale.testkit;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshRefiner;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

final class MeshRefinerContractTest extends Faults<MeshRefiner> {
    private interface Refiner extends MeshRefiner, Named {}

    @Override
    PluginContract<MeshRefiner> contract(MeshRefiner plugin) {
        return new MeshRefinerContract() {
            @Override
            protected MeshRefiner plugin() {
                return plugin;
            }
        };
    }

    /** The built-in refiner is the sound one: its own test runs the contract. */
    @Override
    List<MeshRefiner> sound() {
        return List.of();
    }

    @Override
    List<Fault<MeshRefiner>> faults() {
        AtomicInteger calls = new AtomicInteger(1);
        return List.of(
                wrong("keepsTheNumbersOfVertices", "old vertices first", mesh -> remeshed(6)),
                wrong("cutsEachCellIntoFourThatFollowEachOther", "must become four", mesh -> mesh),
                wrong("carriesGroupsAndRegionsOver", "extent", mesh -> remeshed(6)),
                wrong("isRepeatableOnManyThreads", "no state", mesh -> remeshed(calls.incrementAndGet())));
    }

    private Fault<MeshRefiner> wrong(String check, String lesson, Refiner refiner) {
        return fault(check, lesson, refiner);
    }

    private static Mesh remeshed(int boxes) {
        return SampleMeshes.square(boxes, SampleMeshes.MIXED, Similarity.SAME);
    }
}
