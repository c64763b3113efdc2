package io.subscale.testkit;

import static io.subscale.testkit.SampleCells.copy;
import static io.subscale.testkit.SampleCells.describe;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauProvider;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The contract of a {@link TauProvider}: tau is finite and not negative, does not depend on axes, corner order or units,
 * and has sound limits with no velocity and with no diffusion. It is tried on lone cells and on a mesh with walls. A
 * sound formula stands in for any other provider that it asks for.
 */
@ConsumerType
public abstract class TauContract extends PluginContract<TauProvider> {
    /** Far above rounding, even after the cancellation in a formula like coth(Pe) - 1 / Pe. */
    private static final double SAME = 1e-6;

    /** How many times tau may exceed the time that flow or diffusion needs to cross the cell. */
    private static final double MARGIN = 10;

    /** For subclasses. */
    protected TauContract() {}

    @Test
    final void isFiniteAndNotNegative() {
        Tau prepared = prepare(Optional.empty());
        TauProvider provider = plugin();
        for (MutableCell cell : SampleCells.extreme()) {
            for (Size size : Size.values()) {
                requireSound(prepared, cell.setSize(size));
                requireSound(provider, cell);
            }
        }
        Tau tau = onLoneCells();
        SampleCells.generic().forEach(cell -> requireSound(tau, cell));
    }

    @Test
    final void isUnchangedByMovingTurningAndMirroring() {
        String lesson = "Axes are arbitrary: use lengths, angles and speed(), not single coordinates or components.";
        requireInvariant(Similarity.motion(false, 0, 37), "a shift", lesson);
        requireInvariant(Similarity.motion(false, 0.83, 0), "a turn of cell and flow together", lesson);
        requireInvariant(Similarity.motion(true, 2, 0), "a mirroring of cell and flow together", lesson);
    }

    @Test
    final void isUnchangedByTheOrderOfCorners() {
        Tau tau = onLoneCells();
        for (Cell cell : SampleCells.generic()) {
            double expected = tau.tau(cell);
            for (int order = 1; order < 2 * cell.cornerCount(); order++) {
                assertEquals(
                        expected,
                        tau.tau(SampleCells.renumbered(cell, order / 2, order % 2 == 0 ? 1 : -1)),
                        SAME * Math.abs(expected),
                        () -> "Tau changes with the order of the corners of the " + describe(cell)
                                + ". A mesher may start at any corner and go either way round: treat all alike.");
            }
        }
    }

    @Test
    final void isATimeInAnyUnits() {
        for (double length : new double[] {1, 1e-9, 1e9}) {
            for (double time : new double[] {1, 1e-9, 1e9}) {
                requireInvariant(
                        Similarity.units(length, time),
                        "a change of units (lengths times " + length + ", times and so tau times " + time + ")",
                        "Tau is a time, like h / |a| and h^2 / mu. Check the dimension of each term, and compare"
                                + " only pure numbers such as peclet() with constants: no 1e-12 added to a speed.");
            }
        }
    }

    @Test
    final void hasASoundLimitWithoutDiffusion() {
        Tau tau = onLoneCells();
        for (Cell cell : SampleCells.inUnitFlow()) {
            double limit = tau.tau(cell);
            double near = tau.tau(copy(cell).setDiffusion(1e-14));
            assertTrue(
                    near <= MARGIN * Size.DIAMETER.of(cell),
                    () -> "As diffusion vanishes tau must stay of the order of h / |a|, or it smears the solution. At"
                            + " a diffusion of 1e-14 it is " + near + " on the " + describe(cell) + ".");
            assertEquals(
                    near,
                    limit,
                    1e-2 * Math.abs(near) + SAME,
                    () -> "Tau jumps as diffusion reaches 0 on the " + describe(cell)
                            + ". Return the formula's limit there.");
        }
    }

    @Test
    final void hasASoundLimitWithoutVelocity() {
        Tau tau = onLoneCells();
        for (Cell shape : SampleCells.inUnitFlow()) {
            for (double speed : new double[] {1e-2, 1e-6, 1e-10, 1e-14, 1e-18, 0}) {
                Cell cell = copy(shape)
                        .setVelocity(speed * shape.velocityX(), speed * shape.velocityY())
                        .setDiffusion(1);
                double value = tau.tau(cell);
                assertTrue(
                        value >= 0 && value <= MARGIN * Math.pow(Size.DIAMETER.of(cell), 2),
                        () -> "As velocity vanishes tau must stay of the order of h^2 / mu, or the method loses an"
                                + " order of accuracy. It is " + value + " on the " + describe(cell)
                                + ". Limit it at small peclet(), by a series if the formula cancels there.");
            }
        }
    }

    @Test
    final void isSoundAndInvariantOnAMeshWithWalls() {
        for (double diffusion : new double[] {1, 1e-2, 1e-6, 0}) {
            Cell flow = new MutableCell().setVelocity(0.8, 0.35).setDiffusion(diffusion);
            double[] expected = overMesh(new WalledDomain(flow, Similarity.SAME));
            for (Similarity view :
                    List.of(new Similarity(false, 0.83, 3, 1e-9, 1e3), new Similarity(true, 2, 0, 1e9, 1))) {
                double[] seen = overMesh(new WalledDomain(flow, view));
                for (int cell = 0; cell < seen.length; cell++) {
                    assertEquals(
                            expected[cell],
                            seen[cell] / view.time(),
                            SAME * expected[cell],
                            "Tau in cell " + cell + " of a mesh with walls changes under " + view
                                    + ". What it takes from the domain must not depend on axes or units either.");
                }
            }
        }
    }

    @Test
    final void isRepeatableOnManyThreads() throws Exception {
        Tau tau = onLoneCells();
        Repeatability.acrossThreads(variant -> SampleCells.generic().stream()
                .mapToDouble(cell -> tau.tau(Similarity.units(1 + variant, 1).of(cell)))
                .toArray());
    }

    private void requireInvariant(Similarity view, String change, String lesson) {
        Tau tau = onLoneCells();
        for (Cell cell : SampleCells.generic()) {
            double expected = view.time() * tau.tau(cell);
            assertEquals(
                    expected,
                    tau.tau(view.of(cell)),
                    SAME * Math.abs(expected),
                    () -> "Tau is wrong after " + change + " on the " + describe(cell) + ". " + lesson);
        }
    }

    private double[] overMesh(Domain domain) {
        Tau tau = prepare(Optional.of(domain));
        MutableCell cell = new MutableCell().setSize(size());
        return IntStream.range(0, domain.mesh().cellCount())
                .mapToDouble(index -> {
                    domain.load(index, cell);
                    return requireSound(tau, cell);
                })
                .toArray();
    }

    private static double requireSound(Tau tau, Cell cell) {
        double value = assertDoesNotThrow(
                () -> tau.tau(cell),
                () -> "Tau must have a value on triangles and on quadrilaterals, but fails on the " + describe(cell));
        assertTrue(
                Double.isFinite(value) && value >= 0,
                () -> "Tau must be finite and not negative, but is " + value + " on the " + describe(cell)
                        + ". Velocity and diffusion may each be zero; where both are, return 0.");
        return value;
    }

    private Tau onLoneCells() {
        Tau tau = prepare(Optional.empty());
        Size size = size();
        return cell -> tau.tau(copy(cell).setSize(size));
    }

    private Tau prepare(Optional<Domain> domain) {
        return plugin().prepare(new StandInContext(checkedOptions(), domain));
    }

    private Size size() {
        return plugin().defaultSize().orElse(Size.AREA);
    }
}
