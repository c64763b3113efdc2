package io.subscale.engine;

import io.subscale.api.limiter.DiscreteEquation;
import io.subscale.api.limiter.FactoredMatrix;
import io.subscale.api.limiter.LimitedScheme;
import io.subscale.api.limiter.LimitedSolution;
import io.subscale.api.limiter.Limiter;
import io.subscale.api.limiter.LimiterContext;
import io.subscale.api.solver.SparsePattern;

/** Plain upwinding of a steady Galerkin matrix: the least symmetric diffusion that leaves no positive coupling. */
final class Upwinding implements Limiter {
    @Override
    public String name() {
        return "upwind";
    }

    @Override
    public String description() {
        return "First-order upwinding";
    }

    @Override
    public LimitedScheme prepare(LimiterContext context) {
        return new LimitedScheme() {
            @Override
            public LimitedSolution steady(DiscreteEquation equation) {
                try (FactoredMatrix factors = context.factor(upwinded(context.pattern(), equation.matrix()))) {
                    double[] u = factors.solve(equation.load(), equation.fixedValues());
                    return new LimitedSolution(u, u, new double[context.fixedNodes().length]);
                }
            }

            @Override
            public LimitedSolution advance(DiscreteEquation equation, double[] u, double timeStep, double theta) {
                throw new UnsupportedOperationException("steady problems only");
            }
        };
    }

    private static double[] upwinded(SparsePattern pattern, double[] galerkin) {
        double[] matrix = galerkin.clone();
        for (int row = 0; row < pattern.size(); row++) {
            for (int entry = pattern.rowStart()[row]; entry < pattern.rowStart()[row + 1]; entry++) {
                double mirror = galerkin[pattern.find(pattern.columns()[entry], row)];
                double diffusion = Math.max(0, Math.max(galerkin[entry], mirror));
                matrix[entry] -= diffusion;
                matrix[pattern.find(row, row)] += diffusion;
            }
        }
        return matrix;
    }
}
