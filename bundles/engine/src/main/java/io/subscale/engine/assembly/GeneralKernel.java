package io.subscale.engine.assembly;

import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Tabulation;
import java.util.Arrays;

/**
 * The SUPG form for any element: Galerkin plus {@code tau (du/dt + s.grad(u) - div(K grad(u)) + c u - f, s.grad(v))}.
 *
 * <p>For linear elements s is the velocity at the centroid. Past degree 1 that would cost the element its order, so s is
 * then the velocity at each point.
 *
 * <p>The divergence is that of the flux {@code K grad(u)} projected onto the element. So neither second derivatives of
 * shape functions nor derivatives of K are needed, and it is exact whenever the flux lies in the element's space.
 */
final class GeneralKernel implements Kernel {
    private final Tabulation table;
    private final Scope scope;
    /** Whether the diffusion is a constant scalar and the shape functions are bilinear, so that no divergence is left. */
    private final boolean harmonicOnRectangles;

    private final int n;
    private final double[] weight;
    private final double[] dx;
    private final double[] dy;

    /** Entry {@code j n + k} is the coefficient at node k of the projected flux of shape function j. */
    private final double[] fluxX;

    private final double[] fluxY;

    /** At one point, what multiplies the test function's value, its x derivative and its y derivative. */
    private final double[] byValue;

    private final double[] byDx;
    private final double[] byDy;

    GeneralKernel(Tabulation table, Scope scope, boolean plainDiffusion) {
        harmonicOnRectangles = plainDiffusion && table.bilinear;
        this.table = table;
        this.scope = scope;
        n = table.nodes;
        weight = new double[table.points];
        dx = new double[table.points * n];
        dy = new double[table.points * n];
        fluxX = new double[n * n];
        fluxY = new double[n * n];
        byValue = new double[n];
        byDx = new double[n];
        byDy = new double[n];
    }

    @Override
    public void integrate(CellMap map, Samples samples, int first, CellTerms terms) {
        for (int q = 0; q < table.points; q++) {
            differentiate(map, q);
        }
        clear(terms);
        boolean divergence = scope != Scope.LOAD
                && terms.tau != 0
                && !(harmonicOnRectangles && map.isRectangle())
                && projectFlux(samples, first, terms.tau);
        for (int q = 0; q < table.points; q++) {
            double streamX = table.degree == 1 ? terms.velocityX : samples.velocityX[first + q];
            double streamY = table.degree == 1 ? terms.velocityY : samples.velocityY[first + q];
            addLoadAndMass(q, samples, first + q, terms.tau * streamX, terms.tau * streamY, terms);
            if (scope != Scope.LOAD) {
                prepareColumns(q, samples, first + q, streamX, streamY, divergence, terms);
                addRows(q, terms.matrix);
            }
        }
    }

    private void clear(CellTerms terms) {
        for (int i = 0; i < n; i++) {
            terms.load[i] = 0;
            terms.volume[i] = 0;
            terms.advection[i] = 0;
            terms.decay[i] = 0;
            terms.upwindLoad[i] = 0;
            terms.upwindDecay[i] = 0;
        }
        Arrays.fill(terms.matrix, 0);
        Arrays.fill(terms.mass, 0, scope == Scope.UNSTEADY ? n * n : 0, 0);
    }

    private void differentiate(CellMap map, int q) {
        double xi = table.xi[q];
        double eta = table.eta[q];
        double determinant = map.determinant(xi, eta);
        weight[q] = table.weights[q] * determinant;
        double inverse = 1 / determinant;
        double xiByX = map.dyDeta(xi) * inverse;
        double xiByY = -map.dxDeta(xi) * inverse;
        double etaByX = -map.dyDxi(eta) * inverse;
        double etaByY = map.dxDxi(eta) * inverse;
        for (int at = q * n; at < (q + 1) * n; at++) {
            dx[at] = table.dXi[at] * xiByX + table.dEta[at] * etaByX;
            dy[at] = table.dXi[at] * xiByY + table.dEta[at] * etaByY;
        }
    }

    /** Projects the fluxes, and says whether their divergence belongs in the residual. */
    private boolean projectFlux(Samples samples, int first, double tau) {
        if (jumps(samples, first, tau)) {
            return false;
        }
        Arrays.fill(fluxX, 0);
        Arrays.fill(fluxY, 0);
        for (int q = 0; q < table.points; q++) {
            for (int j = 0; j < n; j++) {
                double x = samples.xx[first + q] * dx[q * n + j] + samples.xy[first + q] * dy[q * n + j];
                double y = samples.xy[first + q] * dx[q * n + j] + samples.yy[first + q] * dy[q * n + j];
                for (int k = 0; k < n; k++) {
                    fluxX[j * n + k] += table.projection[q * n + k] * x;
                    fluxY[j * n + k] += table.projection[q * n + k] * y;
                }
            }
        }
        return true;
    }

