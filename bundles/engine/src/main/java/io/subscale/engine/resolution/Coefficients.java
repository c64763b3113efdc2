package io.subscale.engine.resolution;

import io.subscale.api.problem.Diffusion;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Problem;
import io.subscale.engine.assembly.Coefficient;
import io.subscale.engine.assembly.Inspection;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.resolution.Details.Miss;
import io.subscale.engine.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says what the mesh cannot see of the coefficients. It runs once in a cold JVM, where each lambda costs a millisecond. */
final class Coefficients {
    /** The shares that may be missed unremarked: of what diffusion does, and of other coefficients. */
    private static final double OF_DIFFUSION = 0.04;

    private static final double OF_OTHERS = 0.05;

    private static final String ALIGN = " Refine the mesh there, or put mesh lines along the edges of the feature.";

    /** What can be asked, in the order of the warnings. */
    enum Check {
        DIFFUSION,
        VELOCITY,
        REACTION,
        CAPACITY,
        INITIAL,
        ANISOTROPY
    }

    private final Problem problem;
    private final Space space;
    private final Inspection terms;
    private final double[] u;
    private @Nullable Details details;

    Coefficients(Problem problem, Space space, Inspection terms, double[] u) {
        this.problem = problem;
        this.space = space;
        this.terms = terms;
        this.u = u;
    }

    Optional<String> warning(Check check) {
        return switch (check) {
            case DIFFUSION -> ofDiffusion();
            case VELOCITY -> ofAmounts("velocity", List.of(problem.velocityX(), problem.velocityY()), terms.velocity());
            case REACTION -> ofAmounts("reaction", List.of(problem.reaction()), List.of(terms.reaction()));
            case CAPACITY ->
                isOpen(problem.capacity())
                        ? ofAmounts("capacity", List.of(problem.capacity()), List.of(bound(problem.capacity())))
                        : Optional.empty();
            case INITIAL -> ofInitial();
            case ANISOTROPY -> terms.isotropic() ? Optional.empty() : Anisotropy.warning(space, terms, u);
        };
    }

    private Details details() {
        if (details == null) {
            details = new Details(space, terms);
        }
        return details;
    }

    /** Whether a field may hold something, and its bounds can tell. */
    private boolean isOpen(Field field) {
        return field.constant().isEmpty() && details().isBounded(field);
    }

    private Coefficient bound(Field field) {
        return Coefficient.finite(field, space.mesh(), "equation", "the coefficient");
    }

    private Optional<String> ofInitial() {
        if (problem.time().isEmpty() || !isOpen(problem.time().get().initial())) {
            return Optional.empty();
        }
        Field field = problem.time().get().initial();
        Integrand initial =
                new Integrand(bound(field), field, problem.time().get().start(), 0, Double.NEGATIVE_INFINITY, true);
        Optional<Miss> miss = details().ofAmount(initial, details().usual(initial), OF_OTHERS);
        return miss.isEmpty()
                ? Optional.empty()
                : sentence(
                        "initial value",
                        miss.get(),
                        "its integral is off by about",
                        " Refine the mesh there, or state a small cloud as a [[source]] entry with \"at\" and \"amount\".");
    }

    private Optional<String> ofDiffusion() {
        for (Field field : principal(problem.diffusion())) {
            Optional<Miss> miss = isOpen(field) && !isFlat()
                    ? details().ofDiffusion(new Integrand(bound(field), field, terms.time()), u, OF_DIFFUSION)
                    : Optional.empty();
            if (miss.isPresent()) {
                return sentence("diffusion", miss.get(), "the fluxes that pass there may be off by", ALIGN);
            }
        }
        return Optional.empty();
    }

    private boolean isFlat() {
        Span range = Span.of(u);
        return range.high() - range.low() <= 1e-8 * range.magnitude();
    }

    /** The diffusion in its principal directions. An entry of a tensor that turns may vanish where the tensor does not. */
    private List<Field> principal(Diffusion diffusion) {
        if (!(diffusion instanceof Diffusion.Tensor tensor)) {
            return List.of(((Diffusion.Isotropic) diffusion).value());
        }
        boolean uniform = tensor.xx().constant().isPresent()
                && tensor.xy().constant().isPresent()
                && tensor.yy().constant().isPresent();
        if (uniform || tensor.xy().constant().orElse(1) == 0) {
            return List.of(tensor.xx(), tensor.yy());
        }
        Field weak = new Eigenvalue(tensor.xx(), tensor.xy(), tensor.yy(), -1);
        Field strong = new Eigenvalue(tensor.xx(), tensor.xy(), tensor.yy(), 1);
        // The bounds of a far weaker one drown in those of the entries, and its errors in what the strong one leaks.
        return usual(strong) > Anisotropy.LEAST_RATIO * usual(weak) ? List.of(strong) : List.of(weak, strong);
    }

    private double usual(Field field) {
        return details().usual(new Integrand(bound(field), field, terms.time()));
    }

    private Optional<String> ofAmounts(String noun, List<Field> fields, List<Coefficient> components) {
        List<Integrand> all = new ArrayList<>();
        boolean open = false;
        for (Field field : fields) {
            open |= isOpen(field);
            all.add(new Integrand(components.get(all.size()), field, terms.time()));
        }
        double usual = 0;
        for (int i = 0; i < all.size() && open; i++) {
            usual += details().usual(all.get(i));
        }
        for (Integrand component : all) {
            Optional<Miss> miss =
                    isOpen(component.field()) ? details().ofAmount(component, usual, OF_OTHERS) : Optional.empty();
            if (miss.isPresent()) {
                return sentence(noun, miss.get(), "its integral is off by about", ALIGN);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> sentence(String noun, Miss miss, String effect, String remedy) {
        return Optional.of("The " + noun + " varies within a cell near " + miss.place()
                + ", which the mesh cannot see: " + effect + " " + miss.percent() + "." + remedy);
    }
}
