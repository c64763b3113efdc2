package io.subscale.engine.run;

import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Terms;
import io.subscale.library.parallel.Parallel;
import java.util.List;

/**
 * Crank-Nicolson hardly damps what diffusion would end within a step, but flips its sign. A limiter's corrections are rough and
 * set that off, as a shock in the data does.
 */
final class Ringing {
    /** A swing counts from this share of the solution's range. */
    private static final double SWING = 1e-3;

    /** Where diffusion renews a node less often in a step, a swing fades by itself. */
    private static final double STIFF = 4;

    private Ringing() {}

    /** Whether the last solutions, newest first, swing to and fro at some node where diffusion is fast. */
    static boolean isHeard(List<double[]> history, SparsePattern pattern, Terms terms, double length) {
        if (history.size() < 4) {
            return false;
        }
        double[] now = history.get(0);
        double[] last = history.get(1);
        double[] older = history.get(2);
        double[] oldest = history.get(3);
        double loudest = Span.of(Parallel.measure(now.length, (from, to) -> {
                    double most = 0;
                    for (int node = from; node < to; node++) {
                        double middle = last[node] - older[node];
                        double latest = now[node] - last[node];
                        if (latest * middle < 0 && middle * (older[node] - oldest[node]) < 0) {
                            double swing = Math.min(Math.abs(latest), Math.abs(middle));
                            most = swing > most && isStiff(node, pattern, terms, length) ? swing : most;
                        }
                    }
                    return most;
                }))
                .high();
        if (loudest <= 0) {
            return false;
        }
        Span range = Span.of(now);
        return loudest > SWING * (range.high() - range.low());
    }

    private static boolean isStiff(int node, SparsePattern pattern, Terms terms, double length) {
        double[] matrix = terms.operator().matrix;
        double rate = matrix[pattern.find(node, node)];
        double stiff = STIFF * terms.volumesAfter()[node] / length;
        // The stabilization's part of the diagonal is no more than the flow past the node.
        for (int entry = pattern.rowStart()[node]; entry < pattern.rowStart()[node + 1] && rate > stiff; entry++) {
            rate -= Math.abs(matrix[entry] - matrix[pattern.find(pattern.columns()[entry], node)]);
        }
        return rate > stiff;
    }
}
