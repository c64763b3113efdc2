package io.subscale.casefile.expression;

import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A term in x, y and t as a field. Each operation runs over a row of points before the next starts, so the cost of
 * interpreting is shared by the row. Parts that do not depend on the place are computed once a block.
 *
 * <p>A slot of zero or more is a row; the complement of a negative one is a slot of the uniform formula.
 */
public final class ExpressionField implements Field {
    /** The numbers of the variables. Those of x and y are also their rows. */
    public static final int X = 0;

    public static final int Y = 1;
    public static final int T = 2;

    /** The rows of a usual expression then fit in the first-level cache. */
    private static final int LONGEST_ROW = 512;

    private static final int MOST_NUMBERS = 1 << 18;

    private final Formula uniform;
    private final Step[] steps;
    private final int result;
    private final int rowCount;
    private final int rowLength;
    private final boolean dependsOnTime;

    /** Plain arrays only: a class of this bundle in a long-lived thread would keep the bundle from being unloaded. */
    @SuppressWarnings("ThreadLocalUsage") // Its shape is this field's own.
    private final ThreadLocal<double[][]> workspace = new ThreadLocal<>();

    private ExpressionField(Term term) {
        List<Term> everywhere = new ArrayList<>();
        List<Term> varying = new ArrayList<>();
        for (Term part : Schedule.of(term)) {
            (part.uses(X) || part.uses(Y) ? varying : everywhere).add(part);
        }
        uniform = new Formula(everywhere, T + 1);
        Map<Term, Integer> slots = new HashMap<>();
        for (Term part : everywhere) {
            slots.put(part, ~uniform.slot(part));
        }
        steps = allocate(varying, slots);
        result = Objects.requireNonNull(slots.get(term));
        int highest = Y;
        for (Step step : steps) {
            highest = Math.max(highest, step.result());
        }
        rowCount = highest + 1 + Rows.SPARE;
        rowLength = Math.max(1, Math.min(LONGEST_ROW, MOST_NUMBERS / rowCount));
        dependsOnTime = term.uses(T);
    }

    public static Field of(Term term) {
        return term.isConstant() ? Field.of(term.value()) : new ExpressionField(term);
    }

    /** Gives each part a row, which is free again after the part's last use. No result shares a row with an operand. */
    private static Step[] allocate(List<Term> parts, Map<Term, Integer> slots) {
        Map<Term, Integer> lastUse = new HashMap<>();
        for (Term part : parts) {
            for (Term operand : part.operands()) {
                lastUse.put(operand, part.serial());
            }
        }
        List<Step> steps = new ArrayList<>();
        Deque<Integer> free = new ArrayDeque<>();
        int rows = Y + 1;
        for (Term part : parts) {
            if (part.operation() == Operation.VARIABLE) {
                slots.put(part, (int) part.value());
                continue;
            }
            int row = free.isEmpty() ? rows++ : free.pop();
            slots.put(part, row);
            steps.add(Step.of(part, row, slots));
            for (Term operand : part.operands()) {
                int slot = Objects.requireNonNull(slots.get(operand));
                if (slot > Y && lastUse.remove(operand, part.serial())) {
                    free.push(slot);
                }
            }
        }
        return steps.toArray(new Step[0]);
    }

    @Override
    public void evaluate(Points points, double[] values) {
        double[][] rows = workspace();
        double[] scalars = rows[rowCount];
        scalars[T] = points.time();
        uniform.evaluate(scalars);
        for (int start = 0; start < points.count(); start += rowLength) {
            int count = Math.min(rowLength, points.count() - start);
            System.arraycopy(points.x(), start, rows[X], 0, count);
            System.arraycopy(points.y(), start, rows[Y], 0, count);
            for (Step step : steps) {
                Rows.run(step, rows, count);
            }
            System.arraycopy(Rows.operand(result, 0, rows, count), 0, values, start, count);
        }
    }

    private double[][] workspace() {
        double[][] rows = workspace.get();
        if (rows == null) {
            rows = new double[rowCount + 1][rowLength];
            rows[rowCount] = uniform.newSlots();
            workspace.set(rows);
        }
        return rows;
    }

    @Override
    public boolean dependsOnTime() {
        return dependsOnTime;
    }
}
