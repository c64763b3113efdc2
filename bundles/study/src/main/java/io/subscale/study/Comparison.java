package io.subscale.study;

import io.subscale.api.ComputationException;
import io.subscale.api.InputException;
import io.subscale.api.Progress;
import io.subscale.api.problem.Problem;
import io.subscale.api.result.Solution;
import io.subscale.engine.Simulator;
import io.subscale.engine.plugin.Plugins;
import io.subscale.study.reference.ExactReference;
import io.subscale.study.reference.Norm;
import io.subscale.study.reference.Reference;
import io.subscale.study.reference.ReferenceSolver;
import io.subscale.study.reference.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One problem solved with each of several tau providers, ready to be ranked against a reference. */
public final class Comparison {
    /** A reference is refined no further once its uncertainty is this share of the least error, in every norm. */
    private static final double GOOD_ENOUGH = 0.02;

    /** A provider that gave no solution, and why. */
    public record Failed(Contender contender, RuntimeException cause) {}

    private final Problem problem;
    private final Plugins plugins;
    private final Progress progress;
    private final Map<Contender, Solution> solutions = new LinkedHashMap<>();
    private final List<Failed> failed = new ArrayList<>();

    /**
     * Solves the problem with each contender. One that fails does not stop the others.
     *
     * @throws InputException or {@link ComputationException}: the first failure, if all fail
     */
    public Comparison(Problem problem, List<Contender> contenders, Plugins plugins, Progress progress) {
        this.problem = problem;
        this.plugins = plugins;
        this.progress = progress;
        Simulator simulator = new Simulator(plugins);
        for (Contender contender : contenders) {
            try {
                solutions.computeIfAbsent(contender.resolved(plugins), distinct -> solve(distinct, simulator));
            } catch (InputException | ComputationException failure) {
                if (Thread.currentThread().isInterrupted()) {
                    throw failure;
                }
                failed.add(new Failed(contender, failure));
            }
        }
        if (solutions.isEmpty()) {
            throw failed.isEmpty()
                    ? new InputException("", "there is no tau provider to compare", "Install one.")
                    : failed.get(0).cause();
        }
    }

    private Solution solve(Contender contender, Simulator simulator) {
        Problem own =
                problem.toBuilder().method(contender.applyTo(problem.method())).build();
        return simulator.solve(own, new Stage(contender.label(), progress));
    }

    /** The exact solution if the problem has one, and else a computed reference as fine as this comparison needs. */
    public Reference reference() {
        return problem.exact().isPresent()
                ? new ExactReference(solutions.values().iterator().next())
                : new ReferenceSolver(problem, plugins, progress).solveUntil(this::isGoodEnough);
    }

    /** A computed reference on the mesh refined so many times, even if the problem has an exact solution. */
    public Reference reference(int refinements) {
        return new ReferenceSolver(problem, plugins, progress).solve(refinements);
    }

    private boolean isGoodEnough(Reference reference) {
        Ranking ranking = rank(reference, Norm.NODAL_MAX);
        return ranking.isRounding(reference.uncertainty())
                || Arrays.stream(Norm.values())
                        .allMatch(norm -> norm.of(reference.uncertainty()) <= GOOD_ENOUGH * ranking.leastError(norm));
    }

    public Ranking rank(Reference reference, Norm norm) {
        return new Ranking(solutions, failed, reference, norm);
    }
}
