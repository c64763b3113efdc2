package io.subscale.engine.assembly;

import io.subscale.api.Progress;
import io.subscale.api.stabilization.Projection;
import io.subscale.engine.assembly.Kernel.Scope;
import io.subscale.engine.space.Layout;
import io.subscale.engine.space.Tabulation;
import io.subscale.library.parallel.Parallel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Assembles Galerkin's form and the stabilizations over the cells, as often as a run needs. From the second pass on it keeps
 * the cells' geometry, their places in the matrix and the steady parts of the coefficients, as far as its {@link Allowance} goes.
 */
final class Assembler {
    final Allowance allowance = new Allowance();
    final Spares spares = new Spares();

    private final Layout layout;
    private final Stabilizers stabilizers;
    private final boolean limited;
    private final Progress progress;
    private final List<StripAssembler> strips = new ArrayList<>();
    private List<double[]> projections = List.of();

    Assembler(Layout layout, Stabilizers stabilizers, boolean limited, Progress progress) {
        this.layout = layout;
        this.stabilizers = stabilizers;
        this.limited = limited;
        this.progress = progress;
    }

    /** The terms; those that depend on the solution take it as zero. */
    VolumeTerms assemble(Equation equation, Rules rules, Stabilization taus, Scope scope, double time) {
        return assemble(new Pass(equation, taus, scope, time, Iterate.ZERO), rules);
    }

    /** The terms about an iterate u with the time derivative {@code rate}, which is empty in a steady problem. */
    VolumeTerms about(Equation equation, Rules rules, Stabilization taus, double time, double[] u, double[] rate) {
        Pass projecting = new Pass(equation, taus, Scope.PROJECTION, time, new Iterate(u, rate, List.of()));
        List<double[]> projected = new ArrayList<>();
        for (Stabilizer stabilizer : stabilizers.all()) {
            for (Projection projection : stabilizer.projections()) {
                VolumeTerms normal = new VolumeTerms(layout, projecting, false, false, spares);
                cells(projecting, rules, List.of(stabilizer.projecting(projection)), normal);
                double[] guess = projections.isEmpty() ? new double[u.length] : projections.get(projected.size());
                projected.add(MassSolver.solve(layout.pattern(), normal.matrix, normal.load, guess));
            }
        }
        projections = projected;
        Scope scope = rate.length == 0 ? Scope.STEADY : Scope.UNSTEADY;
        return assemble(new Pass(equation, taus, scope, time, new Iterate(u, rate, projected)), rules);
    }

    private VolumeTerms assemble(Pass pass, Rules rules) {
        VolumeTerms all = new VolumeTerms(layout, pass, limited, !stabilizers.conserve(), spares);
        Span span = cells(pass, rules, stabilizers.all(), all);
        all.span = span.union(pass.equation().drivenAtNodes(layout.space(), pass.time()));
        if (stabilizers.coupleNeighbours()) {
            all.sourced = true;
            EdgeShapes shapes = new EdgeShapes(layout.space().elements());
            Parallel.parts(
                    strips.size(), strip -> new InnerEdges(layout, shapes, pass, strip, all).add(stabilizers.all()));
        }
        return all;
    }

    private Span cells(Pass pass, Rules rules, List<Stabilizer> users, VolumeTerms all) {
        while (strips.size() < layout.strips().count()) {
            strips.add(new StripAssembler(layout, strips.size(), allowance));
        }
        int width = StripAssembler.width(layout.space());
        Map<Thread, Map<Tabulation, BlockAssembler>> workers = new ConcurrentHashMap<>();
        Span[] spans = new Span[strips.size()];
        AtomicInteger done = new AtomicInteger();
        Parallel.parts(strips.size(), strip -> {
            Map<Tabulation, BlockAssembler> own =
                    workers.computeIfAbsent(Thread.currentThread(), thread -> new HashMap<>());
            spans[strip] = strips.get(strip)
                    .assemble(
                            rules,
                            table -> own.computeIfAbsent(
                                    table, absent -> new BlockAssembler(pass, stabilizers, users, table, width, all)));
            if (!stabilizers.iterate()) {
                progress.report("assembling", (double) done.incrementAndGet() / strips.size());
            }
        });
        allowance.passes++;
        return Span.union(spans);
    }
}
