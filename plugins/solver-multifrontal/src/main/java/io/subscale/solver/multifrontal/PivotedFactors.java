package io.subscale.solver.multifrontal;

import io.subscale.api.ComputationException;
import io.subscale.api.Progress;
import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;

/** The sure factorization: double precision and delayed pivots. It succeeds on any matrix that is not singular. */
final class PivotedFactors implements Factors {
    private final AssemblyTree tree;
    private final ScaledMatrix matrix;
    private final double[] noise;

    /** By front: its unknowns before any delay; the eliminated front until its parent takes it; its factors. */
    private final int[][] unknowns;

    private final PivotedFront[] waiting;
    private final PivotedBlock[] blocks;

    /** @throws ComputationException if the matrix is singular */
    PivotedFactors(AssemblyTree tree, ScaledMatrix matrix, Progress progress) {
        this.tree = tree;
        this.matrix = matrix;
        this.noise = columnNoise(matrix);
        Schedule schedule = tree.schedule;
        unknowns = new int[schedule.frontCount()][];
        waiting = new PivotedFront[unknowns.length];
        blocks = new PivotedBlock[unknowns.length];
        listUnknowns(schedule.root(), new int[0]);
        FactorProgress reporter = new FactorProgress(schedule, progress, "factorizing in double precision");
        schedule.upward(task -> {
            for (Front front : task.fronts) {
                factor(front);
            }
            reporter.finished(task);
        });
        PivotedFront root = take(schedule.root());
        if (root.delayed() > 0) {
            throw matrix.singularAt(root.columns[root.pivots()]);
        }
    }

    @Override
    public String kernels() {
        return "plain Java";
    }

    @Override
    public void solve(double[] vector, double norm) {
        double[] b = vector.clone();
        for (PivotedBlock block : blocks) {
            block.forward(b);
        }
        for (int front = blocks.length - 1; front >= 0; front--) {
            blocks[front].backward(b, vector);
        }
    }

    /** The rounding errors that reach the last pivots grow about as a random walk over all the unknowns. */
    private static double[] columnNoise(ScaledMatrix matrix) {
        SparsePattern pattern = matrix.pattern;
        double relative = 8 * Math.ulp(1.0) * Math.sqrt(pattern.size());
        double[] noise = new double[pattern.size()];
        for (int row = 0; row < noise.length; row++) {
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                int column = pattern.columns()[entry];
                noise[column] = Math.max(noise[column], relative * Math.abs(matrix.entry(row, entry)));
            }
        }
        return noise;
    }

    private void listUnknowns(Front front, int[] ofParent) {
        int[] own = new int[front.size];
        System.arraycopy(tree.order, front.firstPivot, own, 0, front.pivots());
        for (int i = 0; i < front.inParent.length; i++) {
            own[front.pivots() + i] = ofParent[front.inParent[i]];
        }
        unknowns[front.index] = own;
        if (front.left != null && front.right != null) {
            listUnknowns(front.left, own);
            listUnknowns(front.right, own);
        }
    }

    /** The children's delayed rows and columns go before the front's own. */
    private void factor(Front front) {
        int delayed = front.left == null || front.right == null
                ? 0
                : waiting[front.left.index].delayed() + waiting[front.right.index].delayed();
        int[] rows = new int[delayed + front.size];
        System.arraycopy(unknowns[front.index], 0, rows, delayed, front.size);
        unknowns[front.index] = null;
        PivotedFront dense = new PivotedFront(rows, rows.clone(), delayed + front.pivots());
        placeEntries(front, dense.entries, delayed);
        if (front.left != null && front.right != null) {
            PivotedFront left = take(front.left);
            addChild(left, front.left.inParent, dense, 0, delayed);
            addChild(take(front.right), front.right.inParent, dense, left.delayed(), delayed);
        }
        dense.eliminate(noise);
        blocks[front.index] = new PivotedBlock(dense);
        Arrays.fill(dense.entries, 0, dense.pivots(), null);
        waiting[front.index] = dense;
    }

    private PivotedFront take(Front front) {
        PivotedFront taken = waiting[front.index];
        waiting[front.index] = null;
        return taken;
    }

    private void placeEntries(Front front, double[][] entries, int offset) {
        SparsePattern pattern = tree.pattern;
        for (int pivot = 0; pivot < front.pivots(); pivot++) {
            int row = tree.order[front.firstPivot + pivot];
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                int column = tree.columnInFront[entry] - 1;
                if (column >= 0) {
                    entries[offset + column][offset + pivot] = matrix.entry(row, entry);
                }
                if (column >= front.pivots()) {
                    entries[offset + pivot][offset + column] = matrix.at(pattern.columns()[entry], row);
                }
            }
        }
    }

    private static void addChild(
            PivotedFront child, char[] inParent, PivotedFront parent, int firstDelayed, int offset) {
        int pivots = child.pivots();
        int delayed = child.delayed();
        System.arraycopy(child.rows, pivots, parent.rows, firstDelayed, delayed);
        System.arraycopy(child.columns, pivots, parent.columns, firstDelayed, delayed);
        int[] indices = new int[delayed + inParent.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = i < delayed ? firstDelayed + i : offset + inParent[i - delayed];
        }
        for (int j = 0; j < indices.length; j++) {
            double[] source = child.entries[pivots + j];
            double[] target = parent.entries[indices[j]];
            for (int i = 0; i < indices.length; i++) {
                target[indices[i]] += source[pivots + i];
            }
        }
    }
}
