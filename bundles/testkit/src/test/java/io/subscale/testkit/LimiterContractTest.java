package io.subscale.testkit;

import io.subscale.api.limiter.DiscreteEquation;
import io.subscale.api.limiter.LimitedScheme;
import io.subscale.api.limiter.LimitedSolution;
import io.subscale.api.limiter.Limiter;
import io.subscale.api.limiter.LimiterContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

final class LimiterContractTest extends Faults<Limiter> {
    /** Solves the steady equation as it stands, and then changes each value. */
    private record Afterthought(DoubleUnaryOperator change) implements Limiter, Named {
        @Override
        public LimitedScheme prepare(LimiterContext context) {
            return new LimitedScheme() {
                @Override
                public LimitedSolution steady(DiscreteEquation equation) {
                    double[] u =
                            context.factor(equation.matrix().clone()).solve(equation.load(), equation.fixedValues());
                    double[] changed = Arrays.stream(u).map(change).toArray();
                    double[] reactions = Arrays.stream(context.fixedNodes())
                            .mapToDouble(node -> context.pattern().rowTimes(node, equation.matrix(), changed))
                            .toArray();
                    return new LimitedSolution(changed, changed, reactions);
                }

                @Override
                public LimitedSolution advance(DiscreteEquation equation, double[] u, double timeStep, double theta) {
                    return steady(equation);
                }
            };
        }
    }

    @Override
    PluginContract<Limiter> contract(Limiter plugin) {
        return new LimiterContract() {
            @Override
            protected Limiter plugin() {
                return plugin;
            }
        };
    }

    /** The built-in limiter is the sound one: its own test runs the contract. */
    @Override
    List<Limiter> sound() {
        return List.of();
    }

    @Override
    List<Fault<Limiter>> faults() {
        Limiter clipping = new Afterthought(u -> Math.max(0, Math.min(1, u)));
        return List.of(
                fault("keepsASteadyFrontWithinBoundsAndConservesMass", "between 0 and 1", new Afterthought(u -> u)),
                fault("keepsASteadyFrontWithinBoundsAndConservesMass", "do not clip", clipping),
                fault("keepsAMovingFrontWithinBoundsAndConservesMassAtAnyStep", "do not clip", clipping),
                fault("leavesALinearSolutionAlone", "loses its order", clipping));
    }
}
