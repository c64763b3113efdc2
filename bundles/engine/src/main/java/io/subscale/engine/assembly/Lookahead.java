package io.subscale.engine.assembly;

import io.subscale.api.InputException;
import io.subscale.api.solver.SparsePattern;
import io.subscale.engine.space.Layout;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Lazy;
import io.subscale.engine.work.Vectors;
import io.subscale.library.parallel.Parallel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

/**
 * Spares most assemblies of an operator that changes smoothly. It assembles the key steps of a {@link Leg} ahead of time, and
 * interpolates the others. The {@link Course} vouches for the coefficients. Tau, and all else that is not linear in them, is
 * judged by what the polynomial's highest term does to the present solution: if that is too much, the leg gets more keys or
 * is halved.
 */
final class Lookahead {
    /**
     * What the highest terms may add up to over a run, as a share of the solution's range. They are part of the polynomial,
     * and its errors change sign, so the true error is some hundred times less.
     */
    private static final double TOLERANCE = 5e-5;

    /** With fewer nodes, assembling is too cheap to avoid. */
    private static final int FEW_NODES = 5000;

    /** The keys take about so many bytes for each entry of the matrix, and may have this share of the heap. */
    private static final int BYTES_PER_ENTRY = 140;

    private static final double HEAP_SHARE = 0.15;
    private static final int FIRST_REACH = 32;
    private static final int LEAST_REACH = 8;
    private static final int MOST_REACH = 256;

    /** A leg that needs less than this share of the tolerance is followed by one twice as long. */
    private static final double EASY = 0.1;

    /** The solution moves on, so it is judged anew after so many steps. */
    private static final int RENEWAL = 6;

    private final Fields fields;
    private final Layout layout;
    private final BiFunction<Timing, Medium, Snapshot> assembly;
    private final Spares spares;
    private final Lazy<Boolean> hasRoom;
    private final Map<Integer, Snapshot> assembled = new HashMap<>();
    private Optional<Leg> leg = Optional.empty();
    private int reach = FIRST_REACH;
    private int nextJudgement;
    private int nextTry;

    /** So many steps go without another try after a failure, and twice as many after the next. */
    private int rest = LEAST_REACH;

    /** {@code assembly} takes the snapshot of a step that starts in a medium. */
    Lookahead(Fields fields, Layout layout, BiFunction<Timing, Medium, Snapshot> assembly, Spares spares) {
        this.fields = fields;
        this.layout = layout;
        this.assembly = assembly;
        this.spares = spares;
        hasRoom = new Lazy<>(() -> (double) BYTES_PER_ENTRY * layout.pattern().entries()
                <= HEAP_SHARE * Runtime.getRuntime().maxMemory());
    }

    /** A capacity or a source that changes is integrated over each step, so that amounts are exact. */
    static boolean suits(Fields fields, Space space) {
        return !"false".equals(System.getProperty("subscale.interpolate"))
                && fields.operatorDependsOnTime()
                && !fields.capacity.dependsOnTime()
                && !fields.equation.source().dependsOnTime()
                && space.size() >= FEW_NODES;
    }

    /** The snapshot of a step, unless it must be assembled. */
    Optional<Snapshot> at(Outlook outlook) {
        int step = outlook.step();
        if (!hasRoom.get()) {
            return Optional.empty();
        }
        // Water that finds a new opening is mended in another way from then on.
        if (assembled.values().stream()
                .anyMatch(key -> !key.open().equals(outlook.medium().open()))) {
            leg = Optional.empty();
            keep(key -> false);
        }
        leg = leg.filter(present -> step <= present.last() && stands(present, outlook));
        if (leg.isEmpty() && step >= nextTry) {
            plan(outlook);
        }
        Snapshot key = assembled.get(step);
        return key != null
                ? Optional.of(key.copy(spares))
                : leg.map(present -> Snapshot.of(
                        blend(present, present.weights(step)), outlook.timings().apply(step), fields.wallData, spares));
    }

    private boolean stands(Leg present, Outlook outlook) {
        if (outlook.step() < nextJudgement || present.hasKey(outlook.step()) || demand(present, outlook) <= 1) {
            return true;
        }
        reach = Math.max(LEAST_REACH, present.length() / 2);
        return false;
    }

