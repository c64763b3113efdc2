package io.subscale.study.suite;

import io.subscale.study.Contender;
import java.util.Map;

/**
 * One case of the suite: a problem on a mesh at a Péclet number, solved with every contender.
 *
 * @param uncertainty the estimated nodal L2 error of the reference
 * @param baseline the least nodal L2 error of the cell-local coefficients; NaN if none of them gave a solution
 * @param failures why each contender that has no score failed
 */
public record Trial(
        Benchmark benchmark,
        MeshKind mesh,
        double peclet,
        double uncertainty,
        double baseline,
        Map<Contender, Score> scores,
        Map<Contender, String> failures) {
    /** A nodal L2 error as it counts: the reference cannot vouch for one below its own. */
    double credited(double error) {
        return Math.max(uncertainty, error);
    }

    /** A score's nodal L2 error over the baseline's. */
    public double ratio(Score score) {
        return credited(score.nodalL2()) / credited(baseline);
    }

    public String label() {
        return benchmark.name() + ", " + mesh.label() + ", Pe " + Suite.text(peclet);
    }
}
