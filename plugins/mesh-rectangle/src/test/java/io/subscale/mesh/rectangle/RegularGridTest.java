package io.subscale.mesh.rectangle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshGenerator;
import io.subscale.api.mesh.Rectangle;
import io.subscale.testkit.MeshGeneratorContract;
import org.junit.jupiter.api.Test;

final class RegularGridTest extends MeshGeneratorContract {
    @Override
    protected MeshGenerator plugin() {
        return new RegularGrid();
    }

    @Test
    void hitsRoundFractionsExactlyRowByRow() {
        Mesh mesh = plugin().generate(new Rectangle(0, -1, 1, 1, 10, 20, Rectangle.Cells.QUADRILATERAL));
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            assertEquals(Double.parseDouble(vertex % 11 + "e-1"), mesh.x(vertex));
            assertEquals(Double.parseDouble((vertex / 11 - 10) + "e-1"), mesh.y(vertex));
        }
    }

    @Test
    void makesTheGridOfTheRotatingFlowWithEqualCells() {
        Mesh mesh = plugin().generate(new Rectangle(0, 0, 1, 0.5, 100, 50, Rectangle.Cells.FALLING));
        assertEquals(5151, mesh.vertexCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            assertEquals(0.5e-4, mesh.area(cell), 1e-17);
        }
    }
}