    private void plan(Outlook outlook) {
        int step = outlook.step();
        try {
            leg = assembled.containsKey(step - 1) ? from(step - 1, outlook) : Optional.empty();
            leg = leg.isEmpty() && step >= nextTry ? from(step, outlook) : leg;
        } catch (InputException later) {
            // The step that meets this fault will report it.
            nextTry = Integer.MAX_VALUE;
        }
        keep(key -> leg.map(chosen -> chosen.hasKey(key)).orElse(key >= step));
    }

    private Optional<Leg> from(int first, Outlook outlook) {
        int left = outlook.steps() - first;
        // The last leg is not left too short to pay.
        Course course = new Course(fields, outlook.timings(), first, left <= reach + reach / 2 ? left : reach);
        for (int length = course.longest().length(); ; length /= 2) {
            Leg coarse = new Leg(first, first + length, false);
            if (!coarse.pays()) {
                rest = nextTry > outlook.step() ? Math.min(MOST_REACH, 2 * rest) : rest;
                return Optional.empty();
            }
            for (Leg tried : List.of(coarse, new Leg(first, coarse.last(), true))) {
                double demand = tried.pays() && course.follows(tried) ? demand(tried, outlook) : 2;
                if (demand <= 1) {
                    reach = Math.min(MOST_REACH, demand < EASY || !tried.fine() ? 2 * length : length);
                    nextTry = 0;
                    rest = LEAST_REACH;
                    return Optional.of(tried);
                }
            }
            reach = LEAST_REACH;
            nextTry = outlook.step() + rest;
        }
    }

    private Blend<Snapshot> blend(Leg over, double[] weights) {
        return new Blend<>(
                Arrays.stream(over.keys())
                        .mapToObj(step -> Objects.requireNonNull(assembled.get(step)))
                        .toList(),
                weights);
    }

    private void keep(IntPredicate wanted) {
        for (Map.Entry<Integer, Snapshot> key : Map.copyOf(assembled).entrySet()) {
            if (!wanted.test(key.getKey())) {
                spares.recycle(key.getValue().volume());
                assembled.remove(key.getKey());
            }
        }
    }

    /** The share of the tolerance that a leg needs now. This assembles the keys that it lacks. */
    private double demand(Leg tried, Outlook outlook) {
        if (!Arrays.stream(tried.keys()).allMatch(assembled::containsKey)) {
            keep(step -> step >= tried.first() && step <= tried.last());
        }
        for (int step : tried.keys()) {
            assembled.computeIfAbsent(
                    step, absent -> assembly.apply(outlook.timings().apply(step), outlook.medium()));
        }
        Blend<Snapshot> highest = blend(tried, tried.highestTerm());
        int points = highest.first().rules().mostPoints();
        if (highest.things().stream()
                .anyMatch(key -> !key.open().equals(outlook.medium().open())
                        || key.rules().mostPoints() != points)) {
            return Double.POSITIVE_INFINITY;
        }
        nextJudgement = outlook.step() + RENEWAL;
        double range = Span.of(outlook.history().get(0)).scale();
        double effect = effect(highest.map(Snapshot::volume), outlook);
        return effect == 0 ? 0 : effect * outlook.steps() / (TOLERANCE * range);
    }

    /** The most by which some terms would change a node's value in one step. */
    private double effect(Blend<VolumeTerms> terms, Outlook outlook) {
        VolumeTerms sum = new VolumeTerms(terms, spares);
        double[] u = outlook.history().get(0);
        double[] change = Vectors.combine(new double[u.length], outlook.history(), 1, -1);
        double length = outlook.timings().apply(outlook.step()).length();
        SparsePattern pattern = layout.pattern();
        double[] miss = Vectors.combine(new double[u.length], List.of(sum.load), -length);
        double[] largest = Parallel.measure(u.length, (from, to) -> {
            pattern.addProduct(miss, length, sum.matrix, u, from, to, miss);
            pattern.addProduct(miss, 1, sum.mass, change, from, to, miss);
            double most = 0;
            for (int row = from; row < to; row++) {
                most = sum.volume[row] > 0 ? Math.max(most, Math.abs(miss[row]) / sum.volume[row]) : most;
            }
            return most;
        });
        spares.recycle(sum);
        return Span.of(largest).high();
    }
}