    /**
     * Whether the diffusion changes so fast in this cell that {@code tau |grad(mu)|^2 > 2 mu}, as across a jump that the
     * mesh does not follow. Its gradient would then act as a negative diffusion, so it stays out of the residual.
     */
    private boolean jumps(Samples samples, int first, double tau) {
        double base = samples.xx[first] + samples.yy[first];
        double slopeX = 0;
        double slopeY = 0;
        double sum = 0;
        for (int q = 0; q < table.points; q++) {
            double trace = samples.xx[first + q] + samples.yy[first + q];
            sum += trace;
            for (int k = 0; k < n && trace != base; k++) {
                slopeX += (trace - base) * table.projection[q * n + k] * dx[k];
                slopeY += (trace - base) * table.projection[q * n + k] * dy[k];
            }
        }
        return tau * (slopeX * slopeX + slopeY * slopeY) > 4 * sum / table.points;
    }

    private void addLoadAndMass(int q, Samples samples, int point, double upwindX, double upwindY, CellTerms terms) {
        int at = q * n;
        for (int i = 0; i < n; i++) {
            double upwind = weight[q] * (upwindX * dx[at + i] + upwindY * dy[at + i]);
            double test = weight[q] * table.values[at + i] + upwind;
            terms.load[i] += test * samples.source[point];
            terms.upwindLoad[i] += upwind * samples.source[point];
            terms.upwindDecay[i] += upwind * samples.reaction[point];
            for (int j = 0; j < n && scope == Scope.UNSTEADY; j++) {
                terms.mass[i * n + j] += test * table.values[at + j];
            }
        }
    }

    private void prepareColumns(
            int q, Samples samples, int point, double streamX, double streamY, boolean divergence, CellTerms terms) {
        int at = q * n;
        double w = weight[q];
        for (int j = 0; j < n; j++) {
            double slopeX = dx[at + j];
            double slopeY = dy[at + j];
            double advection = samples.velocityX[point] * slopeX + samples.velocityY[point] * slopeY;
            double decay = samples.reaction[point] * table.values[at + j];
            double residual = streamX * slopeX + streamY * slopeY + decay;
            for (int k = 0; k < n && divergence; k++) {
                residual -= fluxX[j * n + k] * dx[at + k] + fluxY[j * n + k] * dy[at + k];
            }
            residual *= terms.tau;
            byValue[j] = w * (advection + decay);
            byDx[j] = w * (samples.xx[point] * slopeX + samples.xy[point] * slopeY + streamX * residual);
            byDy[j] = w * (samples.xy[point] * slopeX + samples.yy[point] * slopeY + streamY * residual);
            terms.volume[j] += w * table.values[at + j];
            terms.advection[j] += w * advection;
            terms.decay[j] += w * decay;
        }
    }

    private void addRows(int q, double[] matrix) {
        if (n == 4) {
            addFourRows(q, matrix);
            return;
        }
        for (int i = 0; i < n; i++) {
            double value = table.values[q * n + i];
            double slopeX = dx[q * n + i];
            double slopeY = dy[q * n + i];
            for (int j = 0; j < n; j++) {
                matrix[i * n + j] += value * byValue[j] + slopeX * byDx[j] + slopeY * byDy[j];
            }
        }
    }

    /** Written out, since a loop of four rounds costs more than its arithmetic. */
    private void addFourRows(int q, double[] matrix) {
        for (int i = 0; i < 4; i++) {
            double value = table.values[4 * q + i];
            double slopeX = dx[4 * q + i];
            double slopeY = dy[4 * q + i];
            matrix[4 * i] += value * byValue[0] + slopeX * byDx[0] + slopeY * byDy[0];
            matrix[4 * i + 1] += value * byValue[1] + slopeX * byDx[1] + slopeY * byDy[1];
            matrix[4 * i + 2] += value * byValue[2] + slopeX * byDx[2] + slopeY * byDy[2];
            matrix[4 * i + 3] += value * byValue[3] + slopeX * byDx[3] + slopeY * byDy[3];
        }
    }
}
