package io.subscale.engine.assembly;

import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Layout;
import io.subscale.engine.space.Space;
import io.subscale.engine.space.Strips;
import io.subscale.engine.space.Tabulation;

/** Assembles the rows of one strip of nodes, a block of cells at a time. */
final class StripAssembler {
    private static final int COUNTED = 4;
    private static final int LONG_ROW = 32;

    private final Space space;
    private final SparsePattern pattern;
    private final Strips strips;
    private final Equation equation;
    private final Rules rules;
    private final Stabilization stabilization;
    private final Kernel.Scope scope;
    private final VolumeTerms all;

    private final Kernel triangleKernel;
    private final Kernel quadrilateralKernel;
    private final Samples samples;
    private final CellMap map;
    private final CellTerms local;
    private final int[] nodes;
    private final int[] entries;

    StripAssembler(
            Layout layout,
            Equation equation,
            Rules rules,
            Stabilization stabilization,
            Kernel.Scope scope,
            VolumeTerms all) {
        space = layout.space();
        pattern = layout.pattern();
        strips = layout.strips();
        this.equation = equation;
        this.rules = rules;
        this.stabilization = stabilization;
        this.scope = scope;
        this.all = all;
        triangleKernel = kernel(rules.triangle());
        quadrilateralKernel = kernel(rules.quadrilateral());
        samples = new Samples(equation, Math.max(Coefficient.BLOCK, rules.mostPoints()));
        map = new CellMap(space.mesh());
        nodes = new int[Math.max(COUNTED, space.elements().mostNodes())];
        entries = new int[nodes.length];
        local = new CellTerms(space.elements().mostNodes());
    }

    private Kernel kernel(Tabulation table) {
        return table.linear && (scope == Kernel.Scope.LOAD || equation.diffusionIsConstant())
                ? new LinearKernel(table, scope, !equation.reaction().isZero())
                : new GeneralKernel(table, scope, equation.isotropic() && equation.diffusionIsConstant());
    }

    /** Returns the values towards which source and reaction drive the solution in this strip. */
    Span assemble(int strip, double time) {
        int[] cells = strips.cells(strip);
        int blockCells = samples.source.length / rules.mostPoints();
        boolean uniform = equation.source().isConstant() && equation.reaction().isConstant();
        Span span = Span.EMPTY;
        for (int from = 0; from < cells.length; from += blockCells) {
            int to = Math.min(cells.length, from + blockCells);
            sample(cells, from, to, time);
            span = span.union(Span.drivenBy(samples.source, samples.reaction, uniform ? 1 : samples.points.count()));
            int first = 0;
            for (int i = from; i < to; i++) {
                first += add(cells[i], first, strip);
            }
        }
        return span;
    }

    private void sample(int[] cells, int from, int to, double time) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count = rules.place(space, cells[i], map, samples.points, count);
        }
        samples.points.use(count, time);
        if (scope == Kernel.Scope.LOAD && space.elements().degree() == 1) {
            samples.evaluateReaction();
        } else {
            samples.evaluateOperator();
        }
        samples.evaluateSource();
    }

    /** Adds a cell whose samples start at {@code first}, and returns how many it has. */
    private int add(int cell, int first, int strip) {
        boolean triangle = space.mesh().cornerCount(cell) == 3;
        Tabulation table = triangle ? rules.triangle() : rules.quadrilateral();
        local.tau = stabilization.tau(cell);
        local.velocityX = stabilization.values().velocityX(cell);
        local.velocityY = stabilization.values().velocityY(cell);
        (triangle ? triangleKernel : quadrilateralKernel).integrate(map.onto(cell), samples, first, local);
        for (int k = 0; k < table.nodes; k++) {
            nodes[k] = space.node(cell, k);
        }
        for (int i = 0; i < table.nodes; i++) {
            if (strips.owner(nodes[i]) == strip) {
                addRow(i, table.nodes);
            }
        }
        return table.points;
    }

    /** Writes shares that sum to zero over a cell as fluxes between its nodes. */
    private void addFluxes(int i, int n, double[] shares, double[] fluxes) {
        for (int j = 0; j < n; j++) {
            fluxes[pattern.find(nodes[i], nodes[j])] += (shares[i] - shares[j]) / n;
        }
    }

    private void addRow(int i, int n) {
        int row = nodes[i];
        all.load[row] += local.load[i];
        if (all.sourceFluxes.length > 0) {
            addFluxes(i, n, local.upwindLoad, all.sourceFluxes);
        }
        if (all.decayFluxes.length > 0) {
            addFluxes(i, n, local.upwindDecay, all.decayFluxes);
        }
        if (scope == Kernel.Scope.LOAD) {
            return;
        }
        all.volume[row] += local.volume[i];
        all.advection[row] += local.advection[i];
        if (all.decay.length > 0) {
            all.decay[row] += local.decay[i];
        }
        findEntries(row, n);
        for (int j = 0; j < n; j++) {
            all.matrix[entries[j]] += local.matrix[i * n + j];
        }
        for (int j = 0; j < n && scope == Kernel.Scope.UNSTEADY; j++) {
            all.mass[entries[j]] += local.mass[i * n + j];
        }
    }

    /**
     * Finds where a row has the columns of the cell's nodes. In a short row, counting the smaller columns for four nodes at
     * once is several times faster than searching, whose branches cannot be predicted.
     */
    private void findEntries(int row, int n) {
        int start = pattern.rowStart()[row];
        int end = pattern.rowStart()[row + 1];
        if (n > COUNTED || end - start > LONG_ROW) {
            for (int j = 0; j < n; j++) {
                entries[j] = pattern.find(row, nodes[j]);
            }
            return;
        }
        int[] columns = pattern.columns();
        int first = start;
        int second = start;
        int third = start;
        int fourth = start;
        for (int entry = start; entry < end; entry++) {
            int column = columns[entry];
            first += (column - nodes[0]) >>> 31;
            second += (column - nodes[1]) >>> 31;
            third += (column - nodes[2]) >>> 31;
            fourth += (column - nodes[3]) >>> 31;
        }
        entries[0] = first;
        entries[1] = second;
        entries[2] = third;
        entries[3] = fourth;
    }
}
