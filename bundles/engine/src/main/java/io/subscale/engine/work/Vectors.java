package io.subscale.engine.work;

import io.subscale.library.parallel.Parallel;
import java.util.Arrays;
import java.util.List;

/** Arithmetic on long arrays, on all cores. */
public final class Vectors {
    /** So many vectors are read side by side, which draws twice as much from memory as one at a time. */
    private static final int GROUP = 5;

    private Vectors() {}

    /** Writes the weighted sum of the first vectors of a list into {@code sum}, which is none of them, and returns that. */
    public static double[] combine(double[] sum, List<double[]> vectors, double... weights) {
        double[][] group = new double[GROUP][];
        double[] factors = new double[GROUP];
        for (int next = 0; next < weights.length; ) {
            Arrays.fill(group, next == 0 ? vectors.get(0) : sum);
            Arrays.fill(factors, 0);
            factors[0] = next == 0 ? 0 : 1;
            for (int place = next == 0 ? 0 : 1; place < GROUP && next < weights.length; next++) {
                if (weights[next] != 0) {
                    group[place] = vectors.get(next);
                    factors[place++] = weights[next];
                }
            }
            Parallel.ranges(sum.length, (from, to) -> combine(sum, group, factors, from, to));
        }
        return sum;
    }

    private static void combine(double[] sum, double[][] group, double[] factors, int from, int to) {
        double[] a = group[0], b = group[1], c = group[2], d = group[3], e = group[4];
        double p = factors[0], q = factors[1], r = factors[2], s = factors[3], t = factors[4];
        for (int i = from; i < to; i++) {
            sum[i] = p * a[i] + q * b[i] + r * c[i] + s * d[i] + t * e[i];
        }
    }

    /** {@code sum += weight vector}. */
    public static void add(double[] sum, double weight, double[] vector) {
        Parallel.ranges(vector.length, (from, to) -> add(sum, weight, vector, from, to));
    }

    private static void add(double[] sum, double weight, double[] vector, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += weight * vector[i];
        }
    }
}
