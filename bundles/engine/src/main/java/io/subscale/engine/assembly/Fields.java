package io.subscale.engine.assembly;

import io.subscale.api.InputException;
import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Continuity;
import io.subscale.api.problem.Form;
import io.subscale.api.problem.Problem;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Lazy;
import io.subscale.engine.work.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a problem, bound to its mesh, and what they do in time. */
public final class Fields {
    /** An operator switches within a step if somewhere it changes this many times faster than over the whole step. */
    private static final double ABRUPT = 4;

    private static final int SAMPLED_CELLS = 2048;

    final Problem problem;
    final Equation equation;
    final Coefficient capacity;
    final WallData wallData;
    final Injections injections;

    private final Space space;
    private final List<Coefficient> operator = new ArrayList<>();
    private final List<Coefficient> loads = new ArrayList<>();
    private final boolean operatorChanges;
    private final boolean loadChanges;
    private final List<Coefficient> changingValues;
    private final List<Coefficient> changingData;
    private final Lazy<double[]> steadyValues;
    private Timing examined = Timing.instant(0);
    private boolean switches;
    private @Nullable Capacity steadyCapacity;

    public Fields(Problem problem, Space space, Walls walls) {
        this.problem = problem;
        this.space = space;
        check(problem, space);
        equation = Equation.of(problem);
        capacity = Coefficient.finite(problem.capacity(), space.mesh(), Capacity.KEY, "the capacity");
        wallData =
                new WallData(space, walls, problem.boundaries(), List.of(equation.velocityX(), equation.velocityY()));
        injections = new Injections(problem, space, walls);
        operator.addAll(equation.operator());
        operator.add(capacity);
        loads.add(equation.source());
        loads.addAll(wallData.data(false));
        loads.addAll(injections.rates());
        operatorChanges =
                Stream.concat(operator.stream(), wallData.operator().stream()).anyMatch(Coefficient::dependsOnTime);
        loadChanges = loads.stream().anyMatch(Coefficient::dependsOnTime);
        changingValues =
                wallData.data(true).stream().filter(Coefficient::dependsOnTime).toList();
        changingData = data().filter(Coefficient::dependsOnTime).toList();
        steadyValues = new Lazy<>(() -> wallData.fixedValues(Timing.instant(0)));
    }

    private static void check(Problem problem, Space space) {
        if (!(problem.dry() >= 0 && Double.isFinite(problem.dry()))) {
            throw new InputException("equation.dry", "the threshold is " + problem.dry(), "Give zero or more.");
        }
        if (problem.axisymmetric() && space.bounds()[1] < -1e-9 * space.extent()) {
            throw new InputException(
                    "mesh.axisymmetric",
                    "y is the radius, and the mesh reaches down to y = " + Words.number(space.bounds()[1]),
                    "Mesh only the half with y >= 0, with the axis along x.");
        }
    }

    public Problem problem() {
        return problem;
    }

    public Injections injections() {
        return injections;
    }

    /** The capacity that does not depend on time, sampled once. */
    Capacity steadyCapacity(Supplier<Capacity> sampling) {
        if (steadyCapacity == null) {
            steadyCapacity = sampling.get();
        }
        return steadyCapacity;
    }

    private Stream<Coefficient> data() {
        return Stream.of(loads, wallData.data(true), wallData.operator()).flatMap(List::stream);
    }

    /** Refuses times for which some field has no data. */
    public void requireTimes(double from, double to) {
        Stream.concat(operator.stream(), data()).forEach(field -> field.requireTimes(from, to));
    }

    public boolean operatorDependsOnTime() {
        return operatorChanges;
    }

    boolean loadDependsOnTime() {
        return loadChanges;
    }

    /** Whether a step must account for the change of the capacity exactly, which only a one-step scheme can. */
    public boolean capacityMoves() {
        return capacity.dependsOnTime()
                && (problem.continuity() == Continuity.ENFORCE || problem.form() == Form.CONSERVATIVE);
    }

