package io.subscale.testkit;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.mesh.MeshGenerator;
import io.subscale.api.mesh.Rectangle;
import io.subscale.api.mesh.Rectangle.Cells;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

final class MeshGeneratorContractTest extends Faults<MeshGenerator> {
    private static final List<String> SIDES = List.of("bottom", "right", "top", "left");

    private interface Generator extends MeshGenerator, Named {}

    @Override
    PluginContract<MeshGenerator> contract(MeshGenerator plugin) {
        return new MeshGeneratorContract() {
            @Override
            protected MeshGenerator plugin() {
                return plugin;
            }
        };
    }

    /** The built-in generator is the sound one: its own test runs the contract. */
    @Override
    List<MeshGenerator> sound() {
        return List.of();
    }

    @Override
    List<Fault<MeshGenerator>> faults() {
        AtomicInteger calls = new AtomicInteger();
        return List.of(
                wrong("fillsTheRectangleWithTheCellsAskedFor", "Each box", rectangle -> oneBox(rectangle, SIDES)),
                wrong("cutsBoxesAlongTheDiagonalAskedFor", "for FALLING", rectangle -> oneBox(rectangle, SIDES)),
                wrong("labelsItsFourSides", "whole of that side", rectangle -> oneBox(rectangle, SIDES)),
                wrong(
                        "labelsItsFourSides",
                        "numbers and names",
                        rectangle -> oneBox(rectangle, List.of("s", "e", "n", "w"))),
                wrong(
                        "isRepeatableOnManyThreads",
                        "no state",
                        rectangle ->
                                oneBox(new Rectangle(0, 0, calls.incrementAndGet(), 1, 1, 1, Cells.RISING), SIDES)));
    }

    private Fault<MeshGenerator> wrong(String check, String lesson, Generator generator) {
        return fault(check, lesson, generator);
    }

    private static Mesh oneBox(Rectangle box, List<String> sides) {
        MeshBuilder mesh = new MeshBuilder();
        mesh.triangle(
                mesh.vertex(box.x0(), box.y0()), mesh.vertex(box.x1(), box.y0()), mesh.vertex(box.x1(), box.y1()));
        mesh.triangle(0, 2, mesh.vertex(box.x0(), box.y1()));
        for (int side = 0; side < 4; side++) {
            mesh.addToGroup(side + 1, side, (side + 1) % 4);
            mesh.nameGroup(side + 1, sides.get(side));
        }
        return mesh.build();
    }
}
