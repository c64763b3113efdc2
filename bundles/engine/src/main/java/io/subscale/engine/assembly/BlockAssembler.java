package io.subscale.engine.assembly;

import io.subscale.engine.space.Tabulation;
import java.util.Arrays;
import java.util.List;

/** Integrates blocks of cells of one shape in one pass, and adds them to the global terms. It belongs to one thread. */
final class BlockAssembler {
    private final Pass pass;
    private final List<Stabilizer> stabilizers;
    private final VolumeTerms all;
    private final BlockSamples samples;
    private final Layer layer;
    private final Kernel kernel;
    private final CellTerms terms;

    /** The stabilizations' terms. They are kept apart from Galerkin's only if a limiter or the balance must know them. */
    private final CellTerms added;

    private final boolean apart;
    private final double[][] sums;
    private final double[] scratch;

    /** {@code users} are the run's stabilizations, or the stand-in for one of their projections. */
    BlockAssembler(Pass pass, Stabilizers run, List<Stabilizer> users, Tabulation table, int width, VolumeTerms all) {
        this.pass = pass;
        stabilizers = users;
        this.all = all;
        samples = new BlockSamples(pass.equation(), table, width);
        layer = new Layer(pass, table.nodes, table.degree, width);
        kernel = table.linear && run.conserve() && !run.project()
                ? new LinearKernel(table, layer, width)
                : new GeneralKernel(table, layer, width, run.project());
        terms = new CellTerms(table.nodes, width);
        apart = all.sourceFluxes.length + all.decayFluxes.length + all.leak.load.length > 0;
        added = apart ? new CellTerms(table.nodes, width) : terms;
        sums = new double[table.nodes][width];
        scratch = new double[width];
    }

    /** Returns the values towards which source and reaction drive the solution in the block. */
    Span add(Block block, Scatter scatter, List<SampleMemory> memories) {
        Span span = samples.evaluate(block, memories, pass.time());
        if (apart) {
            added.clear(pass);
        }
        layer.begin(block, added);
        kernel.integrate(pass, block, samples, terms, this::stabilize);
        if (apart) {
            addStabilizationsShares(block.count, scatter);
            terms.add(block.count, added, pass);
        }
        if (pass.hasSource() || layer.hasAddedLoad()) {
            scatter.addVector(terms.load, all.load);
            all.sourced = true;
        }
        scatter.addMatrix(terms.matrix, all.matrix);
        scatter.addMatrix(terms.mass, all.mass);
        scatter.addVector(terms.volume, all.volume);
        scatter.addVector(terms.advection, all.advection);
        scatter.addVector(terms.decay, all.decay);
        return span;
    }

    private void stabilize() {
        for (int i = 0; i < stabilizers.size(); i++) {
            layer.offer(stabilizers.get(i));
        }
        layer.finish();
    }

    private void addStabilizationsShares(int count, Scatter scatter) {
        if (all.limited && all.leak.load.length > 0) {
            added.centre(count, scratch, pass);
        }
        scatter.addFluxes(added.load, scratch, all.sourceFluxes);
        if (all.decayFluxes.length > 0) {
            scatter.addFluxes(sum(count, added.matrix, true), scratch, all.decayFluxes);
        }
        if (all.leak.byValue.length > 0) {
            scatter.addVector(sum(count, added.matrix, false), all.leak.byValue);
        }
        if (all.leak.byRate.length > 0) {
            scatter.addVector(sum(count, added.mass, false), all.leak.byRate);
        }
        scatter.addVector(added.load, all.leak.load);
    }

    /** The sums of the rows, or else of the columns, of the cells' matrices. */
    private double[][] sum(int count, double[][][] matrices, boolean ofRows) {
        for (int i = 0; i < sums.length; i++) {
            Arrays.fill(sums[i], 0);
            for (int j = 0; j < sums.length; j++) {
                Lanes.addScaled(count, sums[i], 1, ofRows ? matrices[i][j] : matrices[j][i]);
            }
        }
        return sums;
    }
}
