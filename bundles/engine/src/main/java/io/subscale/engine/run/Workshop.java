package io.subscale.engine.run;

import io.subscale.api.mesh.CellShape;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Method;
import io.subscale.api.solver.LinearSolver;
import io.subscale.engine.assembly.Seams;
import io.subscale.engine.assembly.Stabilizers;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Kind;
import io.subscale.engine.plugin.Plugins;
import io.subscale.engine.space.Elements;
import io.subscale.engine.space.Layout;
import io.subscale.engine.space.Space;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The layout of one mesh under one choice of elements, and the solvers' analyses of it, kept for later runs. */
public final class Workshop {
    private final Plugins plugins;
    private final List<String> elementNames;
    private final boolean neighbours;
    private final Layout layout;
    private final Map<Map<Integer, Integer>, Layout> joined = new HashMap<>();
    private final Map<List<Object>, Ordering> orderings = new HashMap<>();

    public Workshop(Plugins plugins, Mesh mesh, Method method) {
        this.plugins = plugins;
        elementNames = method.elements();
        Elements elements = Elements.choose(
                plugins, method, mesh.cellCount(CellShape.TRIANGLE) > 0, mesh.cellCount(CellShape.QUADRILATERAL) > 0);
        neighbours = new Stabilizers(plugins, method).coupleNeighbours();
        layout = new Layout(new Space(mesh, elements), neighbours);
    }

    public boolean serves(Mesh mesh, Method method) {
        return layout.space().mesh().equals(mesh)
                && elementNames.equals(method.elements())
                && neighbours == new Stabilizers(plugins, method).coupleNeighbours();
    }

    Space space() {
        return layout.space();
    }

    /** The layout, with room in its pattern for periodic sides. */
    synchronized Layout layout(Seams seams) {
        return seams.isEmpty()
                ? layout
                : joined.computeIfAbsent(seams.originals(), absent -> layout.widened(seams::widen));
    }

    synchronized Ordering ordering(Layout chosen, Method method, int expectedSolves, boolean changing) {
        Installed<LinearSolver> solver = plugins.find(Kind.SOLVER, method.solver(), "method.solver");
        List<Object> key = List.of(
                chosen,
                method.solver(),
                method.options().getOrDefault(method.solver(), Map.of()),
                expectedSolves,
                changing);
        return orderings.computeIfAbsent(
                key, absent -> new Ordering(chosen, solver, solver.options(method), expectedSolves, changing));
    }
}
