package io.subscale.engine.assembly;

import io.subscale.api.InputException;
import io.subscale.api.problem.Continuity;
import io.subscale.api.problem.Problem;
import io.subscale.engine.space.Layout;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Ledger;
import io.subscale.engine.work.Words;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes {@link Snapshot}s: samples the capacity, mends the flow, finds tau and integrates. */
final class Snapshots {
    private final Space space;
    private final Walls walls;
    private final EdgePoints edgePoints;
    private final TauChoice tau;
    private final Assembler assembler;
    private final FlowMender mender;
    private final Ledger ledger;
    private @Nullable Rules rules;

    Snapshots(Layout layout, Walls walls, TauChoice tau, Assembler assembler, FlowMender.Solver solver, Ledger ledger) {
        this.walls = walls;
        this.tau = tau;
        this.assembler = assembler;
        this.ledger = ledger;
        space = layout.space();
        edgePoints = new EdgePoints(space, walls);
        mender = new FlowMender(layout, walls, edgePoints, solver);
    }

    /** Lets another operator choose its own quadrature. */
    void forgetRules() {
        rules = null;
    }

    /** That of a step that starts in the medium of the step before, under steps of a length; infinite if steady. */
    Snapshot take(Fields fields, Timing timing, Optional<Medium> earlier, double timeStep) {
        if (timing.length() > 0) {
            ledger.count("assemblies");
        }
        Medium given = medium(fields, timing, earlier);
        double time = given.moves() ? (timing.from() + timing.to()) / 2 : timing.time();
        Equation raw = (fields.operatorSwitches(timing) ? fields.equation.averaged(timing) : fields.equation).in(given);
        Rules chosen = ledger.time("assembly", () -> rules(fields, raw, time));
        // At an instant, nothing is known of how fast a moving capacity changes.
        boolean mended = fields.problem.continuity() == Continuity.ENFORCE
                && (timing.length() > 0 || !fields.capacityMoves() || Double.isInfinite(timeStep));
        BitSet open = earlier.map(Medium::open).orElse(new BitSet());
        Medium medium =
                mended ? ledger.time("continuity", () -> mender.mend(raw, fields.capacity, chosen, time, open)) : given;
        Equation equation = raw.in(medium).withSource(fields.equation.source().during(timing));
        Stabilization stabilization = ledger.time(
                "tau",
                () -> new Stabilization(
                        fields.problem,
                        space,
                        walls,
                        new CellValues(space, equation, time, timeStep, assembler.allowance),
                        tau));
        return ledger.time("assembly", () -> {
            Kernel.Scope scope = Double.isFinite(timeStep) ? Kernel.Scope.UNSTEADY : Kernel.Scope.STEADY;
            VolumeTerms volume = assembler.assemble(equation, chosen, stabilization, scope, time);
            EdgeTerms edges = new EdgeTerms(edgePoints, space.sideSize(), equation, fields.wallData, timing, time);
            return new Snapshot(equation, time, chosen, () -> stabilization, volume, edges);
        });
    }

    /** Once finer rules were needed they stay, so that amounts are measured alike from step to step. */
    private Rules rules(Fields fields, Equation equation, double time) {
        Rules known = rules;
        if (known == null || known.mostPoints() == Rules.of(space, 0).mostPoints()) {
            known = fields.capacityMoves() && equation.conservative()
                    ? Rules.of(space, 2)
                    : Rules.forVelocity(space, equation, time);
        }
        rules = known;
        return known;
    }

    private Medium medium(Fields fields, Timing timing, Optional<Medium> earlier) {
        Problem problem = fields.problem;
        boolean moves = fields.capacityMoves() && timing.length() > 0 && earlier.isPresent();
        Coefficient field = moves || !fields.operatorSwitches(timing)
                ? fields.capacity
                : fields.capacity.during(timing.with(Timing.Data.MEAN));
        Capacity after = fields.capacity.dependsOnTime()
                ? sample(fields, field, moves ? timing.to() : timing.time())
                : fields.steadyCapacity(() -> sample(fields, field, 0));
        if (after.span().high() == 0 && !fields.capacity.dependsOnTime()) {
            throw new InputException(
                    Capacity.KEY,
                    "every cell is dry: nowhere is the capacity above " + Words.number(problem.dry()),
                    "Give a positive capacity, or lower \"dry\".");
        }
        return new Medium(
                moves ? earlier.get().after() : after, after, timing, problem.axisymmetric(), Optional.empty());
    }

    private Capacity sample(Fields fields, Coefficient field, double time) {
        return Capacity.sample(
                field, space.mesh(), time, fields.problem.dry(), fields.problem.continuity() == Continuity.ENFORCE);
    }
}
