package io.subscale.engine.assembly;

import io.subscale.engine.space.Interpolant;
import io.subscale.engine.space.Layout;
import io.subscale.engine.space.Space;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Enforces continuity: finds the potential p for which {@code q = s (a - grad(p))} satisfies, for every shape function v,
 * {@code (ds/dt, v) - (q, grad(v)) + <q.n, v> = 0} under the quadrature of the transport equation. Constants and amounts
 * are then both kept.
 */
public final class FlowMender {
    /** Solves systems on the layout's pattern with no fixed node. */
    @FunctionalInterface
    public interface Solver {
        /** Takes over the matrix. An empty one stands for the last. */
        double[] solve(double[] matrix, double[] rhs);
    }

    private final Layout layout;
    private final Space space;
    private final Walls walls;
    private final EdgePoints points;
    private final Solver solver;
    /** The capacity whose matrix the solver holds. */
    private @Nullable Capacity factored;

    FlowMender(Layout layout, Walls walls, EdgePoints points, Solver solver) {
        this.layout = layout;
        this.space = layout.space();
        this.walls = walls;
        this.points = points;
        this.solver = solver;
    }

    Medium mend(Equation given, Coefficient capacity, Rules rules, double time, BitSet openSoFar) {
        Medium raw = given.medium();
        WaterBudget budget = new WaterBudget(space, walls, points, given, capacity, time, openSoFar);
        Medium kept = new Medium(raw.before(), budget.after(), raw.timing(), raw.axisymmetric(), Optional.empty());
        Equation equation = given.in(kept);
        double[] outflow = budget.outflow();
        boolean known = !kept.moves() && kept.after().equals(factored);
        double[] matrix = new double[known ? 0 : layout.pattern().entries()];
        double[] rhs = new double[space.size()];
        Poisson poisson = new Poisson(layout, equation, rules, time);
        double squaredFlow = poisson.assemble(matrix, rhs);
        points.integrate(outflow, (node, part) -> rhs[node] -= part);
        walls.seams().foldVector(rhs);
        if (!known) {
            walls.seams().foldMatrix(layout.pattern(), matrix);
            pin(matrix, budget);
            factored = null;
        }
        double[] potential = solver.solve(matrix, rhs);
        factored = kept.moves() ? null : kept.after();
        walls.seams().spread(potential);
        Interpolant mended = new Interpolant(space, potential).withKeptSlopes();
        Mending mending = new Mending(
                mended,
                outflow,
                Spurs.mixingLengths(space.mesh(), kept),
                budget.open(),
                poisson.squaredChange(potential),
                squaredFlow,
                budget.givenWay());
        return new Medium(kept.before(), kept.after(), kept.timing(), kept.axisymmetric(), Optional.of(mending));
    }

    /** Each body's equations sum to zero, so a spring at one node sets its level and carries nothing. */
    private void pin(double[] matrix, WaterBudget budget) {
        for (int node = 0; node < space.size(); node++) {
            int diagonal = layout.pattern().find(node, node);
            matrix[diagonal] = matrix[diagonal] == 0 ? 1 : matrix[diagonal] * (budget.leads(node) ? 2 : 1);
        }
    }
}
