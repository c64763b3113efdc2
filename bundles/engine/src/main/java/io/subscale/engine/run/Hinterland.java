package io.subscale.engine.run;

import io.subscale.api.solver.SparsePattern;
import java.util.Arrays;

/**
 * The free nodes behind an inlet, which take or give what it owes. None leaves the range of the values around and upstream of
 * it, or moves further than the limiter has moved its neighbours.
 */
final class Hinterland {
    /** It holds what enters in so many steps, and is so many rings of nodes deep at least. */
    private static final double STEPS = 2;

    private static final int RINGS = 3;

    /** Less than this share of what is in play is the solver's noise. */
    private static final double NOISE = 1e-9;

    /** What was put into the nodes, and what remains to be. */
    record Payment(double paid, double left) {}

    private final int[] start;
    private final int[] neighbour;
    private final int[] fixedNodes;
    private final boolean[] fixed;

    /** The inlet's nodes and then the free ones, ring by ring. */
    private final int[] zone;

    private int size;

    /** For each node of the zone its ring, counted from 1; 0 for the others. */
    private final int[] ring;

    /** For each node of the zone the value that it may reach. */
    private final double[] bound;

    private final double[] moves;

    Hinterland(SparsePattern pattern, int[] fixedNodes) {
        this.fixedNodes = fixedNodes;
        start = pattern.rowStart();
        neighbour = pattern.columns();
        fixed = new boolean[pattern.size()];
        Arrays.stream(fixedNodes).forEach(node -> fixed[node] = true);
        zone = new int[fixed.length];
        ring = new int[fixed.length];
        bound = new double[fixed.length];
        moves = new double[fixed.length];
    }

    /** Puts in as much of an amount as fits behind some of the fixed nodes, through which a volume has entered. */
    Payment pay(double due, int[] inlet, double entered, Arrears.Outcome step) {
        double held = 0;
        double largest = 0;
        for (size = 0; size < inlet.length; size++) {
            zone[size] = fixedNodes[inlet[size]];
            held += step.volumes()[zone[size]];
            largest = Math.max(largest, magnitude(zone[size], step));
        }
        if (Math.abs(due) <= NOISE * largest * (held + entered)) {
            return new Payment(0, due);
        }
        grow(STEPS * entered, step);
        double sign = Math.signum(due);
        for (int i = 0; i < size; i++) {
            bound[zone[i]] = farthest(zone[i], sign, step);
            largest = Math.max(largest, magnitude(zone[i], step));
        }
        double paid = move(due, true, step);
        paid += sign * (due - paid) > NOISE * Math.abs(due) ? move(due - paid, false, step) : 0;
        for (int i = 0; i < size; i++) {
            ring[zone[i]] = 0;
        }
        // A jump explains no more than this. The rest is what no bounded solution lets in, and must not pile up.
        return new Payment(paid, sign * Math.min(Math.abs(due - paid), 2 * largest * held));
    }

    private static double magnitude(int node, Arrears.Outcome step) {
        return Math.max(Math.abs(step.begun()[node]), Math.abs(step.linear()[node]));
    }

    private void grow(double volume, Arrears.Outcome step) {
        for (int i = 0; i < size; i++) {
            ring[zone[i]] = 1;
        }
        double held = 0;
        for (int head = 0, depth = 1; head < size && (depth <= RINGS || held < volume); depth++) {
            for (int end = size; head < end; head++) {
                for (int entry = start[zone[head]]; entry < start[zone[head] + 1]; entry++) {
                    int other = neighbour[entry];
                    if (ring[other] == 0 && !fixed[other] && joins(entry, step)) {
                        ring[other] = depth + 1;
                        zone[size++] = other;
                        held += step.volumes()[other];
                    }
                }
            }
        }
    }

    /** Nodes that share only dry cells are no neighbours. */
    private boolean joins(int entry, Arrears.Outcome step) {
        return step.terms().operator().mass[entry] != 0 && !step.terms().idle().contains(neighbour[entry]);
    }

    private double farthest(int node, double sign, Arrears.Outcome step) {
        double[] u = step.limited().values();
        double most = Math.max(sign * u[node], fixed[node] ? sign * step.begun()[node] : Double.NEGATIVE_INFINITY);
        for (int entry = start[node]; entry < start[node + 1] && !fixed[node]; entry++) {
            int other = neighbour[entry];
            if (joins(entry, step)) {
                most = Math.max(most, sign * (ring[other] > 0 && ring[other] < ring[node] ? bound[other] : u[other]));
            }
        }
        return sign * most;
    }

    /** Moves all by the same share of their room: towards the linear solution, or else by as much as their neighbours differ from it. */
    private double move(double amount, boolean towardsLinear, Arrears.Outcome step) {
        double[] u = step.limited().values();
        double sign = Math.signum(amount);
        double room = 0;
        for (int i = 0; i < size; i++) {
            int node = zone[i];
            double wanted = towardsLinear ? sign * (step.linear()[node] - u[node]) : difference(node, step);
            moves[node] = fixed[node] ? 0 : Math.max(0, Math.min(wanted, sign * (bound[node] - u[node])));
            room += step.volumes()[node] * moves[node];
        }
        double share = room > 0 ? Math.min(1, Math.abs(amount) / room) : 0;
        for (int i = 0; i < size; i++) {
            int node = zone[i];
            u[node] = sign * Math.min(sign * u[node] + share * moves[node], sign * bound[node]);
        }
        return sign * share * room;
    }

    private double difference(int node, Arrears.Outcome step) {
        double most = 0;
        for (int entry = start[node]; entry < start[node + 1]; entry++) {
            int other = neighbour[entry];
            boolean counts = !fixed[other] && joins(entry, step);
            most = Math.max(
                    most,
                    counts ? Math.abs(step.linear()[other] - step.limited().values()[other]) : 0);
        }
        return most;
    }
}
