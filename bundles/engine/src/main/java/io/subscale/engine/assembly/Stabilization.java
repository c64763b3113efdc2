package io.subscale.engine.assembly;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.engine.space.Space;
import io.subscale.library.parallel.Parallel;
import java.util.Optional;

/** Tau and the Péclet number of every cell, at one time. */
public final class Stabilization {
    private final CellValues values;
    private final double[] tau;
    private final double[] peclet;
    private final Span pecletSpan;

    Stabilization(Space space, Walls walls, CellValues values, TauChoice choice) {
        this.values = values;
        tau = new double[space.mesh().cellCount()];
        peclet = new double[tau.length];
        Tau function = choice.prepare(Optional.of(new Surroundings(space, walls, values)));
        Span[] spans = new Span[Parallel.rangeCount(tau.length)];
        Parallel.ranges(
                tau.length,
                (from, to) -> spans[Parallel.rangeIndex(from)] = fill(function, choice.measure(), from, to));
        pecletSpan = Span.union(spans);
    }

    private Span fill(Tau function, Size measure, int from, int to) {
        MutableCell cell = new MutableCell().setSize(measure);
        for (int index = from; index < to; index++) {
            fill(function, index, cell);
        }
        return Span.of(peclet, from, to);
    }

    private void fill(Tau function, int index, MutableCell cell) {
        values.load(index, cell);
        peclet[index] = cell.peclet();
        tau[index] = function.tau(cell);
    }

    public CellValues values() {
        return values;
    }

    public double tau(int cell) {
        return tau[cell];
    }

    public double peclet(int cell) {
        return peclet[cell];
    }

    public Span pecletSpan() {
        return pecletSpan;
    }

    private record Surroundings(Space space, Walls walls, CellValues values) implements Domain {
        @Override
        public Mesh mesh() {
            return space.mesh();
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
