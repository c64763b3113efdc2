package io.subscale.engine.assembly;

import io.subscale.api.problem.Points;
import java.util.List;

/** What some terms were made of, for those who check how well the mesh resolves it. */
public final class Inspection {
    private final Terms terms;
    private final Equation equation;

    public Inspection(Terms terms) {
        this.terms = terms;
        equation = terms.equation;
    }

    public double time() {
        return terms.time;
    }

    public Timing timing() {
        return terms.timing;
    }

    public Rules rules() {
        return terms.operator.rules();
    }

    public Coefficient source() {
        return equation.source();
    }

    public Coefficient reaction() {
        return equation.reaction();
    }

    public List<Coefficient> velocity() {
        return List.of(equation.velocityX(), equation.velocityY());
    }

    public boolean isotropic() {
        return equation.isotropic();
    }

    public boolean isWet(int cell) {
        return equation.medium().takesPart(cell);
    }

    /** By what an integrand is weighted at a point of a cell: the length of its ring, or 0 where it is dry. */
    public double weight(int cell, double y) {
        return isWet(cell) ? equation.medium().ring(y) : 0;
    }

    /** Six new arrays, all times the capacity: the flow's components, xx, xy and yy of the diffusion, and the reaction. */
    public double[][] transport(Points points) {
        int count = points.count();
        Samples samples = new Samples(equation, count);
        System.arraycopy(points.x(), 0, samples.points.x(), 0, count);
        System.arraycopy(points.y(), 0, samples.points.y(), 0, count);
        System.arraycopy(points.cells(), 0, samples.points.cells(), 0, count);
        samples.points.use(count, terms.time);
        samples.evaluateOperator();
        return new double[][] {
            samples.velocityX, samples.velocityY, samples.xx, samples.xy, samples.yy, samples.reaction
        };
    }
}
