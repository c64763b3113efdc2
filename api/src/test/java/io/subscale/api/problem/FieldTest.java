package io.subscale.api.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

final class FieldTest {
    @Test
    void knowsWhetherItIsConstantOrSteady() {
        assertEquals(OptionalDouble.of(2), Field.of(2).constant());
        assertEquals(OptionalDouble.empty(), Field.of((x, y) -> x).constant());
        assertFalse(Field.byRegion(Map.of("rock", Field.of((x, y) -> x))).dependsOnTime());
        assertTrue(Field.byRegion(Map.of("rock", Field.of((x, y, t) -> t))).dependsOnTime());
    }

    @Test
    void findsRegionsByNameOrNumberAndFillsTheRestWithTheDefault() {
        Field field =
                Field.byRegion(Map.of("default", Field.of(-1), "rock", Field.of((x, y, t) -> x + t), "7", Field.of(5)));
        assertArrayEquals(new double[] {-1, 11, 5, 10, 11}, values(field, 3, 1, 2, 0, 1));
        assertArrayEquals(
                new double[] {8, 8}, values(Field.byRegion(Map.of("1", Field.of(8), "default", Field.of(0))), 0, 1));
    }

    @Test
    void letsTheLaterOfOverlappingRegionsWinButNeverTheDefault() {
        Map<String, Field> fields = new LinkedHashMap<>();
        fields.put("rock", Field.of(1));
        fields.put("wet", Field.of(2));
        fields.put("default", Field.of(3));
        assertArrayEquals(new double[] {1, 2, 2, 3}, values(Field.byRegion(fields), 0, 1, 2, 3));
    }

    @Test
    void evaluatesEachPartInItsOwnRegionAlone() {
        Field onlyInRock = Field.of((x, y) -> {
            assertTrue(x < 2);
            return x;
        });
        Field inner = Field.byRegion(Map.of("rock", onlyInRock, "default", Field.of(9)));
        assertArrayEquals(new double[] {9, 1}, values(Field.byRegion(Map.of("default", inner)), 3, 1));
    }

    @Test
    void refusesRegionsThatAreUnknownEmptyOrMissing() {
        assertTrue(refusal("rocks").contains("Did you mean \"rock\"? Choose from: rock, wet, 7, void."));
        assertTrue(refusal("void").contains("has no cells"));
        assertTrue(refusal("rock").contains("no value is given for the cell at (2.0, 0.0)"));
    }

    private static String refusal(String region) {
        Field field = Field.byRegion(Map.of(region, Field.of(1)));
        return assertThrows(InputException.class, () -> field.on(strip())).getMessage();
    }

    /** The values at the time 10 in the given cells, each at x = its number. */
    private static double[] values(Field field, int... cells) {
        Points points = new Points(cells.length + 3);
        for (int i = 0; i < cells.length; i++) {
            points.x()[i] = cells[i];
            points.cells()[i] = cells[i];
        }
        points.use(cells.length, 10);
        double[] values = new double[cells.length];
        field.on(strip()).evaluate(points, values);
        return values;
    }

    /** Four triangles: rock is 0 and 1, wet is 1 and 2, region 7 is 2, and cell 3 is in none. */
    private static Mesh strip() {
        MeshBuilder mesh = new MeshBuilder();
        for (int x = 0; x < 4; x++) {
            mesh.triangle(mesh.vertex(x, 0), mesh.vertex(x + 0.5, 0), mesh.vertex(x, 1));
        }
        for (int[] member : new int[][] {{1, 0}, {1, 1}, {2, 1}, {2, 2}, {7, 2}}) {
            mesh.addToRegion(member[0], member[1]);
        }
        mesh.nameRegion(1, "rock");
        mesh.nameRegion(2, "wet");
        mesh.nameRegion(9, "void");
        return mesh.build();
    }
}
