package io.subscale.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.MutableCell;
import io.subscale.tau.spectral.mean.BubbleMean;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

final class TablesTest {
    @Test
    void bothReferencesFindTheKnownMeans() {
        Cell equilateral =
                new MutableCell().setTriangle(0, 0, 1, 0, 0.5, Math.sqrt(0.75)).setDiffusion(1);
        Cell square = new MutableCell().setQuadrilateral(0, 0, 1, 0, 1, 1, 0, 1).setDiffusion(1);
        assertEquals(1.0 / 80, new BubbleSolver(20).mean(Operator.of(equilateral)), 1e-14);
        assertEquals(0.035144254, new BubbleSolver(20).mean(Operator.of(square)), 1e-8);
        assertEquals(1, 80 * new RandomWalk(equilateral, 1).mean(3e-3), 1e-2);
        assertEquals(1, new RandomWalk(square, 1).mean(3e-3) / 0.035144254, 1e-2);
    }

    /** Degree 20 opens the outflow side at this Péclet number, and degree 48 resolves its layer. */
    @ParameterizedTest
    @CsvSource({"3, 150, 0", "3, 150, -150", "3, 130, 20", "4, 200, 0", "4, 200, 120"})
    void anOpenSideGivesWhatAResolvedLayerGives(int corners, double x, double y) {
        Operator operator = new Operator(corners == 3, 1, 0, 1, x, y);
        assertEquals(1, new BubbleSolver(20).mean(operator) / new BubbleSolver(48).mean(operator), 1e-3);
    }

    @ParameterizedTest
    @EnumSource
    void theShippedTablesAreWhatTheGeneratorWrites(Family family) throws IOException {
        try (InputStream file = BubbleMean.class.getResourceAsStream(family.fileName)) {
            CharBuffer values = ByteBuffer.wrap(file.readAllBytes())
                    .asCharBuffer()
                    .position(4)
                    .slice();
            TableGenerator generator = new TableGenerator(family);
            new SplittableRandom(1)
                    .ints(60, 0, values.length())
                    .forEach(node -> assertEquals(0x1p15 * generator.ratio(node), values.get(node), 1, "node " + node));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "RIGHT_ISOSCELES, 1e-3",
        "SQUARE, 1e-3",
        "RECTANGLE, 5e-3",
        "THIN_RECTANGLE, 5e-3",
        "TRIANGLE, 1e-2",
        "THIN_TRIANGLE, 1e-2",
        "PARALLELOGRAM, 1e-2"
    })
    void theyHoldBetweenTheNodesAndAtHighPecletNumbers(RandomCells kind, double tolerance) {
        assertEquals(0, ErrorSurvey.againstGalerkin(kind, 40, 32).largest(), tolerance);
        assertEquals(
                0, ErrorSurvey.againstWalk(kind, 10, 1e4, 1e10, tolerance / 5).largest(), tolerance);
    }

    @ParameterizedTest
    @CsvSource({"DISTORTED_SQUARE, 0.04", "QUADRILATERAL, 0.12"})
    void otherQuadrilateralsStayWithinTheStatedError(RandomCells kind, double tolerance) {
        assertEquals(0, ErrorSurvey.againstWalk(kind, 30, 0.1, 1e6, 7e-3).largest(), tolerance);
    }
}
