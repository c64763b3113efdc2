package io.subscale.engine.assembly;

import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the user and the mesh file say of where water may cross the boundary. */
public final class Passage {
    private final Mesh mesh;
    private final Walls walls;
    /** The edges that the mesh file calls walls. */
    private final BitSet fileWalls = new BitSet();
    /** Those of its other groups, if it has walls. */
    private final BitSet fileOpenings = new BitSet();

    Passage(Mesh mesh, Walls walls) {
        this.mesh = mesh;
        this.walls = walls;
        for (EdgeGroup group :
                mesh.groups().stream().anyMatch(EdgeGroup::closed) ? mesh.groups() : List.<EdgeGroup>of()) {
            IntStream.range(0, group.size())
                    .map(i -> walls.edge(group.cell(i), group.side(i)))
                    .filter(edge -> edge >= 0)
                    .forEach((group.closed() ? fileWalls : fileOpenings)::set);
        }
    }

    /** Whether neither has ruled it out. */
    public boolean isPossible(int edge) {
        return walls.onBoundary(edge)
                && !walls.isPeriodic(edge)
                && !walls.isClosed(edge)
                && (!fileWalls.get(edge) || isNamedInlet(edge));
    }

    boolean isStated(int edge) {
        return isPossible(edge) && (fileOpenings.get(edge) || isNamedInlet(edge));
    }

    boolean isInlet(int edge) {
        return walls.condition(edge).orElse(null) instanceof Condition.Inflow;
    }

    /** An inflow on the whole boundary says what enters, but not where. */
    private boolean isNamedInlet(int edge) {
        return isInlet(edge)
                && walls.entry(edge)
                        .filter(entry -> entry.where().constant().isEmpty()
                                || !entry.groups().contains(mesh.boundary().name()))
                        .isPresent();
    }

    /** For each edge the next along the boundary; -1 for an inner edge. */
    int[] successors() {
        Map<Integer, Integer> byStart = new HashMap<>();
        IntStream.range(0, walls.edgeCount())
                .filter(walls::onBoundary)
                .forEach(edge -> byStart.put(mesh.corner(walls.cell(edge), walls.side(edge)), edge));
        return IntStream.range(0, walls.edgeCount())
                .map(edge -> walls.onBoundary(edge)
                        ? byStart.getOrDefault(mesh.sideEnd(walls.cell(edge), walls.side(edge)), -1)
                        : -1)
                .toArray();
    }
}
