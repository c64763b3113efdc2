package io.subscale.engine.assembly;

import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Tabulation;

/**
 * The form of {@link GeneralKernel} on a linear triangle with constant diffusion. Gradients are constant there, so only
 * a few moments of the coefficients need quadrature.
 */
final class LinearKernel implements Kernel {
    private final Tabulation table;
    private final Scope scope;
    private final boolean reacts;
    private final double[] dx = new double[3];
    private final double[] dy = new double[3];

    /** What SUPG adds to each test function. */
    private final double[] upwind = new double[3];

    LinearKernel(Tabulation table, Scope scope, boolean reacts) {
        this.table = table;
        this.scope = scope;
        this.reacts = reacts;
    }

    @Override
    public void integrate(CellMap map, Samples samples, int first, CellTerms terms) {
        double determinant = map.determinant(0, 0);
        double inverse = 1 / determinant;
        dx[1] = map.dyDeta(0) * inverse;
        dy[1] = -map.dxDeta(0) * inverse;
        dx[2] = -map.dyDxi(0) * inverse;
        dy[2] = map.dxDxi(0) * inverse;
        dx[0] = -dx[1] - dx[2];
        dy[0] = -dy[1] - dy[2];
        for (int i = 0; i < 3; i++) {
            upwind[i] = terms.tau * (terms.velocityX * dx[i] + terms.velocityY * dy[i]);
        }
        load(determinant, samples.source, first, terms);
        if (scope != Scope.LOAD) {
            transport(determinant, samples, first, terms);
            if (reacts) {
                react(determinant, samples.reaction, first, terms);
            }
        }
        for (int at = 0; at < 9 && scope == Scope.UNSTEADY; at++) {
            terms.mass[at] = determinant * ((at % 4 == 0 ? 1.0 / 12 : 1.0 / 24) + upwind[at / 3] / 6);
        }
    }

    private void load(double determinant, double[] source, int first, CellTerms terms) {
        double whole = 0;
        double second = 0;
        double third = 0;
        for (int q = 0; q < table.points; q++) {
            double weighted = table.weights[q] * source[first + q];
            whole += weighted;
            second += weighted * table.xi[q];
            third += weighted * table.eta[q];
        }
        for (int i = 0; i < 3; i++) {
            terms.upwindLoad[i] = determinant * upwind[i] * whole;
        }
        terms.load[0] = determinant * (whole - second - third) + terms.upwindLoad[0];
        terms.load[1] = determinant * second + terms.upwindLoad[1];
        terms.load[2] = determinant * third + terms.upwindLoad[2];
    }

    private void transport(double determinant, Samples samples, int first, CellTerms terms) {
        double wholeX = 0;
        double wholeY = 0;
        double secondX = 0;
        double secondY = 0;
        double thirdX = 0;
        double thirdY = 0;
        for (int q = 0; q < table.points; q++) {
            double x = determinant * table.weights[q] * samples.velocityX[first + q];
            double y = determinant * table.weights[q] * samples.velocityY[first + q];
            wholeX += x;
            wholeY += y;
            secondX += x * table.xi[q];
            secondY += y * table.xi[q];
            thirdX += x * table.eta[q];
            thirdY += y * table.eta[q];
        }
        double area = determinant / 2;
        double xx = area * (samples.xx[first] + terms.tau * terms.velocityX * terms.velocityX);
        double xy = area * (samples.xy[first] + terms.tau * terms.velocityX * terms.velocityY);
        double yy = area * (samples.yy[first] + terms.tau * terms.velocityY * terms.velocityY);
        for (int j = 0; j < 3; j++) {
            double fluxX = xx * dx[j] + xy * dy[j];
            double fluxY = xy * dx[j] + yy * dy[j];
            double whole = wholeX * dx[j] + wholeY * dy[j];
            double second = secondX * dx[j] + secondY * dy[j];
            double third = thirdX * dx[j] + thirdY * dy[j];
            terms.matrix[j] = whole - second - third + (fluxX * dx[0] + fluxY * dy[0]);
            terms.matrix[3 + j] = second + (fluxX * dx[1] + fluxY * dy[1]);
            terms.matrix[6 + j] = third + (fluxX * dx[2] + fluxY * dy[2]);
            terms.advection[j] = whole;
            terms.volume[j] = area / 3;
            terms.decay[j] = 0;
        }
    }

    private void react(double determinant, double[] reaction, int first, CellTerms terms) {
        for (int q = 0; q < table.points; q++) {
            for (int j = 0; j < 3; j++) {
                double decay = determinant * table.weights[q] * reaction[first + q] * table.values[3 * q + j];
                terms.decay[j] += decay;
                for (int i = 0; i < 3; i++) {
                    terms.matrix[3 * i + j] += decay * (table.values[3 * q + i] + upwind[i]);
                }
            }
        }
        for (int i = 0; i < 3; i++) {
            terms.upwindDecay[i] = upwind[i] * (terms.decay[0] + terms.decay[1] + terms.decay[2]);
        }
    }
}
