package io.subscale.engine.run;

import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.VolumeTerms;
import io.subscale.engine.work.Vectors;
import io.subscale.library.parallel.Parallel;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Solves {@code rate M (v - past) + A v = b}, and keeps the factors while the operator and the rate stay. */
final class Stage implements AutoCloseable {
    static final double[] NONE = {};

    /** A solution with what holding the fixed nodes lets in, and the size of the terms that cancel in that. */
    static final class Solved {
        final double[] values;
        final double[] reactions;
        final double cancelled;

        Solved(double[] values, double[] reactions, double cancelled) {
            this.values = values;
            this.reactions = reactions;
            this.cancelled = cancelled;
        }
    }

    private final Systems systems;
    /** Whether someone else needs the terms' matrix too. */
    private final boolean shared;
    /** Whether the matrix is expected to change at every step. */
    private final BooleanSupplier changing;

    private @Nullable LinearSystem system;
    private @Nullable VolumeTerms factored;
    private double factoredRate;
    private double[] rhs = NONE;

    Stage(Systems systems, boolean shared, BooleanSupplier changing) {
        this.changing = changing;
        this.systems = systems;
        this.shared = shared;
    }

    /** With a rate of 0 it solves the steady equation. An empty guess is zero. */
    Solved solve(Terms terms, double[] load, double rate, double[] past, double[] fixedValues, double[] guess) {
        LinearSystem current = factor(terms.operator(), rate);
        double[] b = rate == 0 ? load : rightHandSide(terms.operator().mass, load, rate, past);
        double[] v = current.solve(b, fixedValues, guess);
        FixedRows rows = current.fixedRows();
        return new Solved(v, rows.reactions(b, v), rows.magnitude(v));
    }

    private LinearSystem factor(VolumeTerms operator, double rate) {
        LinearSystem current = system;
        if (current == null || !operator.equals(factored) || rate != factoredRate) {
            Optional<LinearSystem> previous = Optional.ofNullable(current);
            system = null;
            // The operator is not needed again without its mass, so the sum takes its place.
            double[] matrix = shared ? operator.matrix.clone() : operator.matrix;
            Vectors.add(matrix, rate, operator.mass);
            current = previous.isPresent() || changing.getAsBoolean()
                    ? systems.replace(previous, matrix)
                    : systems.factor(matrix);
            system = current;
            factored = operator;
            factoredRate = rate;
        }
        return current;
    }

    private double[] rightHandSide(double[] mass, double[] load, double rate, double[] past) {
        rhs = rhs.length == 0 ? new double[load.length] : rhs;
        SparsePattern pattern = systems.pattern();
        Parallel.ranges(rhs.length, (from, to) -> pattern.addProduct(load, rate, mass, past, from, to, rhs));
        return rhs;
    }

    @Override
    public void close() {
        if (system != null) {
            systems.release(system);
            system = null;
        }
    }
}
