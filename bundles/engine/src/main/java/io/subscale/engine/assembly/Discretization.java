package io.subscale.engine.assembly;

import io.subscale.api.Progress;
import io.subscale.engine.space.Layout;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Ledger;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Terms} of a problem for any step, assembling again only what has changed. */
public final class Discretization {
    /** The volumes of a capacity under a rule of so many points. Those of one step's end serve the next one's start. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
    private record Held(Capacity capacity, int points, double[] volumes) {}

    private final Layout layout;
    private final Space space;
    private final Walls walls;
    private final Assembler assembler;
    private final Snapshots snapshots;
    private final Optional<Lookahead> lookahead;
    private final Ledger ledger;

    private Fields fields;
    /** The terms whose operator may serve again, and the step for which their tau was made. */
    private @Nullable Terms latest;

    /** The operator about the last iterate, and its matrices as they were before any solver used them up. */
    private Terms.@Nullable Operator iterated;

    private double[][] iteratedMatrices = {};

    private double timeStep = Double.POSITIVE_INFINITY;
    private boolean dataChanged;
    private @Nullable Held held;

    public Discretization(
            Fields fields,
            Layout layout,
            Walls walls,
            TauChoice tau,
            Stabilizers stabilizers,
            boolean limited,
            FlowMender.Solver solver,
            Ledger ledger,
            Progress progress) {
        this.fields = fields;
        this.layout = layout;
        this.walls = walls;
        this.ledger = ledger;
        space = layout.space();
        assembler = new Assembler(layout, stabilizers, limited, progress);
        snapshots = new Snapshots(layout, walls, tau, assembler, solver, ledger);
        lookahead = !stabilizers.iterate() && Lookahead.suits(fields, space)
                ? Optional.of(new Lookahead(
                        fields,
                        layout,
                        (timing, earlier) -> snapshots.take(fields, timing, Optional.of(earlier), timeStep),
                        assembler.spares))
                : Optional.empty();
    }

    public Walls walls() {
        return walls;
    }

    public Fields fields() {
        return fields;
    }

    /** Goes on with other fields. */
    public void use(Fields changed) {
        if (!changed.sameOperator(fields)) {
            latest = null;
            snapshots.forgetRules();
        }
        dataChanged = true;
        fields = changed;
    }

    /** Goes on with steps of a length. */
    public void stepBy(double length) {
        if (length != timeStep) {
            latest = null;
        }
        timeStep = length;
    }

    /** Makes sure that the next terms are new, since a matrix was used up by a step that failed. */
    public void forget() {
        iterated = null;
        latest = null;
    }

    /** The terms at an instant: of a steady problem, or of the initial state. */
    public Terms at(double time) {
        return during(Timing.instant(time), Optional.empty(), Optional.empty());
    }

    /**
     * The terms of a step that starts in the medium of the step before; the same object if nothing has changed. Their matrices
     * last until two more have been made.
     *
     * @param outlook lets the operator be interpolated, if the fields are those that the run began with
     */
    public Terms during(Timing timing, Optional<Medium> earlier, Optional<Outlook> outlook) {
        Terms known = latest;
        if (known == null || fields.operatorDependsOnTime()) {
            known = null;
            latest = null;
            Snapshot snapshot = outlook.flatMap(
                            view -> lookahead.flatMap(ahead -> ledger.time("assembly", () -> ahead.at(view))))
                    .orElseGet(() -> snapshots.take(fields, timing, earlier, timeStep));
            if (Double.isFinite(timeStep)) {
                assembler.spares.supersede(snapshot.volume());
            }
            latest = ledger.time("assembly", () -> complete(snapshot, timing));
        } else if (dataChanged || fields.loadDependsOnTime()) {
            latest = withData(known, timing, dataChanged);
        }
        dataChanged = false;
        return Objects.requireNonNull(latest);
    }

