package io.subscale.engine.resolution;

import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Problem;
import io.subscale.engine.assembly.Inspection;
import io.subscale.engine.assembly.Span;
import io.subscale.engine.assembly.Terms;
import io.subscale.engine.assembly.Timing;
import io.subscale.engine.assembly.Walls;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says what the mesh cannot see of the source and the boundary data. These may be over by the end, so it follows the run. */
public final class Inputs {
    /** The share of a source that may be missed unremarked. */
    private static final double OF_SOURCE = 0.008;

    private static final double GROWTH = 8;

    private enum Role {
        SOURCE,
        AMOUNT,
        LEVEL,
        EXTENT
    }

    /** A field that is not constant; {@code entry} counts the boundary's. */
    private static final class Input {
        final Role role;
        final String noun;
        final Field field;
        final int entry;

        /** Its widest range at the times when it was examined. */
        double examined;

        Input(Role role, String noun, Field field, int entry) {
            this.role = role;
            this.noun = noun;
            this.field = field;
            this.entry = entry;
        }
    }

    private final Space space;
    private final Walls walls;
    private final List<Boundary> boundaries;
    private final List<Input> inputs = new ArrayList<>();
    private final Map<String, String> found = new LinkedHashMap<>();
    private double[] box = {};
    private int steps;
    private double last = Double.POSITIVE_INFINITY;

    public Inputs(Problem problem, Space space, Walls walls) {
        this.space = space;
        this.walls = walls;
        boundaries = problem.boundaries();
        add(Role.SOURCE, "source", problem.source(), -1);
        for (int entry = 0; entry < boundaries.size(); entry++) {
            Condition condition = boundaries.get(entry).condition();
            boolean idle = false;
            if (condition instanceof Condition.Value given) {
                add(Role.LEVEL, "value", given.value(), entry);
            } else if (condition instanceof Condition.Inflow given) {
                add(Role.LEVEL, "inflow", given.value(), entry);
            } else if (condition instanceof Condition.Flux given) {
                add(Role.AMOUNT, "flux", given.flux(), entry);
                idle = given.flux().constant().orElse(1) == 0;
            } else if (condition instanceof Condition.Transfer given) {
                add(Role.AMOUNT, "transfer", given.coefficient(), entry);
                add(Role.LEVEL, "ambient value", given.ambient(), entry);
            }
            if (!idle) {
                add(Role.EXTENT, "test \"where\"", boundaries.get(entry).where(), entry);
            }
        }
    }

    private void add(Role role, String noun, Field field, int entry) {
        if (field.constant().isEmpty()) {
            inputs.add(new Input(role, noun, field, entry));
        }
    }

