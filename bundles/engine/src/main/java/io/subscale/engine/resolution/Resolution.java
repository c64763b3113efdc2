package io.subscale.engine.resolution;

import io.subscale.api.InputException;
import io.subscale.api.problem.Diffusion;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.engine.assembly.Coefficient;
import io.subscale.engine.assembly.Inspection;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.resolution.Details.Miss;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** Says what the mesh of a run cannot see, each time in a sentence with the place and a remedy. */
public final class Resolution {
    /** The shares that may be missed unremarked: of what diffusion does, and of other coefficients. */
    private static final double OF_DIFFUSION = 0.04;

    private static final double OF_OTHERS = 0.05;

    private static final String ALIGN = " Refine the mesh there, or put mesh lines along the edges of the feature.";

    private final Space space;
    private final Walls walls;

    public Resolution(Space space, Walls walls) {
        this.space = space;
        this.walls = walls;
    }

    /** What a solution shows of the other coefficients. */
    public List<String> ofCoefficients(Problem problem, Terms terms, double[] u) {
        Inspection inspection = new Inspection(terms);
        List<String> found = new ArrayList<>();
        Lazy<Details> details = new Lazy<>(() -> new Details(space, inspection));
        unlessRefused(() -> ofDiffusion(problem.diffusion(), inspection, details, u))
                .ifPresent(miss -> found.add("The diffusion varies within a cell near " + miss.place()
                        + ", which the mesh cannot see: the fluxes that pass there may be off by " + miss.percent()
                        + "."
                        + ALIGN));
        List<Field> velocity = List.of(problem.velocityX(), problem.velocityY());
        ofAmounts("velocity", velocity, inspection::velocity, inspection, details)
                .ifPresent(found::add);
        ofAmounts("reaction", List.of(problem.reaction()), () -> List.of(inspection.reaction()), inspection, details)
                .ifPresent(found::add);
        Supplier<List<Coefficient>> capacity = () ->
                List.of(Coefficient.finite(problem.capacity(), space.mesh(), "equation.capacity", "the capacity"));
        ofAmounts("capacity", List.of(problem.capacity()), capacity, inspection, details)
                .ifPresent(found::add);
        problem.time()
                .flatMap(time -> unlessRefused(() -> ofInitial(time, details)))
                .ifPresent(found::add);
        unlessRefused(() -> Anisotropy.warning(space, inspection, u)).ifPresent(found::add);
        return found;
    }

    /** Whether the layers at walls are resolved, given the diffusive flux through each edge. */
    public Optional<String> ofWalls(Terms terms, double[] u, IntToDoubleFunction flux) {
        return unlessRefused(() -> new WallLayers(space, walls, terms, u, flux).warning());
    }

    private Optional<String> ofInitial(TimeStepping time, Lazy<Details> details) {
        Field field = time.initial();
        if (field.constant().isPresent() || !details.get().isBounded(field)) {
            return Optional.empty();
        }
        Coefficient values = Coefficient.finite(field, space.mesh(), "time.initial", "the initial value");
        Integrand initial = new Integrand(values, field, time.start(), 0, true);
        return details.get()
                .ofAmount(initial, details.get().usual(initial), OF_OTHERS)
                .map(
                        miss -> "The initial value varies within a cell near " + miss.place()
                                + ", which the mesh cannot see: its integral is off by about " + miss.percent()
                                + ". Refine the mesh there, or state a small cloud as a [[source]] entry with \"at\" and \"amount\".");
    }

    private Optional<Miss> ofDiffusion(Diffusion diffusion, Inspection terms, Lazy<Details> details, double[] u) {
        Span range = Span.of(u);
        boolean flat = range.high() - range.low() <= 1e-8 * Math.max(range.high(), -range.low());
        for (Field field : flat ? List.<Field>of() : principal(diffusion)) {
            if (field.constant().isPresent() || !details.get().isBounded(field)) {
                continue;
            }
            Coefficient values = Coefficient.finite(field, space.mesh(), "equation.diffusion", "the diffusion");
            Optional<Miss> miss =
                    details.get().ofDiffusion(new Integrand(values, field, terms.time(), 0), u, OF_DIFFUSION);
            if (miss.isPresent()) {
                return miss;
            }
        }
        return Optional.empty();
    }

    /** The diffusion in its principal directions. An entry of a tensor that turns may vanish where the tensor does not. */
    private static List<Field> principal(Diffusion diffusion) {
        if (!(diffusion instanceof Diffusion.Tensor tensor)) {
            return List.of(((Diffusion.Isotropic) diffusion).value());
        }
        boolean uniform = tensor.xx().constant().isPresent()
                && tensor.xy().constant().isPresent()
                && tensor.yy().constant().isPresent();
        return uniform || tensor.xy().constant().orElse(1) == 0
                ? List.of(tensor.xx(), tensor.yy())
                : List.of(
                        new Eigenvalue(tensor.xx(), tensor.xy(), tensor.yy(), -1),
                        new Eigenvalue(tensor.xx(), tensor.xy(), tensor.yy(), 1));
    }

    private static Optional<String> ofAmounts(
            String noun,
            List<Field> fields,
            Supplier<List<Coefficient>> components,
            Inspection terms,
            Lazy<Details> details) {
        if (fields.stream()
                .noneMatch(field -> field.constant().isEmpty() && details.get().isBounded(field))) {
            return Optional.empty();
        }
        List<Coefficient> bound = components.get();
        List<Integrand> all = new ArrayList<>();
        fields.forEach(field -> all.add(new Integrand(bound.get(all.size()), field, terms.time(), 0)));
        return unlessRefused(() -> {
                    double usual =
                            all.stream().mapToDouble(details.get()::usual).sum();
                    return all.stream()
                            .filter(component -> details.get().isBounded(component.field()))
                            .flatMap(component -> details.get().ofAmount(component, usual, OF_OTHERS).stream())
                            .findFirst();
                })
                .map(miss -> "The " + noun + " varies within a cell near " + miss.place()
                        + ", which the mesh cannot see: its integral is off by about " + miss.percent() + "." + ALIGN);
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
