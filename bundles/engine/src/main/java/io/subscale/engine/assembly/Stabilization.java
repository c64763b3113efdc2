package io.subscale.engine.assembly;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Problem;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Lazy;
import io.subscale.library.parallel.Parallel;
import java.util.BitSet;
import java.util.Optional;

/** Tau and the Péclet number of every cell, at one time. */
public final class Stabilization {
    private final CellValues values;
    private final double[] tau;

    /** Only pictures and result files want it, so other runs and steps do not pay for it. */
    private final Lazy<double[]> peclet;

    private final Lazy<Span> pecletSpan;
    private final Mesh mesh;
    private final Size measure;
    private final Lazy<BitSet> besideLayers;

    Stabilization(Problem problem, Space space, Walls walls, CellValues values, TauChoice choice) {
        this.values = values;
        mesh = space.mesh();
        measure = choice.measure();
        besideLayers = new Lazy<>(() -> findOutflowLayers(walls));
        tau = new double[space.mesh().cellCount()];
        Tau function = choice.prepare(Optional.of(new Surroundings(problem, space, walls, values)));
        Span[] spans = new Span[Parallel.rangeCount(tau.length)];
        Parallel.ranges(tau.length, (from, to) -> spans[Parallel.rangeIndex(from)] = fill(function, from, to));
        peclet = new Lazy<>(this::peclets);
        pecletSpan = new Lazy<>(() -> values.isSteady() ? Span.union(spans) : Span.of(peclet.get()));
    }

    /** Finds the taus of some cells. Every steady run reports the span of their Péclet numbers, which is then returned. */
    private Span fill(Tau function, int from, int to) {
        MutableCell cell = new MutableCell();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int index = from; index < to; index++) {
            tau[index] = function.tau(load(index, cell));
            double number = values.isSteady() ? cell.peclet() : Double.NaN;
            low = number < low ? number : low;
            high = number > high ? number : high;
        }
        return new Span(low, high);
    }

    /** Between those of other times, to be reported. */
    Stabilization(Blend<Stabilization> blend, Equation equation, double time) {
        values = new CellValues(blend.map(Stabilization::values), equation, time);
        mesh = blend.first().mesh;
        measure = blend.first().measure;
        besideLayers = blend.first().besideLayers;
        tau = blend.notNegative(key -> key.tau);
        peclet = new Lazy<>(this::peclets);
        pecletSpan = new Lazy<>(() -> Span.of(peclet.get()));
    }

    private double[] peclets() {
        double[] found = new double[tau.length];
        Parallel.ranges(tau.length, (from, to) -> {
            MutableCell cell = new MutableCell();
            for (int index = from; index < to; index++) {
                found[index] = load(index, cell).peclet();
            }
        });
        return found;
    }

    /** The vertices of fixed walls through which the flow leaves in a layer thinner than the cells. */
    private BitSet findOutflowLayers(Walls walls) {
        BitSet vertices = new BitSet();
        MutableCell view = new MutableCell();
        for (int edge = 0; edge < walls.edgeCount(); edge++) {
            int cell = walls.cell(edge);
            int a = mesh.corner(cell, walls.side(edge));
            int b = mesh.sideEnd(cell, walls.side(edge));
            // As long as the edge; the lengths cancel, but for the cell's height.
            double nx = mesh.y(b) - mesh.y(a);
            double ny = mesh.x(a) - mesh.x(b);
            load(cell, view);
            double across =
                    nx * nx * view.diffusionXX() + 2 * nx * ny * view.diffusionXY() + ny * ny * view.diffusionYY();
            if (walls.isFixedEdge(edge) && (nx * view.velocityX() + ny * view.velocityY()) * mesh.area(cell) > across) {
                vertices.set(a);
                vertices.set(b);
            }
        }
        return vertices;
    }

    /** Lowers a cell's tau to a limit, unless it has an outflow layer to hold in check; returns the tau in force. */
    double lower(int cell, double limit) {
        BitSet spared = besideLayers.get();
        for (int k = 0; k < mesh.cornerCount(cell); k++) {
            if (spared.get(mesh.corner(cell, k))) {
                return tau[cell];
            }
        }
        // Two strips may do this at once, with the same value.
        tau[cell] = limit;
        return limit;
    }

    /** Writes the taus of the first so many cells of a list. */
    void gather(int[] cells, int count, double[] into) {
        for (int c = 0; c < count; c++) {
            into[c] = tau[cells[c]];
        }
    }

    /** Fills in a cell as the tau provider saw it. */
    MutableCell load(int cell, MutableCell into) {
        values.load(cell, into);
        return into.setSize(measure);
    }

    public CellValues values() {
        return values;
    }

    public double tau(int cell) {
        return tau[cell];
    }

    public double peclet(int cell) {
        return peclet.get()[cell];
    }

    public Span pecletSpan() {
        return pecletSpan.get();
    }

    private record Surroundings(Problem stated, Space space, Walls walls, CellValues values) implements Domain {
        @Override
        public Mesh mesh() {
            return space.mesh();
        }

        @Override
        public Optional<Problem> problem() {
            return Optional.of(stated);
        }

        @Override
        public int degree(int cell) {
            return space.basis(cell).degree();
        }

        @Override
        public boolean isFixed(int vertex) {
            return walls.isFixed(vertex);
        }

        @Override
        public Optional<Condition> condition(int cell, int side) {
            int edge = walls.edge(cell, side);
            return edge < 0 ? Optional.empty() : walls.condition(edge);
        }

        @Override
        public void load(int cell, MutableCell into) {
            values.load(cell, into);
        }

        @Override
        public void load(int cell, double x, double y, MutableCell into) {
            values.load(cell, x, y, into);
        }
    }
}
