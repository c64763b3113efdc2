package io.subscale.data;

import io.subscale.api.InputException;
import io.subscale.api.mesh.CellShape;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import io.subscale.data.Entry.Derivative;
import io.subscale.data.Source.Placement;
import java.util.ArrayList;
import java.util.List;

/** One component of data from a file: constant on each cell, or else interpolated between its nodes. */
final class SampledField implements Field {
    /** So many cells give a gradient that one sliver among them cannot spoil. */
    private static final int PATCH = 8;

    private final Source source;
    private final Column column;
    private final Derivative derivative;
    private final Treatment treatment;
    private final Placement placement;

    /** Whether other times of it will be asked for the same points. */
    private final boolean ofSeries;

    private SampledField(
            Source source,
            Column column,
            Derivative derivative,
            Treatment treatment,
            Placement placement,
            boolean ofSeries) {
        this.ofSeries = ofSeries;
        this.source = source;
        this.column = column;
        this.derivative = derivative;
        this.treatment = treatment;
        this.placement = placement;
    }

    static SampledField of(Source source, Column column, Derivative derivative, Treatment treatment) {
        if (column.onCells() && derivative != Derivative.NONE) {
            Column slopes = new Column(column.name(), Slopes.ofCells(source.mesh(), column.values(), derivative), true);
            return new SampledField(source, slopes, Derivative.NONE, treatment, Placement.UNKNOWN, false);
        }
        return new SampledField(source, column, derivative, treatment, Placement.UNKNOWN, false);
    }

    @Override
    public SampledField on(Mesh mesh) {
        return new SampledField(source, column, derivative, treatment, source.placement(mesh), false);
    }

    /** As {@link #on}, for one time among many. */
    SampledField inSeriesOn(Mesh mesh) {
        return new SampledField(source, column, derivative, treatment, source.placement(mesh), true);
    }

    /** The field that is a share of the way to the same array at a later time. */
    SampledField towards(SampledField later, double share) {
        if (later.column.onCells() != column.onCells() || later.bytes() != bytes()) {
            throw new InputException(
                    source.file(),
                    "field \"" + column.name() + "\" is given at other places at one time than at the next",
                    "Export all times in the same way.");
        }
        double[] values = column.values().clone();
        for (int i = 0; share > 0 && i < values.length; i++) {
            values[i] += share * (later.column.values()[i] - values[i]);
        }
        return new SampledField(
                source, new Column(column.name(), values, column.onCells()), derivative, treatment, placement, false);
    }

    long bytes() {
        return (long) Double.BYTES * column.values().length;
    }

    @Override
    public boolean dependsOnTime() {
        return false;
    }

    @Override
    public void evaluate(Points points, double[] values) {
        evaluate(points, this, 0, values);
    }

    /** The values a share of the way to the same array at a later time. Each point is located once for both. */
    void evaluate(Points points, SampledField later, double share, double[] values) {
        if (placement.same() && column.onCells() && later.column.onCells()) {
            int[] cells = points.cells();
            for (int i = 0; i < points.count(); i++) {
                values[i] = between(column.values()[cells[i]], later.column.values()[cells[i]], share);
            }
        } else {
            Spots spots = ofSeries
                    ? placement.known().find(points, () -> new Spots(source, placement, points))
                    : new Spots(source, placement, points);
            if (share == 0 && spots.allInside() && isLinear()) {
                inTriangles(spots, values);
            } else {
                evaluate(spots, later, share, values);
            }
        }
        for (int i = 0; i < points.count(); i++) {
            if (!Double.isFinite(values[i])) {
                throw new InputException(
                        treatment.place(),
                        "field \"" + column.name() + "\" of " + source.file() + " is missing or not finite at ("
                                + points.x()[i] + ", " + points.y()[i] + ")",
                        "If the file has no values on dry land, add missing = 0 beside its name.");
            }
        }
    }

    private static double between(double value, double later, double share) {
        return share > 0 ? value + share * (later - value) : value;
    }

    private void evaluate(Spots spots, SampledField later, double share, double[] values) {
        double[] weights = new double[6];
        for (int i = 0; i < spots.cells.length; i++) {
            int cell = spots.cells[i];
            spots.weights(i, source.mesh().cornerCount(cell) == 3, weights);
            if (derivative != Derivative.NONE) {
                Slopes.differentiate(source.mesh(), cell, derivative, weights);
            }
            double value = value(cell, weights, spots.step(i, 0), spots.step(i, 1));
            values[i] = share > 0
                    ? between(value, later.value(cell, weights, spots.step(i, 0), spots.step(i, 1)), share)
                    : value;
        }
    }

