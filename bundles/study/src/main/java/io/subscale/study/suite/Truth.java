package io.subscale.study.suite;

import io.subscale.engine.plugin.Plugins;
import java.util.function.DoubleBinaryOperator;

/**
 * A reference solution, as a function of the parameters s and t.
 *
 * @param best the reference
 * @param rough one of half the resolution, whose distance from it stands for its error; the same if it is a formula
 */
record Truth(DoubleBinaryOperator best, DoubleBinaryOperator rough) {
    static Truth of(Benchmark benchmark, double peclet, int rows, Plugins plugins) {
        double diffusion = benchmark.diffusion(peclet, rows);
        if (benchmark.source(peclet) == Benchmark.Source.GRADED) {
            return new GradedSolution(benchmark, diffusion, 1 / (2 * rows * peclet), plugins).truth();
        }
        Shape shape = benchmark.shape();
        DoubleBinaryOperator solution = benchmark.data(diffusion).solution();
        DoubleBinaryOperator formula = (s, t) ->
                solution.applyAsDouble(shape.x().applyAsDouble(s, t), shape.y().applyAsDouble(s, t));
        return new Truth(formula, formula);
    }
}
