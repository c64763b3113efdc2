package io.subscale.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.mesh.MeshField;
import io.subscale.api.mesh.MeshSeries;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ReadAheadTest {
    @Test
    void aDamagedTimeIsRefusedOnlyWhenItIsAskedFor() throws IOException {
        MeshBuilder builder = new MeshBuilder();
        builder.triangle(builder.vertex(0, 0), builder.vertex(1, 0), builder.vertex(0, 1));
        Mesh mesh = builder.build();
        ReadAhead reader = new ReadAhead(MeshSeries.of(mesh, new double[] {0, 1, 2, 3, 4, 5}, index -> {
            if (index == 3) {
                throw new IOException("damaged");
            }
            return List.of(mesh.field("u", MeshField.Location.CELL, 1, new double[] {index}));
        }));
        for (int index : new int[] {0, 1, 2, 0, 1, 4, 0, 1, 2}) {
            assertEquals(index, reader.fields(index).get(0).value(0, 0));
        }
        assertThrows(InputException.class, () -> reader.fields(3));
        assertEquals(4, reader.fields(4).get(0).value(0, 0));
    }
}
