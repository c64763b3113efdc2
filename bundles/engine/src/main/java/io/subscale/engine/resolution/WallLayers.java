package io.subscale.engine.resolution;

import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import io.subscale.engine.assembly.EdgePoints;
import io.subscale.engine.assembly.EdgeTerms;
import io.subscale.engine.assembly.Inspection;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Words;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Finds walls whose flux passes through a layer that the mesh does not resolve. Where the flow runs into a wall, the flux is
 * what it brings, however thin the layer. Where it runs along the wall, or u decays, the layer's thickness sets the flux. There the flux
 * that the equations balance and that of the gradient agree if the layer is resolved, and part if it is not.
 */
final class WallLayers {
    /** The two fluxes may differ by this share. */
    private static final double TOLERANCE = 0.1;

    /** The flow runs along a wall if its part across it is less than this share. */
    private static final double GRAZING = 0.2;

    /** A layer is worth a warning if u changes across its first cell by this share of its range. */
    private static final double NOTABLE = 0.05;

    private final Mesh mesh;
    private final Walls walls;

    /** For each edge: the outward flux, and by how much that of the gradient differs if there is a layer along the flow. */
    private final double[] flux;

    private final double[] doubt;
    private final double[] height;
    private final double[] load;
    private double inDoubt;
    private boolean alongFlow;

    WallLayers(Space space, Walls walls, Terms terms, double[] u, IntToDoubleFunction diffusiveFlux) {
        this.walls = walls;
        mesh = space.mesh();
        flux = new double[walls.edgeCount()];
        doubt = new double[flux.length];
        height = new double[flux.length];
        load = terms.sources().load;
        int[] edges = new int[flux.length];
        int[] cells = new int[flux.length];
        int count = 0;
        for (int edge = 0; edge < flux.length; edge++) {
            edges[count] = edge;
            cells[count] = walls.cell(edge);
            count +=
                    walls.isFixedEdge(edge) || walls.condition(edge).orElse(null) instanceof Condition.Transfer ? 1 : 0;
        }
        if (count == 0) {
            return;
        }
        Slopes slopes = Slopes.atCentroids(space, new Inspection(terms), u, Arrays.copyOf(cells, count));
        Span range = Span.of(u);
        double notable = NOTABLE * (range.high() - range.low()) + 1e-8 * range.magnitude();
        for (int i = 0; i < count; i++) {
            flux[edges[i]] = diffusiveFlux.applyAsDouble(edges[i]);
            examine(edges[i], slopes, i, terms.edges(), u, notable);
        }
    }

    private void examine(int edge, Slopes slopes, int i, EdgeTerms terms, double[] u, double notable) {
        EdgePoints points = terms.points();
        int cell = walls.cell(edge);
        int a = mesh.corner(cell, walls.side(edge));
        int b = mesh.sideEnd(cell, walls.side(edge));
        double length = points.length(edge);
        double nx = (mesh.y(b) - mesh.y(a)) / length;
        double ny = (mesh.x(a) - mesh.x(b)) / length;
        height[edge] = mesh.area(cell) / length * (mesh.cornerCount(cell) == 3 ? 2 : 1);
        double across = Math.abs(slopes.flowX[i] * nx + slopes.flowY[i] * ny);
        double along = Math.abs(slopes.flowY[i] * nx - slopes.flowX[i] * ny);
        double diffusion = slopes.product(i, nx, ny, nx, ny);
        double drop = Math.abs(slopes.byX[i] * nx + slopes.byY[i] * ny) * height[edge];
        boolean grazed = across < GRAZING * along && along * height[edge] > diffusion;
        double decay = slopes.reaction[i] * height[edge];
        boolean reactive = decay * height[edge] > diffusion && decay > across;
        // Where a transfer meets a fixed value, a layer begins whose drop the first edge cannot show.
        boolean begins = !walls.isFixedEdge(edge) && (walls.isFixed(a) || walls.isFixed(b));
        if (!((grazed || reactive) && (drop > notable || begins))) {
            return;
        }
        double byGradient = 0;
        double conductance = 0;
        for (int point = edge * points.perEdge; point < (edge + 1) * points.perEdge; point++) {
            byGradient -= points.weight(point) * terms.gradientFlux(point, u);
            conductance += points.weight(point) * (terms.prescribedFlux(point, 0) - terms.prescribedFlux(point, 1));
        }
        // Behind a weak transfer it is not the layer that sets the flux.
        boolean limiting = walls.isFixedEdge(edge)
                || Math.abs(flux[edge]) < 4 * conductance * drop
                || (begins && conductance > 2 * Math.sqrt(diffusion * along * length));
        // A gradient is of first order where u decays, and the flux of second.
        double lag = grazed ? 1 : Math.min(1, decay * height[edge] / diffusion / 8);
        alongFlow |= grazed;
        doubt[edge] = limiting && walls.onBoundary(edge) ? lag * (flux[edge] - byGradient) : 0;
        inDoubt += Math.abs(doubt[edge]);
    }

