package io.subscale.testkit;

import io.subscale.api.Options;
import io.subscale.api.Progress;
import io.subscale.api.limiter.DiscreteEquation;
import io.subscale.api.limiter.FactoredMatrix;
import io.subscale.api.limiter.LimiterContext;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * Flow along (2, 1) with little diffusion and the whole boundary fixed, on linear triangles, as the engine would hand it to
 * a limiter. Solved as it stands, it oscillates.
 */
final class SampleTransport implements LimiterContext, DiscreteEquation {
    private static final double DIFFUSION = 1e-4;

    /** The stabilization, about half of what the sample meshes need. */
    private static final double TAU = 0.01;

    private final Mesh mesh;
    private final Options options;
    private final SparsePattern pattern;
    private final int[] fixedNodes;
    private final double[] data;
    private final double[] matrix;
    private final double[] mass;
    private final double[] lumpedMass;

    /** The function {@code data} gives the boundary values. */
    SampleTransport(Mesh mesh, Options options, DoubleBinaryOperator data) {
        this.mesh = mesh;
        this.options = options;
        pattern = patternOf(mesh);
        fixedNodes =
                SampleMeshes.ends(mesh, mesh.boundary()).distinct().sorted().toArray();
        this.data = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(v -> data.applyAsDouble(mesh.x(v), mesh.y(v)))
                .toArray();
        matrix = new double[pattern.entries()];
        mass = new double[pattern.entries()];
        lumpedMass = new double[pattern.size()];
        IntStream.range(0, mesh.cellCount()).forEach(this::assemble);
    }

    private static SparsePattern patternOf(Mesh mesh) {
        TreeSet<Long> pairs = new TreeSet<>();
        long size = mesh.vertexCount();
        for (int at = 0; at < 9 * mesh.cellCount(); at++) {
            pairs.add(size * mesh.corner(at / 9, at / 3 % 3) + mesh.corner(at / 9, at % 3));
        }
        return new SparsePattern(
                IntStream.rangeClosed(0, mesh.vertexCount())
                        .map(row -> pairs.headSet(size * row).size())
                        .toArray(),
                pairs.stream().mapToInt(pair -> (int) (pair % size)).toArray(),
                IntStream.range(0, mesh.vertexCount()).mapToDouble(mesh::x).toArray(),
                IntStream.range(0, mesh.vertexCount()).mapToDouble(mesh::y).toArray());
    }

    private void assemble(int cell) {
        double area = mesh.area(cell);
        double[] dx = new double[3];
        double[] dy = new double[3];
        for (int i = 0; i < 3; i++) {
            dx[i] = (mesh.y(mesh.corner(cell, (i + 1) % 3)) - mesh.y(mesh.corner(cell, (i + 2) % 3))) / (2 * area);
            dy[i] = (mesh.x(mesh.corner(cell, (i + 2) % 3)) - mesh.x(mesh.corner(cell, (i + 1) % 3))) / (2 * area);
        }
        for (int i = 0; i < 3; i++) {
            double upwind = TAU * (2 * dx[i] + dy[i]);
            lumpedMass[mesh.corner(cell, i)] += area / 3;
            for (int j = 0; j < 3; j++) {
                int entry = pattern.find(mesh.corner(cell, i), mesh.corner(cell, j));
                matrix[entry] +=
                        area * ((1.0 / 3 + upwind) * (2 * dx[j] + dy[j]) + DIFFUSION * (dx[i] * dx[j] + dy[i] * dy[j]));
                mass[entry] += area * ((i == j ? 2 : 1) / 12.0 + upwind / 3);
            }
        }
    }

    /** The function that gives the boundary values, at every node. */
    double[] data() {
        return data.clone();
    }

    @Override
    public FactoredMatrix factor(double[] values) {
        return new FactoredMatrix() {
            @Override
            public double[] solve(double[] rhs, double[] fixedValues) {
                double[][] rows = new double[rhs.length][rhs.length + 1];
                for (int row = 0; row < rhs.length; row++) {
                    int index = Arrays.binarySearch(fixedNodes, row);
                    for (int entry = pattern.rowStart()[row];
                            entry < pattern.rowStart()[row + 1] && index < 0;
                            entry++) {
                        rows[row][pattern.columns()[entry]] = values[entry];
                    }
                    rows[row][row] = index < 0 ? rows[row][row] : 1;
                    rows[row][rhs.length] = index < 0 ? rhs[row] : fixedValues[index];
                }
                return DenseSystem.solve(rows);
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public Progress progress() {
        return Progress.silent();
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public SparsePattern pattern() {
        return pattern;
    }

    @Override
    public int[] fixedNodes() {
        return fixedNodes;
    }

    @Override
    public double[] matrix() {
        return matrix;
    }

    @Override
    public double[] mass() {
        return mass;
    }

    @Override
    public double[] lumpedMass() {
        return lumpedMass;
    }

    @Override
    public double[] load() {
        return new double[pattern.size()];
    }

    @Override
    public double[] sourceFluxes() {
        return new double[0];
    }

    @Override
    public double[] decayFluxes() {
        return new double[0];
    }

    @Override
    public double[] fixedValues() {
        return Arrays.stream(fixedNodes).mapToDouble(node -> data[node]).toArray();
    }
}
