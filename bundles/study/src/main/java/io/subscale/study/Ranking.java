package io.subscale.study;

import io.subscale.api.result.Bounds;
import io.subscale.api.result.Errors;
import io.subscale.api.result.Solution;
import io.subscale.study.reference.Norm;
import io.subscale.study.reference.Reference;
import io.subscale.study.reference.RefinedReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The contenders of a {@link Comparison} in the order of their errors, and how far that order can be trusted. */
public final class Ranking {
    /** A reference whose uncertainty is above this share of the least error cannot be ranked by. */
    private static final double TOO_UNCERTAIN = 0.25;
    /** Errors below this share of the solution's size are those of the linear solver. */
    static final double ROUNDING = 1e-11;

    /**
     * One contender's result.
     *
     * @param undershoot how far its least value is below the reference's least nodal value, or 0
     * @param overshoot how far its greatest value is above the reference's greatest nodal value, or 0
     */
    public record Entry(Contender contender, Solution solution, Errors errors, double undershoot, double overshoot) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<Comparison.Failed> failed;
    private final Reference reference;
    private final Norm norm;
    private final double magnitude;

    Ranking(Map<Contender, Solution> solutions, List<Comparison.Failed> failed, Reference reference, Norm norm) {
        this.failed = List.copyOf(failed);
        this.reference = reference;
        this.norm = norm;
        DoubleSummaryStatistics range = Arrays.stream(reference.nodalValues()).summaryStatistics();
        magnitude = Math.max(-range.getMin(), range.getMax());
        solutions.forEach((contender, solution) -> entries.add(entry(contender, solution, range)));
        entries.sort(Comparator.comparingDouble(entry -> norm.of(entry.errors())));
    }

    /** The bounds that the data imply still count where a computed reference itself leaves them. */
    private Entry entry(Contender contender, Solution solution, DoubleSummaryStatistics range) {
        Bounds bounds = solution.summary().bounds();
        return new Entry(
                contender,
                solution,
                reference.errors(solution),
                Math.max(
                        bounds.undershoot(), range.getMin() - solution.summary().min()),
                Math.max(bounds.overshoot(), solution.summary().max() - range.getMax()));
    }

    /** The best first; never empty. */
    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    public List<Comparison.Failed> failed() {
        return failed;
    }

    public Reference reference() {
        return reference;
    }

    public Norm norm() {
        return norm;
    }

    double leastError(Norm measure) {
        return entries.stream()
                .mapToDouble(entry -> measure.of(entry.errors()))
                .min()
                .orElseThrow();
    }

    boolean isRounding(Errors errors) {
        return errors.nodalMax() <= ROUNDING * magnitude;
    }

    /** Whether the reference is accurate enough for the order to mean something. */
    public boolean isReliable() {
        return norm.of(reference.uncertainty()) <= TOO_UNCERTAIN * leastError(norm);
    }

    /** Whether the entry at an index is too close to the one before it for the reference to tell them apart. */
    public boolean isTied(int index) {
        if (index == 0) {
            return false;
        }
        Errors own = entries.get(index).errors();
        Errors better = entries.get(index - 1).errors();
        return norm.of(own) - norm.of(better) <= norm.of(reference.uncertainty()) + ROUNDING * norm.of(own)
                || (isRounding(own) && isRounding(better));
    }

    /** How the reference was made and, if it was computed, the estimate of its error. */
    public String describeReference() {
        Errors own = reference.uncertainty();
        return reference instanceof RefinedReference
                ? String.format(
                        Locale.ROOT,
                        "%s. Its own error is estimated at %.1e (L2), %.1e (nodal L2) and %.1e (nodal max)",
                        reference.description(),
                        own.l2(),
                        own.nodalL2(),
                        own.nodalMax())
                : reference.description();
    }

    /** Doubts about the ranking, and then the warnings that every contender's run gave. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (entries.stream().allMatch(entry -> isRounding(entry.errors()))) {
            warnings.add("Every provider is exact at the nodes, up to rounding, so this case cannot rank them.");
        } else if (!isReliable() && reference instanceof RefinedReference refined) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The reference's own error, about %.1e in the %s norm, is too large to rank by: the least error is"
                            + " %.1e. Try a finer reference (--refine %d), a coarser mesh or another --norm, or give"
                            + " the exact solution.",
                    norm.of(reference.uncertainty()),
                    norm.title(),
                    leastError(norm),
                    refined.refinements() + 1));
        }
        List<String> shared =
                new ArrayList<>(entries.get(0).solution().summary().warnings());
        entries.forEach(entry -> shared.retainAll(entry.solution().summary().warnings()));
        warnings.addAll(shared);
        return warnings;
    }
}
