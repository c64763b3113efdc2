package io.subscale.engine;

import io.subscale.api.Progress;
import io.subscale.api.engine.AssembledSystem;
import io.subscale.api.engine.Engine;
import io.subscale.api.engine.Observer;
import io.subscale.api.engine.Simulation;
import io.subscale.api.mesh.CellShape;
import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshGenerator;
import io.subscale.api.mesh.MeshRefiner;
import io.subscale.api.mesh.Rectangle;
import io.subscale.api.problem.Method;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.AdaptiveHistory;
import io.subscale.api.result.PluginInfo;
import io.subscale.api.result.Solution;
import io.subscale.api.tau.Tau;
import io.subscale.engine.assembly.Groups;
import io.subscale.engine.assembly.Pairing;
import io.subscale.engine.assembly.Stabilizers;
import io.subscale.engine.assembly.TauChoice;
import io.subscale.engine.measure.Reporter;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Kind;
import io.subscale.engine.plugin.Plugins;
import io.subscale.engine.run.Memory;
import io.subscale.engine.run.Run;
import io.subscale.engine.run.Workshop;
import io.subscale.engine.space.Elements;
import io.subscale.engine.work.Ledger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The engine on one fixed set of plugins. Solves that follow each other on the same {@link Mesh} object share its
 * numbering and the solver's analysis. Any number of threads may use it.
 */
public final class Simulator implements Engine {
    private final Plugins plugins;
    private @Nullable Workshop latest;

    public Simulator(Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Solution solve(Problem problem, Observer observer) {
        try (Run run = setUp(problem, observer)) {
            return run.solve(observer);
        }
    }

    @Override
    public Simulation start(Problem problem) {
        return start(problem, () -> {});
    }

    /** As {@link #start(Problem)}; closing the simulation runs {@code onClose}, once. */
    public Simulation start(Problem problem, Runnable onClose) {
        return open(problem, run -> run.start(onClose));
    }

    @Override
    public AssembledSystem system(Problem problem) {
        return system(problem, () -> {});
    }

    /** As {@link #system(Problem)}; closing the system runs {@code onClose}, once. */
    public AssembledSystem system(Problem problem, Runnable onClose) {
        return open(problem, run -> run.system(onClose));
    }

    private <T> T open(Problem problem, Function<Run, T> opening) {
        Run run = setUp(problem, Progress.silent());
        try {
            return opening.apply(run);
        } catch (RuntimeException | Error failure) {
            run.close();
            throw failure;
        }
    }

    private Run setUp(Problem problem, Progress progress) {
        Mesh mesh = problem.mesh();
        Method method = problem.method();
        checkMemory(
                mesh.cellCount(CellShape.TRIANGLE),
                mesh.cellCount(CellShape.QUADRILATERAL),
                method,
                problem.time().isPresent());
        Ledger ledger = new Ledger();
        return ledger.time("setup", () -> new Run(problem, plugins, workshop(mesh, method), progress, ledger));
    }

    /** A solution of this engine as the result of an adaptation, with further warnings and the work of all its rounds. */
    public static Solution adapted(
            Solution solution,
            AdaptiveHistory history,
            List<String> warnings,
            Map<String, Integer> counts,
            Map<String, Double> seconds) {
        return Reporter.adapted(solution, history, warnings, counts, seconds);
    }

    /** The vertices that a problem's periodic conditions make one: a vertex, its partner, a vertex, its partner. */
    public static int[] periodicPairs(Problem problem) {
        return Pairing.vertices(problem);
    }

    /** The edge groups that a user means by a name or number; {@code key} is the setting that gives it. */
    public static List<EdgeGroup> groups(Mesh mesh, String label, String key) {
        return Groups.labelled(mesh, label, key);
    }

    private synchronized Workshop workshop(Mesh mesh, Method method) {
        if (latest == null || !latest.serves(mesh, method)) {
            latest = null;
            latest = new Workshop(plugins, mesh, method);
        }
        return latest;
    }

    /** Refuses a steady problem on so many cells if it would not fit in the heap; no mesh is needed yet. */
    public void checkMemory(long triangles, long quadrilaterals, Method method) {
        checkMemory(triangles, quadrilaterals, method, false);
    }

    private void checkMemory(long triangles, long quadrilaterals, Method method, boolean unsteady) {
        Memory.checkProblem(
                triangles,
                quadrilaterals,
                Elements.choose(plugins, method, triangles > 0, quadrilaterals > 0),
                plugins.find(Kind.SOLVER, method.solver(), "method.solver"),
                unsteady,
                new Stabilizers(plugins, method).coupleNeighbours());
    }

    @Override
    public Mesh mesh(Rectangle rectangle) {
        Memory.checkMesh((rectangle.cells() == Rectangle.Cells.QUADRILATERAL ? 1L : 2L)
                * rectangle.columns()
                * rectangle.rows());
        Installed<MeshGenerator> generator = plugins.find(Kind.GENERATOR, "rectangle", "mesh.rectangle");
        return generator.call(() -> generator.plugin().generate(rectangle));
    }

    @Override
    public Mesh read(Path file) {
        return new MeshFiles(plugins).read(file);
    }

    @Override
    public Mesh refine(Mesh mesh) {
        Memory.checkMesh(5L * mesh.cellCount());
        Installed<MeshRefiner> refiner = plugins.find(Kind.REFINER, "uniform", "mesh.refine");
        return refiner.call(() -> refiner.plugin().refine(mesh));
    }

    @Override
    public Tau tau(Method method) {
        return new TauChoice(plugins, method).forAnyCell(Optional.empty());
    }

    @Override
    public List<PluginInfo> plugins() {
        return plugins.all().stream().map(Installed::info).toList();
    }
}
