package io.subscale.engine.assembly;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The fields of the boundary entries, each evaluated only where its entry holds. */
final class WallData {
    /**
     * One entry.
     *
     * @param datum its value, flux, ambient value or inflowing value
     * @param transfer its transfer coefficient, if it has one
     */
    private record Entry(Condition condition, Coefficient datum, Optional<Coefficient> transfer) {}

    /** How fast a velocity carries a datum in at a point. */
    @FunctionalInterface
    private interface Speed {
        double of(int point, double velocityX, double velocityY);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
    private record Places(double[] x, double[] y, int[] cells, Speed speed) {}

    private final Space space;
    private final Walls walls;
    private final List<Entry> entries = new ArrayList<>();

    /** The velocity, for inflows that switch together with it. */
    private final List<Coefficient> velocity;

    WallData(Space space, Walls walls, List<Boundary> boundaries, List<Coefficient> velocity) {
        this.velocity = velocity;
        this.space = space;
        this.walls = walls;
        for (Boundary boundary : boundaries) {
            entries.add(bind(boundary.condition(), entries.size(), space.mesh()));
        }
    }

    private static Entry bind(Condition condition, int index, Mesh mesh) {
        if (condition instanceof Condition.Transfer transfer) {
            return new Entry(
                    condition,
                    Coefficient.finite(transfer.ambient(), mesh, Walls.key(index, "ambient"), "the ambient value"),
                    Optional.of(Coefficient.notNegative(
                            transfer.coefficient(), mesh, Walls.key(index, "transfer"), "the transfer coefficient")));
        }
        Coefficient datum;
        if (condition instanceof Condition.Value value) {
            datum = Coefficient.finite(value.value(), mesh, Walls.key(index, "value"), "the boundary value");
        } else if (condition instanceof Condition.Flux flux) {
            datum = Coefficient.finite(flux.flux(), mesh, Walls.key(index, "flux"), "the flux");
        } else {
            datum = Coefficient.finite(
                    ((Condition.Inflow) condition).value(), mesh, Walls.key(index, "inflow"), "the inflow");
        }
        return new Entry(condition, datum, Optional.empty());
    }

    /** What the operator is made of: the transfer coefficients. */
    List<Coefficient> operator() {
        return entries.stream().flatMap(entry -> entry.transfer().stream()).toList();
    }

    /** The data of the value conditions, or of all the others. */
    List<Coefficient> data(boolean values) {
        return entries.stream()
                .filter(entry -> values == entry.condition() instanceof Condition.Value)
                .map(Entry::datum)
                .toList();
    }

    /** What stands for the value of each fixed node. */
    double[] fixedValues(Timing timing) {
        int[] nodes = walls.fixedNodes();
        double[] x = Walls.pick(space.x(), nodes);
        double[] y = Walls.pick(space.y(), nodes);
        double[] values = new double[nodes.length];
        for (int index = 0; index < entries.size(); index++) {
            int entry = index;
            int[] own = IntStream.range(0, nodes.length)
                    .filter(i -> walls.entryOfFixed(i) == entry)
                    .toArray();
            fill(entries.get(entry).datum().during(timing), own, x, y, walls.cellOfFixed(), timing.time(), values);
            weighByExchange(
                    entries.get(entry),
                    own,
                    new Places(x, y, walls.cellOfFixed(), (i, ax, ay) -> Math.hypot(ax, ay)),
                    timing,
                    values);
        }
        return values;
    }

    boolean fixedValueChanges(int index) {
        return entries.get(walls.entryOfFixed(index)).datum().dependsOnTime();
    }

    /** Fills in the inward diffusive flux {@code gain - loss u} at the points of every edge that is not fixed. */
    void fillFluxes(
            EdgePoints points,
            double[] outflow,
            Medium medium,
            Timing timing,
            double time,
            double[] gain,
            double[] loss) {
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            if (entry.condition() instanceof Condition.Value) {
                continue;
            }
            int wanted = index;
            int[] own = IntStream.range(0, gain.length)
                    .filter(point -> walls.entryOfEdge(point / points.perEdge) == wanted
                            && isWet(point / points.perEdge, medium))
                    .toArray();
            fill(entry.datum().during(timing), own, points.x, points.y, points.cells, time, gain);
            weighByExchange(
                    entry,
                    own,
                    new Places(
                            points.x, points.y, points.cells, (i, ax, ay) -> Math.max(0, -points.outward(i, ax, ay))),
                    timing,
                    gain);
            entry.transfer()
                    .map(transfer -> transfer.breaks(timing).length > 0
                            ? transfer.during(timing.with(Timing.Data.MEAN))
                            : transfer)
                    .ifPresent(transfer -> fill(transfer, own, points.x, points.y, points.cells, time, loss));
            for (int point : own) {
                double ring = medium.ring(points.y[point]);
                if (entry.condition() instanceof Condition.Flux) {
                    gain[point] *= ring;
                    loss[point] = entry.condition().isClosed() ? -outflow[point] : 0;
                } else {
                    loss[point] = entry.condition() instanceof Condition.Inflow
                            ? Math.max(0, -outflow[point])
                            : ring * loss[point];
                    gain[point] *= loss[point];
                }
            }
        }
    }

    /**
     * Where a datum and the flow or transfer that carries it both switch within a step, the product of their means is not the
     * amount. The datum's mean is then weighted by its carrier.
     */
    private void weighByExchange(Entry entry, int[] own, Places points, Timing timing, double[] means) {
        List<Coefficient> carriers = entry.transfer()
                .map(List::of)
                .orElse(entry.condition() instanceof Condition.Flux ? List.of() : velocity);
        if (own.length == 0
                || timing.data() != Timing.Data.MEAN
                || !entry.datum().dependsOnTime()) {
            return;
        }
        double[] breaks = carriers.stream()
                .flatMapToDouble(carrier -> Arrays.stream(carrier.breaks(timing)))
                .toArray();
        if (breaks.length == 0) {
            return;
        }
        double[][] rule = TimeMean.rule(
                DoubleStream.concat(
                                Arrays.stream(breaks),
                                Arrays.stream(entry.datum().breaks(timing)))
                        .toArray(),
                timing);
        double[][] sums = new double[2][means.length];
        double[][] values = new double[3][means.length];
        for (int k = 0; k < rule[0].length; k++) {
            fill(entry.datum(), own, points.x, points.y, points.cells, rule[0][k], values[2]);
            for (int i = 0; i < carriers.size(); i++) {
                fill(carriers.get(i), own, points.x, points.y, points.cells, rule[0][k], values[i]);
            }
            for (int point : own) {
                double carrier = carriers.size() == 1
                        ? values[0][point]
                        : points.speed.of(point, values[0][point], values[1][point]);
                sums[0][point] += rule[1][k] * carrier;
                sums[1][point] += rule[1][k] * carrier * values[2][point];
            }
        }
        for (int point : own) {
            means[point] = sums[0][point] > 0 ? sums[1][point] / sums[0][point] : means[point];
        }
    }

    private boolean isWet(int edge, Medium medium) {
        int other = space.mesh().neighbour(walls.cell(edge), walls.side(edge));
        return medium.takesPart(walls.cell(edge)) || (other >= 0 && medium.takesPart(other));
    }

    private static void fill(
            Coefficient field, int[] own, double[] x, double[] y, int[] cells, double time, double[] into) {
        int[] ownCells = Arrays.stream(own).map(i -> cells[i]).toArray();
        double[] values = field.at(Walls.pick(x, own), Walls.pick(y, own), ownCells, time);
        for (int i = 0; i < own.length; i++) {
            into[own[i]] = values[i];
        }
    }
}