    /** Whether any changes in time. */
    public boolean change() {
        for (Input input : inputs) {
            if (input.field.dependsOnTime()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Looks at what changes after 1, 4, 16 ... steps, and whenever it varies far more than before.
     *
     * @param values the range of the solution
     * @return all warnings so far, by their kinds
     */
    public Map<String, String> follow(Terms terms, double time, Span values) {
        // Terms are kept while only fixed values change, so they do not know the step.
        Timing step = new Timing(Math.min(last, time), time, 1, Timing.Data.MEAN);
        last = time;
        steps += step.length() > 0 ? 1 : 0;
        boolean due = Integer.bitCount(steps) == 1 && Integer.numberOfTrailingZeros(steps) % 2 == 0;
        for (Input input : inputs) {
            if (step.length() > 0 && input.field.dependsOnTime() && !found.containsKey(kind(input))) {
                Timing piece = telling(input.field, step);
                double width = width(input.field, piece);
                if (width > 0 && (due || width > GROWTH * input.examined)) {
                    input.examined = Math.max(input.examined, width);
                    examine(input, terms, piece, values, found);
                }
            }
        }
        return found;
    }

    /** The warnings about all at one time, by their kinds. */
    public Map<String, String> review(Terms terms, double time, Span values) {
        Map<String, String> warnings = new LinkedHashMap<>();
        for (Input input : inputs) {
            examine(
                    input,
                    terms,
                    input.role == Role.SOURCE ? new Inspection(terms).timing() : Timing.instant(time),
                    values,
                    warnings);
        }
        return warnings;
    }

    /** The step, or if a field is level in its middle, the part between its breaks in which it is least so. */
    private Timing telling(Field field, Timing step) {
        Timing best = step;
        double[] breaks = width(field, step) > 0 ? new double[0] : field.breaks(step.from(), step.to());
        for (int k = 0; k <= breaks.length && breaks.length > 0; k++) {
            Timing piece = new Timing(
                    k == 0 ? step.from() : breaks[k - 1], k == breaks.length ? step.to() : breaks[k], 1, step.data());
            best = piece.length() * width(field, piece) > best.length() * width(field, best) ? piece : best;
        }
        return best;
    }

    private double width(Field field, Timing piece) {
        box = box.length == 0 ? space.bounds() : box;
        double[] bounds = field.bounds(box[0], box[1], box[2], box[3], middle(piece));
        return bounds[1] - bounds[0];
    }

    private static double middle(Timing piece) {
        return (piece.from() + piece.to()) / 2;
    }

    private static String kind(Input input) {
        return input.entry < 0 ? input.noun : "boundary " + input.entry;
    }

    private void examine(Input input, Terms terms, Timing piece, Span values, Map<String, String> warnings) {
        Optional<String> sentence = Resolution.unlessRefused(() -> input.role == Role.SOURCE
                ? ofSource(input.field, terms, piece)
                : ofBoundary(input, terms, piece, values));
        if (sentence.isPresent()) {
            warnings.putIfAbsent(kind(input), sentence.get());
        }
    }

    private Optional<String> ofSource(Field field, Terms terms, Timing piece) {
        Inspection inspection = new Inspection(terms);
        double stretch = piece.length() > 0 ? inspection.timing().length() / piece.length() : 1;
        double seen = 0;
        double[] load = terms.sources().load.clone();
        for (int node = 0; node < load.length; node++) {
            load[node] *= stretch;
            seen += load[node];
        }
        Optional<Details.Miss> miss = new Details(space, inspection)
                .ofSource(new Integrand(inspection.source(), field, middle(piece)), load, OF_SOURCE);
        return miss.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The source varies within a cell near " + miss.get().place() + when(field, piece)
                                + ", which the mesh cannot see: it takes in " + rounded(seen) + " where about "
                                + rounded(seen + miss.get().amount())
                                + " is given. Refine the mesh there, or state a small source as a [[source]] entry with \"at\" and \"rate\".");
    }

    private Optional<String> ofBoundary(Input input, Terms terms, Timing piece, Span values) {
        Boundary entry = boundaries.get(input.entry);
        BoundaryDetails details = new BoundaryDetails(space, walls, terms, middle(piece), values.high() - values.low());
        Optional<Details.Miss> miss = input.role == Role.EXTENT
                ? details.ofExtent(entry, boundaries.subList(input.entry + 1, boundaries.size()))
                : input.role == Role.LEVEL ? details.ofLevel(entry, input.field) : details.ofAmount(entry, input.field);
        return miss.isEmpty()
                ? Optional.empty()
                : Optional.of("The " + input.noun + " on \"" + String.join("\", \"", entry.groups())
                        + "\" varies within an edge near " + miss.get().place() + when(input.field, piece)
                        + ", which the mesh cannot see: what it puts in is off by about "
                        + miss.get().percent() + ". Refine the mesh there"
                        + (entry.condition() instanceof Condition.Value
                                ? "."
                                : ", or put nodes at the ends of the feature."));
    }

    private static String when(Field field, Timing piece) {
        return field.dependsOnTime() ? " at t = " + Words.number(middle(piece)) : "";
    }

    private static String rounded(double amount) {
        return Words.number(new BigDecimal(amount).round(new MathContext(3)).doubleValue());
    }
}
