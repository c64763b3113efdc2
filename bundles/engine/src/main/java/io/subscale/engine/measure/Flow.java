package io.subscale.engine.measure;

import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.engine.assembly.EdgeTerms.NodalSum;
import io.subscale.engine.assembly.Passage;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Words;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the velocity does that a user may not intend. Flows are judged against the throughput: the integral of the speed
 * over the mesh's extent, which for a straight channel is its discharge.
 */
public final class Flow {
    /** Smaller flows through a wall come of interpolating a velocity that is meant to follow it. */
    private static final double LEAK = 2e-3;

    /** Along a side: boxes about eight cells wide, within these limits. */
    private static final int FEWEST_BOXES = 5;

    private static final int MOST_BOXES = 12;

    private final Space space;
    private final Mesh mesh;
    private final Walls walls;
    private final Passage passage;
    private final Terms terms;
    private final double throughput;

    Flow(Space space, Walls walls, Terms terms) {
        this.space = space;
        this.mesh = space.mesh();
        this.walls = walls;
        passage = walls.passage();
        this.terms = terms;
        throughput = terms.stabilization().values().speedIntegral() / space.extent();
    }

    /**
     * The net sources and sinks of the velocity, as a share of the throughput. They are summed over coarse boxes before
     * their sizes are taken, since any velocity that was interpolated diverges from cell to cell with alternating sign.
     */
    double divergence() {
        double[] bounds = space.bounds();
        int boxes = Math.max(FEWEST_BOXES, Math.min(MOST_BOXES, (int) Math.sqrt(mesh.vertexCount()) / 8));
        double perX = boxes / (bounds[2] - bounds[0]);
        double perY = boxes / (bounds[3] - bounds[1]);
        double[] net = new double[boxes * boxes];
        NodalSum sum = (node, flow) -> net[
                boxes * box((space.y()[node] - bounds[1]) * perY, boxes)
                        + box((space.x()[node] - bounds[0]) * perX, boxes)] += flow;
        terms.edges().addOutflow((node, flow) -> sum.add(walls.seams().original(node), flow));
        double[] advection = terms.operator().advection;
        for (int node = 0; node < advection.length; node++) {
            sum.add(node, -advection[node]);
        }
        return throughput == 0 ? 0 : Arrays.stream(net).map(Math::abs).sum() / throughput;
    }

    private static int box(double position, int boxes) {
        return Math.max(0, Math.min(boxes - 1, (int) position));
    }

    /** Whether no flow to speak of crosses the boundary. */
    public boolean isEnclosed() {
        double crossing = IntStream.range(0, walls.edgeCount())
                .mapToDouble(edge -> Math.abs(terms.edges().discharge(edge)))
                .sum();
        return crossing <= 1e-9 * throughput;
    }

    /** In words, where flow enters through edges with no condition. */
    public Optional<String> openInlets() {
        double entering = 0;
        int strongest = 0;
        for (int edge = 0; edge < walls.edgeCount(); edge++) {
            entering += openInflow(edge);
            strongest = openInflow(edge) > openInflow(strongest) ? edge : strongest;
        }
        if (entering <= LEAK * throughput) {
            return Optional.empty();
        }
        double notable = entering / 100;
        String groups = mesh.groups().stream()
                .filter(group -> openInflow(group) > notable)
                .map(group -> "\"" + group.label() + "\"")
                .collect(Collectors.joining(", "));
        int vertex = mesh.corner(walls.cell(strongest), walls.side(strongest));
        String near = "near " + Words.point(mesh.x(vertex), mesh.y(vertex));
        return Optional.of(
                groups.isEmpty() ? "the boundary " + near : "the boundary " + groups + " (most " + near + ")");
    }

    private double openInflow(EdgeGroup group) {
        return IntStream.range(0, group.size())
                .map(i -> walls.edge(group.cell(i), group.side(i)))
                .filter(edge -> edge >= 0)
                .mapToDouble(this::openInflow)
                .sum();
    }

    /** An edge with one fixed end is where a predicate stops between two nodes, not an inlet left open. */
    private double openInflow(int edge) {
        int cell = walls.cell(edge);
        int side = walls.side(edge);
        boolean held = walls.condition(edge).isPresent()
                || !passage.isPossible(edge)
                || walls.isFixed(mesh.corner(cell, side))
                || walls.isFixed(mesh.sideEnd(cell, side));
        return held ? 0 : Math.max(0, -terms.edges().discharge(edge));
    }
}
