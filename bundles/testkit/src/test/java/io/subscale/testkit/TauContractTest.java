package io.subscale.testkit;

import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauContext;
import io.subscale.api.tau.TauProvider;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

final class TauContractTest extends Faults<TauProvider> {
    private interface Formula extends TauProvider, Named {}

    private record Prepared(Function<TauContext, Tau> preparation) implements Formula {
        @Override
        public double tau(Cell cell) {
            return harmonic(cell);
        }

        @Override
        public Tau prepare(TauContext context) {
            return preparation.apply(context);
        }
    }

    @Override
    PluginContract<TauProvider> contract(TauProvider plugin) {
        return new TauContract() {
            @Override
            protected TauProvider plugin() {
                return plugin;
            }
        };
    }

    @Override
    List<TauProvider> sound() {
        return List.of((Formula) TauContractTest::harmonic, new Prepared(context -> context.provider("other")));
    }

    @Override
    List<Fault<TauProvider>> faults() {
        String finite = "isFiniteAndNotNegative";
        String moved = "isUnchangedByMovingTurningAndMirroring";
        AtomicInteger calls = new AtomicInteger();
        return List.of(
                wrong(finite, "where both are, return 0", cell -> 1 / rate(cell)),
                wrong(finite, "but is -", cell -> -harmonic(cell)),
                wrong(finite, "on quadrilaterals", cell -> List.of(0.5).get(cell.cornerCount() - 3)),
                wrong(moved, "a shift", cell -> harmonic(cell) / (1 + Math.abs(cell.x(0)))),
                wrong(moved, "a turn", cell -> harmonic(cell) * Math.abs(cell.velocityX())),
                wrong(moved, "a mirroring", cell -> harmonic(cell) * (2 + Math.signum(turn(cell)))),
                wrong("isUnchangedByTheOrderOfCorners", "any corner", cell -> Math.abs(turn(cell))),
                wrong("isATimeInAnyUnits", "Tau is a time", cell -> harmonic(cell) * cell.size()),
                wrong("isATimeInAnyUnits", "no 1e-12", cell -> 1 / (rate(cell) + 1e-12)),
                wrong("hasASoundLimitWithoutDiffusion", "h / |a|", cell -> cell.area() / cell.diffusion()),
                wrong("hasASoundLimitWithoutDiffusion", "jumps", cell -> cell.diffusion() == 0 ? 0 : harmonic(cell)),
                wrong("hasASoundLimitWithoutVelocity", "h^2 / mu", cell -> cell.size() / (2 * cell.speed())),
                fault(
                        "isSoundAndInvariantOnAMeshWithWalls",
                        "from the domain",
                        new Prepared(TauContractTest::leftWall)),
                wrong("isRepeatableOnManyThreads", "no state", cell -> calls.incrementAndGet()));
    }

    private Fault<TauProvider> wrong(String check, String lesson, Formula formula) {
        return fault(check, lesson, formula);
    }

    private static double rate(Cell cell) {
        return 2 * cell.speed() / cell.size() + 4 * cell.diffusion() / (cell.size() * cell.size());
    }

    private static double harmonic(Cell cell) {
        return rate(cell) == 0 ? 0 : 1 / rate(cell);
    }

    private static double turn(Cell cell) {
        return (cell.x(1) - cell.x(0)) * cell.velocityY() - (cell.y(1) - cell.y(0)) * cell.velocityX();
    }

    private static Tau leftWall(TauContext context) {
        return cell -> context.domain().isPresent() && cell.x(0) == 0 ? 2 * harmonic(cell) : harmonic(cell);
    }
}