    /**
     * The terms of the same step about an iterate u, whose derivative in time is empty in a steady problem. If the iterate
     * moves only the load, the operator stays the same object.
     */
    public Terms about(Terms terms, double[] u, double[] rate) {
        return ledger.time("assembly", () -> {
            Rules chosen = terms.operator.rules();
            VolumeTerms volume = assembler.about(terms.equation, chosen, terms.stabilization(), terms.time, u, rate);
            Terms fresh = complete(
                    new Snapshot(
                            terms.equation, terms.time, chosen, terms.operator.stabilization(), volume, terms.edges()),
                    terms.timing);
            Terms.Operator known = iterated;
            if (known != null
                    && known.stabilization().equals(terms.operator.stabilization())
                    && Arrays.deepEquals(iteratedMatrices, new double[][] {volume.matrix, volume.mass})) {
                return new Terms(
                        terms.equation,
                        known,
                        terms.timing,
                        terms.time,
                        volume,
                        terms.edges(),
                        fields.injections,
                        walls.seams());
            }
            iterated = fresh.operator;
            iteratedMatrices = new double[][] {volume.matrix.clone(), volume.mass};
            return fresh;
        });
    }

    /** How much the load changes over the step of some terms; empty if it does not. */
    public double[] slope(Terms terms) {
        return fields.loadDependsOnTime()
                ? withData(terms, terms.timing.with(Timing.Data.SLOPE), true).load()
                : new double[0];
    }

    /** Adds the boundary to the cells' terms, joins periodic sides and sets idle nodes apart. */
    private Terms complete(Snapshot snapshot, Timing timing) {
        Equation equation = snapshot.equation();
        Rules chosen = snapshot.rules();
        VolumeTerms volume = snapshot.volume();
        EdgeTerms edges = snapshot.edges();
        Medium medium = equation.medium();
        Seams seams = walls.seams();
        edges.addToMatrix(layout.pattern(), volume.matrix);
        double[] before = medium.moves() ? volumes(medium, medium.before(), chosen) : volume.volume;
        double[] after = medium.moves() ? volumes(medium, medium.after(), chosen) : volume.volume;
        volume.fold(seams, layout.pattern());
        for (int node = 0; node < volume.decay.length && equation.grows(); node++) {
            volume.decay[node] -= (after[node] - before[node]) / timing.length();
        }
        Idle idle = new Idle(layout, seams, medium);
        idle.isolate(volume.mass.length > 0 ? volume.mass : volume.matrix);
        Terms.Operator operator = new Terms.Operator(snapshot.stabilization(), volume, chosen, idle, before, after);
        return new Terms(equation, operator, timing, snapshot.time(), volume, edges, fields.injections, seams);
    }

    private double[] volumes(Medium medium, Capacity capacity, Rules chosen) {
        Held known = held;
        if (known != null && known.capacity.equals(capacity) && known.points == chosen.mostPoints()) {
            return known.volumes;
        }
        double[] volumes = medium.volumes(capacity, space, chosen, cell -> true);
        walls.seams().foldVector(volumes);
        held = new Held(capacity, chosen.mostPoints(), volumes);
        return volumes;
    }

    private Terms withData(Terms known, Timing timing, boolean all) {
        return ledger.time("assembly", () -> {
            Equation equation =
                    known.equation.withSource(fields.equation.source().during(timing));
            double time = fields.operatorDependsOnTime() ? known.time : timing.time();
            VolumeTerms sources = known.sources();
            if (fields.equation.source().dependsOnTime()
                    || (all && !equation.source().equals(known.equation.source()))) {
                sources = assembler.assemble(
                        equation, known.operator.rules(), known.stabilization(), Kernel.Scope.LOAD, time);
                sources.fold(walls.seams(), layout.pattern());
            }
            EdgeTerms edges = new EdgeTerms(known.edges(), fields.wallData, equation.medium(), timing, time);
            return new Terms(equation, known.operator, timing, time, sources, edges, fields.injections, walls.seams());
        });
    }
}