    /** Whether other fields make the same matrices. */
    boolean sameOperator(Fields other) {
        return operatorParts(problem).equals(operatorParts(other.problem));
    }

    private static List<Object> operatorParts(Problem problem) {
        List<Object> parts = new ArrayList<>(List.of(
                problem.velocityX(),
                problem.velocityY(),
                problem.diffusion(),
                problem.reaction(),
                problem.capacity(),
                problem.dispersivity()));
        for (Boundary boundary : problem.boundaries()) {
            parts.add(boundary.condition() instanceof Condition.Transfer transfer ? transfer.coefficient() : "");
        }
        return parts;
    }

    /** Whether anything has a break in a step, past which a scheme cannot extrapolate. */
    public boolean breakWithin(Timing step) {
        return anyBreaks(changingData, step) || operatorSwitches(step);
    }

    public boolean valuesBreakWithin(Timing step) {
        return anyBreaks(changingValues, step);
    }

    private static boolean anyBreaks(List<Coefficient> fields, Timing step) {
        for (Coefficient field : fields) {
            if (field.breaks(step).length > 0) {
                return true;
            }
        }
        return false;
    }

    /** What stands for the value of each of the {@link Walls#fixedNodes()}. */
    public double[] fixedValues(Timing timing) {
        return changingValues.isEmpty() && timing.data() != Timing.Data.SLOPE
                ? steadyValues.get().clone()
                : wallData.fixedValues(timing);
    }

    /** Whether the value of one of the fixed nodes, given by its position among them, depends on time. */
    public boolean fixedValueChanges(int index) {
        return wallData.fixedValueChanges(index);
    }

    /** The fixed values at a step's end, before any jump that falls there. */
    public double[] fixedValuesAtEnd(Timing step) {
        return fixedValues(Timing.instant(valuesBreakWithin(step) ? step.to() - step.slack() : step.to()));
    }

    /** Whether a coefficient jumps or pulses in a step. The kinks between the times of a series do not count. */
    boolean operatorSwitches(Timing step) {
        if (operatorChanges && (step.from() != examined.from() || step.to() != examined.to())) {
            switches = operator.stream().anyMatch(field -> isAbrupt(field, step));
            examined = step;
        }
        return switches;
    }

    private boolean isAbrupt(Coefficient field, Timing step) {
        double[] breaks = field.breaks(step);
        if (breaks.length == 0) {
            return false;
        }
        double[] times = DoubleStream.concat(
                        DoubleStream.of(step.from(), step.to()),
                        Arrays.stream(breaks)
                                .flatMap(time -> DoubleStream.of(time - 2 * step.slack(), time + 2 * step.slack())))
                .filter(time -> time >= step.from() && time <= step.to())
                .sorted()
                .toArray();
        int count = Math.min(SAMPLED_CELLS, space.mesh().cellCount());
        int[] cells = IntStream.range(0, count)
                .map(i -> (int) ((long) i * space.mesh().cellCount() / count))
                .toArray();
        double[] x = new double[count];
        double[] y = new double[count];
        CellMap map = new CellMap(space.mesh());
        IntStream.range(0, count).forEach(i -> map.onto(cells[i]).centroid(x, y, i));
        double[] first = field.at(x, y, cells, times[0]);
        double[] previous = first;
        double steepest = 0;
        double change = 0;
        for (int k = 1; k < times.length; k++) {
            double[] values = field.at(x, y, cells, times[k]);
            for (int i = 0; i < count; i++) {
                double rise = Math.abs(values[i] - previous[i]) - 1e-12 * Math.abs(values[i]);
                steepest = Math.max(steepest, rise / Math.max(step.slack(), times[k] - times[k - 1]));
                change = Math.max(change, Math.abs(values[i] - first[i]));
            }
            previous = values;
        }
        return steepest * step.length() > ABRUPT * change;
    }
}
