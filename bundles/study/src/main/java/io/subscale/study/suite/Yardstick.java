package io.subscale.study.suite;

import io.subscale.api.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** A reference sampled once on a mesh, to measure every provider's solution by. */
final class Yardstick {
    /** Errors below this share of the range are rounding, and tell no provider from another. */
    private static final double ROUNDING = 1e-12;

    private static final double[] GAUSS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

    /** A quadrature point. A triangle is a quadrilateral whose last two corners are the same. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sample(int[] corners, double[] shares, double weight) {
        double of(double[] nodal) {
            double sum = 0;
            for (int k = 0; k < 4; k++) {
                sum += shares[k] * nodal[corners[k]];
            }
            return sum;
        }
    }

    private final List<Sample> samples = new ArrayList<>();
    private final double[] atNodes;
    private final double[] atSamples;
    private final DoubleSummaryStatistics range;
    private final double area;
    private final double uncertainty;

    /** The walls' value is a function of x and y. */
    Yardstick(MappedMesh mapped, Truth truth, DoubleBinaryOperator wallValue) {
        Pattern pattern = mapped.pattern();
        pattern.cells().forEach(cell -> sample(mapped.mesh(), cell));
        area = samples.stream().mapToDouble(Sample::weight).sum();
        atNodes = nodal(mapped, truth.best(), wallValue);
        atSamples = samples.stream()
                .mapToDouble(sample -> truth.best().applyAsDouble(sample.of(pattern.s()), sample.of(pattern.t())))
                .toArray();
        range = Arrays.stream(atNodes).summaryStatistics();
        uncertainty = Math.max(
                ROUNDING, score(nodal(mapped, truth.rough(), wallValue)).nodalL2());
    }

    private static double[] nodal(MappedMesh mapped, DoubleBinaryOperator inside, DoubleBinaryOperator wallValue) {
        Mesh mesh = mapped.mesh();
        Pattern pattern = mapped.pattern();
        double[] values = new double[mesh.vertexCount()];
        Arrays.setAll(
                values,
                node -> mapped.fixed().get(node)
                        ? wallValue.applyAsDouble(mesh.x(node), mesh.y(node))
                        : inside.applyAsDouble(pattern.s()[node], pattern.t()[node]));
        return values;
    }

    private void sample(Mesh mesh, int[] cell) {
        int[] corners = {cell[0], cell[1], cell[2], cell[cell.length - 1]};
        double[] jacobians = new double[4];
        for (int k = 0; k < 4; k++) {
            int at = corners[k];
            int next = corners[(k + 1) % 4];
            int last = corners[(k + 3) % 4];
            jacobians[k] = Math.abs((mesh.x(next) - mesh.x(at)) * (mesh.y(last) - mesh.y(at))
                    - (mesh.y(next) - mesh.y(at)) * (mesh.x(last) - mesh.x(at)));
        }
        for (int point = 0; point < 9; point++) {
            double p = GAUSS[point % 3];
            double q = GAUSS[point / 3];
            double[] shares = {(1 - p) * (1 - q), p * (1 - q), p * q, (1 - p) * q};
            double jacobian = 0;
            for (int k = 0; k < 4; k++) {
                jacobian += shares[k] * jacobians[k];
            }
            samples.add(new Sample(corners, shares, WEIGHTS[point % 3] * WEIGHTS[point / 3] * jacobian));
        }
    }

    /** The estimated nodal L2 error of the reference itself. */
    double uncertainty() {
        return uncertainty;
    }

    Score score(double[] values) {
        double nodal = 0;
        double full = 0;
        for (int point = 0; point < atSamples.length; point++) {
            Sample sample = samples.get(point);
            double value = sample.of(values);
            double nodalError = value - sample.of(atNodes);
            double error = value - atSamples[point];
            nodal += sample.weight() * nodalError * nodalError;
            full += sample.weight() * error * error;
        }
        DoubleSummaryStatistics own = Arrays.stream(values).summaryStatistics();
        double beyond = Math.max(0, Math.max(own.getMax() - range.getMax(), range.getMin() - own.getMin()));
        double scale = range.getMax() - range.getMin();
        return new Score(Math.sqrt(nodal / area) / scale, Math.sqrt(full / area) / scale, beyond / scale);
    }
}