    /** About the first group whose flux is in doubt, or else the first entry of the boundary. */
    Optional<String> warning() {
        // The rim that a wall takes from a reacting source is a trifle, whatever its error.
        double source = 0;
        for (int node = 0; node < load.length && inDoubt > 0 && !alongFlow; node++) {
            source += load[node];
        }
        if (inDoubt <= TOLERANCE * Math.abs(source)) {
            return Optional.empty();
        }
        for (EdgeGroup group : mesh.groups()) {
            int[] edges = new int[group.size()];
            int count = 0;
            for (int i = 0; i < edges.length; i++) {
                edges[count] = walls.edge(group.cell(i), group.side(i));
                count += edges[count] >= 0 ? 1 : 0;
            }
            Optional<String> found = judge(group.label(), Arrays.copyOf(edges, count));
            if (found.isPresent()) {
                return found;
            }
        }
        boolean[] judged = new boolean[flux.length];
        for (int edge = 0; edge < flux.length; edge++) {
            Optional<String> found =
                    doubt[edge] == 0 || judged[edge] ? Optional.empty() : judge("", sameEntry(edge, judged));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Marks and lists the edges on which the same entry holds as on one. */
    @SuppressWarnings("ReferenceEquality") // Two entries may have equal conditions.
    private int[] sameEntry(int edge, boolean[] marks) {
        int[] edges = new int[flux.length];
        int count = 0;
        for (int other = 0; other < edges.length; other++) {
            if (walls.condition(other).orElse(null) == walls.condition(edge).orElse(null)) {
                marks[other] = true;
                edges[count++] = other;
            }
        }
        return Arrays.copyOf(edges, count);
    }

    private Optional<String> judge(String group, int[] edges) {
        double inward = 0;
        double outward = 0;
        double gross = 0;
        int worst = -1;
        for (int edge : edges) {
            inward += flux[edge] < 0 ? doubt[edge] : 0;
            outward += flux[edge] < 0 ? 0 : doubt[edge];
            gross += Math.abs(flux[edge]);
            worst = worst < 0 || Math.abs(doubt[edge]) > Math.abs(doubt[worst]) ? edge : worst;
        }
        double share = (Math.abs(inward) + Math.abs(outward)) / gross;
        if (!(gross > 0 && share > TOLERANCE)) {
            return Optional.empty();
        }
        int vertex = mesh.corner(walls.cell(worst), walls.side(worst));
        return Optional.of("The flux through " + (group.isEmpty() ? "a wall" : "\"" + group + "\"")
                + " is not reliable: the mesh does not resolve the layer that "
                + (alongFlow ? "the flow along it" : "the reaction")
                + " makes there. The flux and the wall's gradient disagree by " + Math.round(100 * share)
                + "%, most near "
                + Words.point(mesh.x(vertex), mesh.y(vertex)) + ", where the first cell is "
                + Words.number(height[worst])
                + " high. Refine the mesh towards the wall, or let [adapt] do so with the goal of this flux.");
    }
}
