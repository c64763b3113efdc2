package io.subscale.engine.assembly;

import io.subscale.api.InputException;
import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Continuity;
import io.subscale.api.problem.Form;
import io.subscale.api.problem.Problem;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Lazy;
import io.subscale.engine.work.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a problem, bound to its mesh, and what they do in time. */
public final class Fields {
    final Problem problem;
    final Equation equation;
    final Coefficient capacity;
    final WallData wallData;
    final Injections injections;

    private final List<Coefficient> operator = new ArrayList<>();
    private final List<Coefficient> loads = new ArrayList<>();
    private final boolean operatorChanges;
    private final boolean loadChanges;
    private final List<Coefficient> changingValues;
    private final List<Coefficient> changingData;
    private final Lazy<double[]> steadyValues;
    private final Switches switches;
    private @Nullable Capacity steadyCapacity;

    public Fields(Problem problem, Space space, Walls walls) {
        this.problem = problem;
        check(problem, space);
        equation = Equation.of(problem);
        capacity = Coefficient.finite(problem.capacity(), space.mesh(), Capacity.KEY, "the capacity");
        wallData =
                new WallData(space, walls, problem.boundaries(), List.of(equation.velocityX(), equation.velocityY()));
        injections = new Injections(problem, space, walls);
        operator.addAll(equation.operator());
        operator.add(capacity);
        switches = new Switches(operator, space.mesh());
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
        return operatorChanges && switches.within(step);
    }
}
