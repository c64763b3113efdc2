package io.subscale.engine.resolution;

import io.subscale.api.InputException;
import io.subscale.api.problem.Problem;
import io.subscale.engine.assembly.Inspection;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** Says what the mesh of a run cannot see, each time in a sentence with the place and a remedy. */
public final class Resolution {
    private final Space space;
    private final Walls walls;

    public Resolution(Space space, Walls walls) {
        this.space = space;
        this.walls = walls;
    }

    /** What a solution shows of the other coefficients. */
    public List<String> ofCoefficients(Problem problem, Terms terms, double[] u) {
        Coefficients coefficients = new Coefficients(problem, space, new Inspection(terms), u);
        List<String> found = new ArrayList<>();
        for (Coefficients.Check check : Coefficients.Check.values()) {
            Optional<String> sentence = unlessRefused(() -> coefficients.warning(check));
            if (sentence.isPresent()) {
                found.add(sentence.get());
            }
        }
        return found;
    }

    /** Whether the layers at walls are resolved, given the diffusive flux through each edge. */
    public Optional<String> ofWalls(Terms terms, double[] u, IntToDoubleFunction flux) {
        return unlessRefused(() -> new WallLayers(space, walls, terms, u, flux).warning());
    }

    /** A field may be singular at a point that only a check looks at. That must not fail the run. */
    static <T> Optional<T> unlessRefused(Supplier<Optional<T>> check) {
        try {
            return check.get();
        } catch (InputException singular) {
            return Optional.empty();
        }
    }
}
