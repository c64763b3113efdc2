package io.subscale.engine.run;

import io.subscale.api.limiter.LimitedSolution;
import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.work.Lazy;
import java.util.Arrays;

/**
 * Holds what each inlet with a fixed value has let in at the amount of the run with no limiter. A flux between a fixed node and
 * a free one that a limiter refuses is not moved but lost. It cannot always be granted: a value that has just risen fills its
 * node before the flow has brought that much. So the difference is owed, and the inlet's {@link Hinterland} takes or gives it
 * as soon as there is room.
 */
final class Arrears {
    /** A fixed node is part of an inlet if what enters is this share of the flow past it, and of its diffusion inwards. */
    private static final double ENTERING = 0.05;

    /**
     * A step, as far as the account needs it.
     *
     * @param begun the limited solution at its start
     * @param limited that at its end, into which the payments go
     * @param linear the solution with no limiter at its end
     * @param volumes what each node holds of a unit value
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
    record Outcome(
            Terms terms, double length, double[] begun, LimitedSolution limited, double[] linear, double[] volumes) {}

    private final SparsePattern pattern;
    private final Walls walls;
    private final int[] fixedNodes;
    private final Lazy<Hinterland> hinterland;

    Arrears(SparsePattern pattern, Walls walls) {
        this.walls = walls;
        this.pattern = pattern;
        fixedNodes = walls.fixedNodes();
        hinterland = new Lazy<>(() -> new Hinterland(pattern, fixedNodes));
    }

    /**
     * Pays what it can, and returns what each fixed node is still owed.
     *
     * @param owed the same before the step
     * @param lacking how much less each has let in during the step than with no limiter
     */
    double[] settle(double[] owed, double[] lacking, Outcome step) {
        double[] inflow = inflow(step.terms);
        double[] left = owed.clone();
        for (int first = 0; first < inflow.length; first++) {
            if (inflow[first] > 0) {
                int[] inlet = inlet(first, inflow);
                double due = 0;
                double entered = 0;
                for (int index : inlet) {
                    due += owed[index] + lacking[index];
                    entered += inflow[index] * step.length;
                }
                Hinterland.Payment payment = hinterland.get().pay(due, inlet, entered, step);
                for (int index : inlet) {
                    double share = inflow[index] * step.length / entered;
                    step.limited.reactions()[index] += share * payment.paid() / step.length;
                    left[index] = share * payment.left();
                    inflow[index] = 0;
                }
            }
        }
        return left;
    }

    /** The flow that enters at each fixed node of an inlet, and 0 at the others. */
    private double[] inflow(Terms terms) {
        double[] inflow = new double[fixedNodes.length];
        terms.edges().addOutflow((node, part) -> {
            int index = walls.fixedIndex(node);
            if (index >= 0 && !terms.idle().contains(node)) {
                inflow[index] -= part;
            }
        });
        for (int edge = 0; edge < walls.edgeCount(); edge++) {
            for (int end = 0; end < 2 && walls.isFixedEdge(edge) && !walls.onBoundary(edge); end++) {
                int node = terms.edges().points().node(edge, end);
                inflow[walls.fixedIndex(node)] = terms.idle().contains(node) ? 0 : passedOn(node, terms);
            }
        }
        for (int index = 0; index < inflow.length; index++) {
            boolean enters = inflow[index] > 0 && inflow[index] > ENTERING * exchange(fixedNodes[index], terms);
            inflow[index] = enters ? inflow[index] : 0;
        }
        return inflow;
    }

    /** The flow from a node to its free neighbours. That makes an inner line with a value an inlet too. */
    private double passedOn(int node, Terms terms) {
        double[] matrix = terms.operator().matrix;
        double flow = 0;
        for (int entry = pattern.rowStart()[node]; entry < pattern.rowStart()[node + 1]; entry++) {
            int other = pattern.columns()[entry];
            flow += walls.isFixed(other) ? 0 : Math.max(0, matrix[entry] - matrix[pattern.find(other, node)]);
        }
        return flow;
    }

    private double exchange(int node, Terms terms) {
        double[] matrix = terms.operator().matrix;
        double past = 0;
        double inwards = 0;
        for (int entry = pattern.rowStart()[node]; entry < pattern.rowStart()[node + 1]; entry++) {
            int other = pattern.columns()[entry];
            past += Math.abs(matrix[entry] - matrix[pattern.find(other, node)]);
            inwards -= walls.isFixed(other) ? 0 : matrix[entry];
        }
        return Math.max(past, inwards);
    }

    /** The positions among the fixed nodes of all that are joined to one, and through which flow enters. */
    private int[] inlet(int first, double[] inflow) {
        int[] members = new int[inflow.length];
        boolean[] taken = new boolean[inflow.length];
        members[0] = first;
        taken[first] = true;
        int count = 1;
        for (int head = 0; head < count; head++) {
            int node = fixedNodes[members[head]];
            for (int entry = pattern.rowStart()[node]; entry < pattern.rowStart()[node + 1]; entry++) {
                int index = walls.fixedIndex(pattern.columns()[entry]);
                if (index >= 0 && inflow[index] > 0 && !taken[index]) {
                    taken[index] = true;
                    members[count++] = index;
                }
            }
        }
        return Arrays.copyOf(members, count);
    }
}
