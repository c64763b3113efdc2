package io.subscale.engine.assembly;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Point;
import io.subscale.api.problem.PointSource;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.Release;
import io.subscale.api.problem.TimeStepping;
import io.subscale.engine.CellLocator;
import io.subscale.engine.space.CellMap;
import io.subscale.engine.space.Sampler;
import io.subscale.engine.space.Space;
import io.subscale.engine.work.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Point sources and releases, placed in their cells. */
public final class Injections {
    private record Source(Sampler.Spot spot, Coefficient rate, String key) {}

    private record Dose(Sampler.Spot spot, Release release, String key) {}

    private final Space space;
    private final Walls walls;
    private final Sampler sampler;
    private final List<Source> sources = new ArrayList<>();
    private final List<Dose> doses = new ArrayList<>();
    private final boolean steady;
    private final boolean waterMoves;
    private final Map<String, String> moved = new LinkedHashMap<>();

    Injections(Problem problem, Space space, Walls walls) {
        this.space = space;
        this.walls = walls;
        sampler = new Sampler(space);
        steady = problem.time().isEmpty();
        waterMoves = !steady && problem.capacity().dependsOnTime();
        for (PointSource source : problem.pointSources()) {
            String key = "source[" + (sources.size() + 1) + "]";
            sources.add(new Source(
                    locate(source.at(), key),
                    Coefficient.finite(source.rate(), space.mesh(), key + ".rate", "the rate"),
                    key));
        }
        for (Release release : problem.releases()) {
            String key = "release[" + (doses.size() + 1) + "]";
            check(release, problem, key);
            doses.add(new Dose(locate(release.at(), key), release, key));
        }
    }

    private Sampler.Spot locate(Point at, String key) {
        return sampler.locate(at.x(), at.y(), key + ".at");
    }

    private static void check(Release release, Problem problem, String key) {
        TimeStepping time = problem.time()
                .orElseThrow(() -> new InputException(
                        key, "an amount is released in a steady problem", "Add a table [time], or give a rate."));
        if (!Double.isFinite(release.amount())) {
            throw new InputException(key + ".amount", "the amount is " + release.amount(), "Give a finite number.");
        }
        if (!Double.isFinite(release.time())) {
            throw new InputException(
                    key + ".time",
                    "the time is " + release.time(),
                    "Give a time from " + Words.number(time.start()) + " on.");
        }
    }

    List<Coefficient> rates() {
        return sources.stream().map(Source::rate).toList();
    }

    /** Adds the point sources to a load, and returns their rates. Where water moves, the steps decide what is dry. */
    double[] addTo(double[] load, Medium medium, Timing timing) {
        double[] rates = new double[sources.size()];
        for (int i = 0; i < rates.length && (!waterMoves || timing.length() > 0); i++) {
            Source source = sources.get(i);
            Sampler.Spot given = source.spot();
            rates[i] = source.rate()
                    .during(timing)
                    .at(new double[] {given.x()}, new double[] {given.y()}, new int[] {given.cell()}, timing.time())[0];
            if (rates[i] != 0 && medium.isAllDry()) {
                moved.putIfAbsent(
                        source.key() + " lost",
                        "All the mesh is dry at t = " + Words.number(timing.from()) + ", so the source at "
                                + Words.point(given.x(), given.y())
                                + " puts in nothing until there is water. Start it later.");
                rates[i] = 0;
            } else if (rates[i] != 0) {
                Sampler.Spot spot = inWater(given, medium::takesPart, source.key(), timing.from());
                for (int k = 0; k < space.nodeCount(spot.cell()); k++) {
                    load[space.node(spot.cell(), k)] += rates[i] * spot.shape(k);
                }
            }
        }
        return rates;
    }

