package io.subscale.engine.assembly;

import io.subscale.engine.work.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** A weighted sum of like things, taken part by part. */
final class Blend<T> {
    private final List<T> things;
    private final double[] weights;

    Blend(List<T> things, double[] weights) {
        this.things = things;
        this.weights = weights;
    }

    /** It stands for all in what they have in common. */
    T first() {
        return things.get(0);
    }

    List<T> things() {
        return things;
    }

    /** The same sum of a part of each. */
    <P> Blend<P> map(Function<T, P> part) {
        return new Blend<>(things.stream().map(part).toList(), weights);
    }

    double number(ToDoubleFunction<T> part) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * part.applyAsDouble(things.get(k));
        }
        return sum;
    }

    double[] array(Function<T, double[]> part) {
        return array(part, length -> new double[length]);
    }

    /** {@code room} gives an array of a length, which may hold anything. */
    double[] array(Function<T, double[]> part, IntFunction<double[]> room) {
        List<double[]> arrays = map(part).things;
        int length = arrays.get(0).length;
        return length == 0 ? arrays.get(0) : Vectors.combine(room.apply(length), arrays, weights);
    }

    /** A polynomial may dip below zero between values that do not. */
    double[] notNegative(Function<T, double[]> part) {
        double[] sum = array(part);
        Arrays.setAll(sum, i -> Math.max(0, sum[i]));
        return sum;
    }
}
