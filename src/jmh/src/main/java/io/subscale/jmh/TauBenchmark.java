package io.subscale.jmh;

import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Tau;
import io.subscale.tau.codina.Codina;
import io.subscale.tau.spectral.Spectral;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time for one cell's tau, with the filling of the cell. Shape, direction and Péclet number change at random from
 * cell to cell, so caches and branch prediction help less than on a real mesh.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(TauBenchmark.CELLS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class TauBenchmark {
    static final int CELLS = 1 << 16;

    /** Four corners, the velocity and the diffusion. */
    private static final int NUMBERS = 11;

    private static final double[] UNIT_SQUARE = {0, 0, 1, 0, 0, 1, 1, 1};

    /** Which cells: those of a regular grid, or with each corner moved at random. */
    @Param({"regular-triangles", "irregular-triangles", "regular-quadrilaterals", "irregular-quadrilaterals"})
    public String cells = "";

    private final double[] data = new double[CELLS * NUMBERS];
    private final MutableCell cell = new MutableCell();
    private final Tau spectral = new Spectral();
    private final Tau codina = new Codina();

    /** For JMH. */
    public TauBenchmark() {}

    /** Draws the cells, with Péclet numbers from 0.1 to 1e6. */
    @Setup
    public void draw() {
        SplittableRandom random = new SplittableRandom(1);
        double disorder = cells.startsWith("irregular") ? 0.24 : 0;
        for (int at = 0; at < data.length; at += NUMBERS) {
            for (int i = 0; i < UNIT_SQUARE.length; i++) {
                data[at + i] = UNIT_SQUARE[i] + disorder * random.nextDouble(-1, 1);
            }
            double angle = random.nextDouble(2 * Math.PI);
            data[at + 8] = Math.cos(angle);
            data[at + 9] = Math.sin(angle);
            data[at + 10] = 0.5 * Math.pow(10, random.nextDouble(-6, 1));
        }
    }

    /** The coefficient from the tables. */
    @Benchmark
    public double spectral() {
        return sum(spectral);
    }

    /** A closed formula, for comparison. */
    @Benchmark
    public double codina() {
        return sum(codina);
    }

    private double sum(Tau tau) {
        boolean triangles = cells.endsWith("triangles");
        double[] d = data;
        double sum = 0;
        for (int i = 0; i < d.length; i += NUMBERS) {
            if (triangles) {
                cell.setTriangle(d[i], d[i + 1], d[i + 2], d[i + 3], d[i + 4], d[i + 5]);
            } else {
                cell.setQuadrilateral(d[i], d[i + 1], d[i + 2], d[i + 3], d[i + 6], d[i + 7], d[i + 4], d[i + 5]);
            }
            sum += tau.tau(cell.setVelocity(d[i + 8], d[i + 9]).setDiffusion(d[i + 10]));
        }
        return sum;
    }
}
