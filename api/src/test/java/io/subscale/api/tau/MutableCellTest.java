package io.subscale.api.tau;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

final class MutableCellTest {
    private final MutableCell cell = new MutableCell().setTriangle(0, 0, 3, 0, 0, 4);

    @Test
    void measuresItselfAgainAfterEachChange() {
        assertEquals(5, cell.size());
        assertEquals(3, cell.setVelocity(1, 0).setSize(Size.STREAMLINE).size());
        assertEquals(4, cell.setVelocity(0, 1).size());
        assertEquals(8, cell.setTriangle(0, 0, 3, 0, 0, 8).size());
    }

    @Test
    void hasAPecletNumberInBothLimits() {
        assertEquals(0, cell.peclet());
        assertEquals(
                Double.POSITIVE_INFINITY,
                cell.setVelocity(6, 8).setDiffusion(-0.0).peclet());
        assertEquals(12.5, cell.setDiffusion(2).peclet());
    }

    @Test
    void hasASpeedWhereItsSquareWouldLeaveTheRangeOfDoubles() {
        assertEquals(5e200, cell.setVelocity(3e200, 4e200).speed(), 1e186);
        assertEquals(5e-200, cell.setVelocity(3e-200, 4e-200).speed(), 1e-214);
    }

    @Test
    void takesATensorAlongTheFlow() {
        cell.setDiffusion(2, 1, 2);
        assertEquals(2, cell.diffusion());
        assertEquals(3, cell.setVelocity(5, 5).diffusion(), 1e-15);
        assertEquals(1, cell.setVelocity(5, -5).diffusion(), 1e-15);
    }

    @Test
    void limitsATauByItsReaction() {
        assertEquals(0.25, cell.withReaction(0.25));
        assertEquals(0.2, cell.setReaction(3).withReaction(0.25), 1e-16);
        assertEquals(0, cell.withReaction(0));
    }

    @Test
    void copiesAnotherCell() {
        cell.setIndex(4).setVelocity(0, 2).setDiffusion(1, 0, 9).setReaction(5).setTimeStep(0.5);
        Cell copy = new MutableCell().setQuadrilateral(0, 0, 9, 0, 9, 9, 1, 9).set(cell);
        assertEquals(List.of(4, 3), List.of(copy.index(), copy.cornerCount()));
        assertEquals(
                List.of(6.0, 2.0, 9.0, 5.0, 0.5),
                List.of(copy.area(), copy.speed(), copy.diffusion(), copy.reaction(), copy.timeStep()));
    }
}
