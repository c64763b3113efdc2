package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.MutableCell;
import java.util.ArrayList;
import java.util.List;

/** A free node with the cells around it, which make its equation. */
final class Patch {
    /** A layer that has fallen below this share of its jump on the whole patch does not concern the node. */
    private static final double FAINT = 1e-8;

    private final Mesh mesh;
    private final int node;
    private final List<Piece> pieces;

    /** The corners of all the pieces, one piece after the other. */
    private final int[] vertices;

    private final List<Piece.Row> rows = new ArrayList<>();
    private final double area;

    Patch(Mesh mesh, int node, List<Piece> pieces) {
        this.mesh = mesh;
        this.node = node;
        this.pieces = pieces;
        int count = 0;
        double sum = 0;
        for (Piece piece : pieces) {
            count += piece.cell().cornerCount();
            sum += share(piece.cell());
        }
        area = sum;
        vertices = new int[count];
        int next = 0;
        for (Piece piece : pieces) {
            for (int k = 0; k < piece.cell().cornerCount(); k++) {
                vertices[next++] = mesh.corner(piece.cell().index(), k);
            }
        }
    }

    private static double share(Cell cell) {
        return cell.area() / cell.cornerCount();
    }

    /**
     * Adds one balance for the layers of uniform jumps, and one for each wall's jump varying. How it varies is not
     * known, so that balance has the weight of a jump that makes half a wave over the extent of the domain. In a corner
     * the layers w combine as {@code 1 - (1 - w1) (1 - w2)}, which is exact at a right angle.
     */
    void addBalances(List<Wall> walls, double extent, List<Balance> balances) {
        List<Layer> layers = layers(walls);
        double[][] profiles = new double[layers.size()][vertices.length];
        double trust = 1;
        for (int layer = 0; layer < profiles.length; layer++) {
            trust = Math.min(trust, layers.get(layer).trust());
            for (int k = 0; k < vertices.length; k++) {
                profiles[layer][k] = layers.get(layer).uniform(vertices[k]);
            }
        }
        double[] values = new double[vertices.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = trust * (1 - outside(profiles, k, -1));
        }
        if (isFaint(values)) {
            return;
        }
        balances.add(balance(values));
        for (int layer = 0; layer < profiles.length; layer++) {
            for (int k = 0; k < values.length; k++) {
                double tilt = Math.PI / extent * layers.get(layer).tilt(vertices[k]);
                values[k] = trust * tilt * profiles[layer][k] * outside(profiles, k, layer);
            }
            balances.add(balance(values));
        }
    }

    private static double outside(double[][] profiles, int k, int except) {
        double product = 1;
        for (int layer = 0; layer < profiles.length; layer++) {
            product *= layer == except ? 1 : 1 - profiles[layer][k];
        }
        return product;
    }

    private static boolean isFaint(double[] values) {
        for (double value : values) {
            if (Math.abs(value) > FAINT) {
                return false;
            }
        }
        return true;
    }

    private List<Layer> layers(List<Wall> walls) {
        Cell mean = mean();
        List<Layer> layers = new ArrayList<>();
        for (Wall wall : walls) {
            Wall.Bearing bearing = wall.bearing(node);
            if (Outflow.leaves(mean, bearing.normalX(), bearing.normalY())) {
                layers.add(new Layer(mesh, wall, node, bearing, mean, Math.sqrt(area)));
            }
        }
        return layers;
    }

    /** The coefficients at the node. */
    private Cell mean() {
        MutableCell mean = new MutableCell();
        for (Piece piece : pieces) {
            Cell cell = piece.cell();
            double weight = share(cell) / area;
            mean.setVelocity(mean.velocityX() + weight * cell.velocityX(), mean.velocityY() + weight * cell.velocityY())
                    .setDiffusion(
                            mean.diffusionXX() + weight * cell.diffusionXX(),
                            mean.diffusionXY() + weight * cell.diffusionXY(),
                            mean.diffusionYY() + weight * cell.diffusionYY())
                    .setReaction(mean.reaction() + weight * cell.reaction());
        }
        return mean;
    }

    /** The node's equation applied to values at the vertices, scaled so that it is about the error at the node. */
    private Balance balance(double[] values) {
        double scale = scale();
        int[] cells = new int[pieces.size()];
        double[] slopes = new double[cells.length];
        double residual = 0;
        for (int piece = 0, next = 0; piece < cells.length; piece++) {
            Piece.Row row = rows.get(piece);
            cells[piece] = pieces.get(piece).number();
            for (int k = 0; k < row.galerkin().length; k++, next++) {
                residual += row.galerkin()[k] * values[next] / scale;
                slopes[piece] += row.stabilization()[k] * values[next] / scale;
            }
            residual += slopes[piece];
        }
        return new Balance(residual, cells, slopes);
    }

    /** The rows are computed here, when first needed: at a high Péclet number most patches have no balance. */
    private double scale() {
        for (int piece = rows.size(); piece < pieces.size(); piece++) {
            int corner = 0;
            while (mesh.corner(pieces.get(piece).cell().index(), corner) != node) {
                corner++;
            }
            rows.add(pieces.get(piece).row(corner));
        }
        double sum = 0;
        for (Piece.Row row : rows) {
            sum += row.scale();
        }
        return sum;
    }
}