    /** What is let go on dry land reaches the nearest water. */
    private Sampler.Spot inWater(Sampler.Spot spot, IntPredicate wet, String key, double time) {
        if (wet.test(spot.cell())) {
            return spot;
        }
        int nearest = space.search().nearest(spot.x(), spot.y(), Double.POSITIVE_INFINITY, new double[2], wet);
        String dry = "the source at " + Words.point(spot.x(), spot.y()) + " is in a dry cell"
                + (steady ? "" : " at t = " + Words.number(time));
        if (nearest < 0) {
            throw new InputException(key + ".at", dry + ", and so is all the mesh", "Start the source later.");
        }
        double[] x = new double[1];
        double[] y = new double[1];
        new CellMap(space.mesh()).onto(nearest).centroid(x, y, 0);
        if (steady) {
            throw new InputException(
                    key + ".at", dry, "Move it into the water, which is nearest at " + Words.point(x[0], y[0]) + ".");
        }
        moved.putIfAbsent(
                key,
                "T" + dry.substring(1) + ", so its load was put into the nearest water, at " + Words.point(x[0], y[0])
                        + ". Move it to where it stays wet.");
        return sampler.locate(x[0], y[0], key);
    }

    public List<String> warnings() {
        return List.copyOf(moved.values());
    }

    /**
     * Adds to u, at one end of a step, its share of what is released within the step. The shares keep the mean age right.
     *
     * @param volumes the integral of the capacity against each shape function at that end
     * @return the amount added
     */
    public double release(double[] u, Timing step, boolean atEnd, Medium medium, double[] volumes) {
        double added = 0;
        for (Dose dose : doses) {
            double share = share(dose.release().time(), step, atEnd);
            if (share > 0) {
                Capacity capacity = atEnd ? medium.after() : medium.before();
                Sampler.Spot spot = inWater(
                        dose.spot(),
                        cell -> capacity.level(cell) > 0,
                        dose.key(),
                        dose.release().time());
                add(u, share * dose.release().amount(), spot, volumes, dose.key());
                added += share * dose.release().amount();
            }
        }
        return added;
    }

    /** Whether anything is released at one end of a step. */
    public boolean releases(Timing step, boolean atEnd) {
        return doses.stream().anyMatch(dose -> share(dose.release().time(), step, atEnd) > 0);
    }

    private static double share(double time, Timing step, boolean atEnd) {
        if (Math.abs(time - step.to()) <= step.slack()) {
            return atEnd ? 1 : 0;
        }
        boolean within = time > step.from() + step.slack() && time < step.to();
        return within ? Math.abs(time - (atEnd ? step.from() : step.to())) / step.length() : 0;
    }

    /** Adds the hat functions of the cell's corners, which every element holds and which are nowhere negative. */
    private void add(double[] u, double amount, Sampler.Spot spot, double[] volumes, String key) {
        double[] weights = new double[4];
        CellLocator.weights(space.mesh(), spot.cell(), spot.x(), spot.y(), weights);
        double[] bump = new double[u.length];
        for (int k = 0; k < space.mesh().cornerCount(spot.cell()); k++) {
            double[] hat = hat(walls.seams().original(space.mesh().corner(spot.cell(), k)));
            double volume = dot(hat, volumes);
            for (int node = 0; node < bump.length && volume > 0; node++) {
                bump[node] += Math.max(0, weights[k]) * hat[node] / volume;
            }
        }
        double held = dot(bump, volumes);
        if (!(held > 0)) {
            throw new InputException(
                    key + ".at",
                    "the amount is released where the value of u is fixed",
                    "Move it away from that boundary.");
        }
        Arrays.setAll(u, node -> u[node] + amount * bump[node] / held);
    }

    private double[] hat(int vertex) {
        double[] hat = new double[space.size()];
        double[] weights = new double[4];
        Mesh mesh = space.mesh();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner < mesh.cornerCount(cell); corner++) {
                for (int k = 0;
                        k < space.nodeCount(cell) && walls.seams().original(mesh.corner(cell, corner)) == vertex;
                        k++) {
                    int node = space.node(cell, k);
                    CellLocator.weights(mesh, cell, space.x()[node], space.y()[node], weights);
                    hat[node] = walls.isFixed(node) ? 0 : Math.max(hat[node], weights[corner]);
                }
            }
        }
        return hat;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