    /** Whether it has values at the corners of triangles alone. */
    private boolean isLinear() {
        return derivative == Derivative.NONE
                && !column.onCells()
                && column.values().length == source.mesh().vertexCount()
                && source.mesh().cellCount(CellShape.QUADRILATERAL) == 0;
    }

    /** What {@link #interpolate} gives in triangles, without its loop over the corners. */
    private void inTriangles(Spots spots, double[] values) {
        Mesh mesh = source.mesh();
        double[] nodal = column.values();
        int[] cells = spots.cells;
        for (int i = 0; i < cells.length; i++) {
            double a = nodal[mesh.corner(cells[i], 0)];
            double b = nodal[mesh.corner(cells[i], 1)];
            double c = nodal[mesh.corner(cells[i], 2)];
            double xi = spots.xi[i];
            double eta = spots.eta[i];
            double sum = (1 - xi - eta) * a + xi * b + eta * c;
            // Nearly every sum has corners on both sides, which the sign bits show sooner than three minima and maxima.
            long side = Double.doubleToRawLongBits(sum - a);
            long differs = (side ^ Double.doubleToRawLongBits(sum - b)) | (side ^ Double.doubleToRawLongBits(sum - c));
            values[i] = differs < 0
                    ? sum
                    : Math.max(Math.min(a, Math.min(b, c)), Math.min(sum, Math.max(a, Math.max(b, c))));
        }
    }

    /** The value at a point of a cell, carried over a step out of the data. */
    private double value(int cell, double[] weights, double stepX, double stepY) {
        if (column.onCells()) {
            return column.values()[cell];
        }
        double bulge = column.values().length > source.mesh().vertexCount()
                ? Bulges.at(source.mesh(), column.values(), cell, weights, derivative != Derivative.NONE)
                : 0;
        if (derivative != Derivative.NONE) {
            return slope(cell, weights) + bulge;
        }
        double value = interpolate(cell, weights) + bulge;
        return stepX == 0 && stepY == 0 ? value : value + change(cell, stepX, stepY, value);
    }

    /** Differences from one corner, since a head may be large and nearly level. */
    private double slope(int cell, double[] weights) {
        Mesh mesh = source.mesh();
        double sum = 0;
        for (int k = 1; k < mesh.cornerCount(cell); k++) {
            sum += weights[k] * (column.values()[mesh.corner(cell, k)] - column.values()[mesh.corner(cell, 0)]);
        }
        return sum;
    }

    /** The result stays between the corners' values, so that rounding cannot turn a zero diffusion negative. */
    private double interpolate(int cell, double[] weights) {
        Mesh mesh = source.mesh();
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < mesh.cornerCount(cell); k++) {
            double value = column.values()[mesh.corner(cell, k)];
            sum += weights[k] * value;
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        return sum < least ? least : sum > most ? most : sum;
    }

    /** What a step out of the data adds, by the mean gradient of the cells around, from Green's formula. */
    private double change(int edgeCell, double stepX, double stepY, double value) {
        Extension extension = treatment.extension();
        if (extension == Extension.NEAREST) {
            return 0;
        }
        Mesh mesh = source.mesh();
        List<Integer> patch = new ArrayList<>(List.of(edgeCell));
        double area = 0;
        double sum = 0;
        for (int i = 0; i < Math.min(PATCH, patch.size()); i++) {
            int cell = patch.get(i);
            area += mesh.area(cell);
            for (int side = 0; side < mesh.cornerCount(cell); side++) {
                int a = mesh.corner(cell, side);
                int b = mesh.sideEnd(cell, side);
                double mean = (column.values()[a] + column.values()[b]) / 2 - value;
                sum += mean * (stepX * (mesh.y(b) - mesh.y(a)) - stepY * (mesh.x(b) - mesh.x(a)));
                int neighbour = mesh.neighbour(cell, side);
                if (neighbour >= 0 && !patch.contains(neighbour)) {
                    patch.add(neighbour);
                }
            }
        }
        double limit = extension == Extension.DAMPED ? Math.abs(value) / 2 : Double.POSITIVE_INFINITY;
        return Double.isFinite(sum) ? Math.max(-limit, Math.min(limit, sum / area)) : 0;
    }
}
