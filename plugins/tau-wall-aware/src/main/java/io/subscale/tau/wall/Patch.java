package io.subscale.tau.wall;

import java.util.Arrays;
import java.util.List;

/** A free node with the cells around it, which make its equation. Its arrays list the corners of one cell after another. */
final class Patch {
    /** A layer below this share of its jump on the whole patch would not outweigh the penalty on changing tau. */
    static final double FAINT = 1e-3;

    final int[] vertices;
    final double[] x;
    final double[] y;

    /** A place of the node in those arrays. */
    final int centre;

    /** The root of the area that goes with the node. */
    final double spacing;

    final Coefficients mean;

    private final Piece[] pieces;
    private final double[] galerkin;
    private final double[] stabilization;
    private final double[] loads;
    private final double scale;

    Patch(int node, Piece[] pieces) {
        this.pieces = pieces;
        int count = 0;
        double area = 0;
        for (Piece piece : pieces) {
            count += piece.vertices.length;
            area += piece.share;
        }
        spacing = Math.sqrt(area);
        mean = new Coefficients(pieces, area);
        vertices = new int[count];
        x = new double[count];
        y = new double[count];
        galerkin = new double[count];
        stabilization = new double[count];
        loads = new double[pieces.length];
        int next = 0;
        int place = 0;
        double sum = 0;
        for (int i = 0; i < pieces.length; i++) {
            Piece piece = pieces[i];
            int row = 0;
            while (piece.vertices[row] != node) {
                row++;
            }
            place = next + row;
            loads[i] = piece.matrix.loads[row];
            sum += piece.matrix.scales[row];
            copy(piece, row, next);
            next += piece.vertices.length;
        }
        centre = place;
        scale = sum;
    }

    /** The most by which a piece's diffusion differs from the mean, as a share of it. */
    double variation() {
        double most = 0;
        for (Piece piece : pieces) {
            most = Math.max(most, Math.abs(piece.coefficients.xx + piece.coefficients.yy - mean.xx - mean.yy));
        }
        return most == 0 ? 0 : most / (mean.xx + mean.yy);
    }

    private void copy(Piece piece, int row, int first) {
        int corners = piece.vertices.length;
        for (int k = 0; k < corners; k++) {
            vertices[first + k] = piece.vertices[k];
            x[first + k] = piece.x[k];
            y[first + k] = piece.y[k];
            galerkin[first + k] = piece.matrix.galerkin[row * corners + k];
            stabilization[first + k] = piece.matrix.stabilization[row * corners + k];
        }
    }

    /**
     * Adds the balance of the layers of some walls. Where two overlap, the part of their jumps that they share counts once;
     * that is exact at a right angle.
     *
     * @return whether a layer concerns the node
     */
    boolean addBalance(List<Wall> walls, List<Balance> balances) {
        Layer[] layers = layers(walls);
        boolean known = true;
        double trust = 1;
        double size = 0;
        for (Layer layer : layers) {
            known &= layer.wall.jump != Jump.UNKNOWN;
            trust = Math.min(trust, layer.trust);
            size = Math.max(size, layer.size);
        }
        known &= size > 0;
        double[] values = new double[vertices.length];
        double greatest = 0;
        for (int k = 0; k < values.length; k++) {
            double jump = 0;
            double decay = 0;
            for (Layer layer : layers) {
                double own = known ? layer.jumps[k] / size : 1;
                double shared = jump * own <= 0 ? 0 : Math.abs(jump) < Math.abs(own) ? jump : own;
                if (decay == 1 && layer.decay[k] == 1) {
                    values[k] = layer.wall.precedence(vertices[k]) > layers[0].wall.precedence(vertices[k])
                            ? own
                            : values[k];
                } else {
                    values[k] += (own - shared * decay) * layer.decay[k];
                }
                jump = layer.decay[k] >= decay ? own : jump;
                decay += (1 - decay) * layer.decay[k];
            }
            greatest = Math.max(greatest, decay);
        }
        if (trust * greatest <= FAINT) {
            return false;
        }
        balances.add(balance(values, known && layers.length == 1 ? layers[0].lacking / size : 0, trust));
        return true;
    }

    private Layer[] layers(List<Wall> walls) {
        Layer[] layers = new Layer[walls.size()];
        int count = 0;
        for (Wall wall : walls) {
            Wall.Bearing bearing = wall.bearing(vertices[centre]);
            if (Outflow.leaves(mean.velocityX, mean.velocityY, bearing.normalX(), bearing.normalY())) {
                layers[count++] = new Layer(this, wall, bearing);
            }
        }
        return count == layers.length ? layers : Arrays.copyOf(layers, count);
    }

    /** The node's equation applied to values at the vertices. With a weight of 1 it is about the error at the node. */
    private Balance balance(double[] values, double lacking, double weight) {
        int[] cells = new int[pieces.length];
        double[] slopes = new double[cells.length];
        double residual = 0;
        for (int piece = 0, k = 0; piece < cells.length; piece++) {
            double slope = lacking * loads[piece];
            for (int end = k + pieces[piece].vertices.length; k < end; k++) {
                residual += galerkin[k] * values[k];
                slope += stabilization[k] * values[k];
            }
            residual += slope;
            cells[piece] = pieces[piece].number;
            slopes[piece] = slope * weight / scale;
        }
        return new Balance(residual * weight / scale, cells, slopes);
    }
}
