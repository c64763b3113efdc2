package io.subscale.api.problem;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** A scalar function of place and time, evaluated on blocks of points from many threads at once. */
@ConsumerType
public interface Field {
    /** A function of x, y and t. */
    @ConsumerType
    @FunctionalInterface
    interface Unsteady {
        /** The value at a place and time. */
        double at(double x, double y, double t);
    }

    /** Writes the value at each point into the leading entries of {@code values}. */
    void evaluate(Points points, double[] values);

    /** False if the values never change in time, which lets a run keep its matrix and factorization. */
    boolean dependsOnTime();

    /** The value, if it is the same everywhere and always. */
    default OptionalDouble constant() {
        return OptionalDouble.empty();
    }

    /**
     * This field, ready for points whose {@link Points#cells()} refer to a mesh. A run calls it once, before it
     * evaluates anything.
     *
     * @throws InputException if the field does not fit the mesh; the host fills in an empty place
     */
    default Field on(Mesh mesh) {
        return this;
    }

    /** A constant. */
    static Field of(double value) {
        return new Field() {
            @Override
            public void evaluate(Points points, double[] values) {
                Arrays.fill(values, 0, points.count(), value);
            }

            @Override
            public boolean dependsOnTime() {
                return false;
            }

            @Override
            public OptionalDouble constant() {
                return OptionalDouble.of(value);
            }
        };
    }

    /** A function of x and y. */
    static Field of(DoubleBinaryOperator function) {
        return new PointwiseField((x, y, t) -> function.applyAsDouble(x, y), false);
    }

    /** A function of x, y and t. */
    static Field of(Unsteady function) {
        return new PointwiseField(function, true);
    }

    /**
     * One field for each region, keyed by the region's name or number. The key {@code default} covers the cells that no
     * other does. Where regions overlap, the later entry in the map's order wins.
     */
    static Field byRegion(Map<String, Field> fields) {
        return new RegionalField(fields);
    }
}
