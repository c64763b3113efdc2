package io.subscale.engine.resolution;

import io.subscale.api.problem.Points;
import io.subscale.engine.assembly.Inspection;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Space;
import io.subscale.engine.space.Tabulation;

/** The wet cells. */
final class CellPieces implements Pieces {
    private final Space space;
    private final Inspection terms;
    private final CellMap map;

    CellPieces(Space space, Inspection terms) {
        this.space = space;
        this.terms = terms;
        map = new CellMap(space.mesh());
    }

    @Override
    public int parts() {
        return 4;
    }

    @Override
    public double size(int cell) {
        return space.mesh().area(cell);
    }

    @Override
    public boolean takesPart(int cell) {
        return terms.isWet(cell);
    }

    @Override
    public double place(int cell, double xi, double eta, Points points, int at) {
        // A triangle is a square whose top has shrunk to a point.
        double width = space.mesh().cornerCount(cell) == 3 ? 1 - eta : 1;
        points.x()[at] = map.onto(cell).x(width * xi, eta);
        points.y()[at] = map.y(width * xi, eta);
        points.cells()[at] = cell;
        return width * map.determinant(width * xi, eta);
    }

    @Override
    public double seen(int cell, Integrand integrand) {
        Tabulation rule = terms.rules().at(space, cell);
        Points points = new Points(Math.max(rule.points, rule.nodes));
        terms.rules().place(space, cell, map, points, 0);
        for (int k = 0; k < rule.nodes && integrand.interpolated(); k++) {
            points.x()[k] = space.x()[space.node(cell, k)];
            points.y()[k] = space.y()[space.node(cell, k)];
            points.cells()[k] = cell;
        }
        double[] values = integrand.at(points, integrand.interpolated() ? rule.nodes : rule.points);
        double seen = 0;
        for (int q = 0; q < rule.points; q++) {
            double value = integrand.interpolated() ? 0 : values[q];
            for (int k = 0; k < rule.nodes && integrand.interpolated(); k++) {
                value += rule.values[q * rule.nodes + k] * values[k];
            }
            seen += rule.weights[q] * map.determinant(rule.xi[q], rule.eta[q]) * value;
        }
        return seen;
    }
}
