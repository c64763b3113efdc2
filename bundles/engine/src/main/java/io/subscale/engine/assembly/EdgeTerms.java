package io.subscale.engine.assembly;

import io.subscale.api.solver.SparsePattern;
import java.util.function.Function;

/**
 * The boundary at one time. Flux, transfer and inflow conditions all say that the inward diffusive flux is
 * {@code gain - loss u}, and are assembled as one.
 */
public final class EdgeTerms {
    /** Collects an integral, node by node. */
    @FunctionalInterface
    public interface NodalSum {
        void add(int node, double part);
    }

    private final EdgePoints points;
    private final int sideSize;
    private final double[] outflow;
    private final double[] conormalX;
    private final double[] conormalY;
    private final double[] gain;
    private final double[] loss;
    /** The loss, but for that by which a closed wall holds back what the flow brings. */
    private final double[] exchange;

    private final double[] capacity;
    private final boolean conservative;

    EdgeTerms(EdgePoints points, int sideSize, Equation equation, WallData data, Timing timing, double time) {
        this.points = points;
        this.sideSize = sideSize;
        conservative = equation.conservative();
        outflow = new double[points.count()];
        conormalX = new double[points.count()];
        conormalY = new double[points.count()];
        capacity = new double[points.count()];
        gain = new double[points.count()];
        loss = new double[points.count()];
        points.sample(equation, time, Samples::evaluateTransport, (samples, i, point) -> {
            outflow[point] = points.outward(point, samples.velocityX[i], samples.velocityY[i]);
            conormalX[point] = points.outward(point, samples.xx[i], samples.xy[i]);
            conormalY[point] = points.outward(point, samples.xy[i], samples.yy[i]);
            capacity[point] = samples.capacity[i];
        });
        equation.medium()
                .mending()
                .ifPresent(mending -> System.arraycopy(mending.outflow, 0, outflow, 0, outflow.length));
        data.fillFluxes(points, outflow, equation.medium(), timing, time, gain, loss);
        exchange = exchange();
    }

    /** The same flow with other data. */
    EdgeTerms(EdgeTerms flow, WallData data, Medium medium, Timing timing, double time) {
        this(flow, part -> part.apply(flow), data, medium, timing, time);
    }

    /** Between flows, with the data of a step. */
    EdgeTerms(Blend<EdgeTerms> flows, WallData data, Medium medium, Timing timing) {
        this(flows.first(), flows::array, data, medium, timing, timing.time());
    }

    private EdgeTerms(
            EdgeTerms flow,
            Function<Function<EdgeTerms, double[]>, double[]> taking,
            WallData data,
            Medium medium,
            Timing timing,
            double time) {
        points = flow.points;
        sideSize = flow.sideSize;
        conservative = flow.conservative;
        outflow = taking.apply(edges -> edges.outflow);
        conormalX = taking.apply(edges -> edges.conormalX);
        conormalY = taking.apply(edges -> edges.conormalY);
        capacity = flow.capacity;
        gain = new double[outflow.length];
        loss = new double[outflow.length];
        data.fillFluxes(points, outflow, medium, timing, time, gain, loss);
        exchange = exchange();
    }

    private double[] exchange() {
        double[] open = loss.clone();
        for (int point = 0; point < open.length; point++) {
            if (open[point] != 0 && points.isClosed(point)) {
                open[point] = 0;
            }
        }
        return open;
    }

    /** Whether flow runs against a closed wall, where u then piles up beyond its data. */
    boolean pilesUp() {
        Span flows = Span.of(outflow);
        double notable = 1e-9 * flows.magnitude();
        for (int point = 0; point < outflow.length; point++) {
            if (Math.abs(outflow[point]) > notable && points.isClosed(point)) {
                return true;
            }
        }
        return false;
    }

    void addToMatrix(SparsePattern pattern, double[] matrix) {
        for (int point = 0; point < loss.length; point++) {
            int edge = point / points.perEdge;
            double rate = loss[point] + (conservative ? outflow[point] : 0);
            for (int i = 0; i < sideSize && rate != 0; i++) {
                double weighted = points.weight(point) * rate * points.shape(point, i);
                for (int j = 0; j < sideSize; j++) {
                    matrix[pattern.find(points.node(edge, i), points.node(edge, j))] +=
                            weighted * points.shape(point, j);
                }
            }
        }
    }

    /** Whether {@link #addToLoad} adds anything. */
    boolean gains() {
        Span gains = Span.of(gain);
        return gains.low() < 0 || gains.high() > 0;
    }

    void addToLoad(double[] load) {
        points.integrate(gain, (node, part) -> load[node] += part);
    }

    /** Adds the integral of {@code a.n} against each node's shape function. */
    public void addOutflow(NodalSum nodal) {
        points.integrate(outflow, nodal);
    }

    /** Adds, against each node's shape function, the loss of the transfer and inflow conditions, which sets a level. */
    public void addExchange(NodalSum nodal) {
        points.integrate(exchange, nodal);
    }

    Span span() {
        return Span.drivenBy(gain, exchange, gain.length);
    }

    public EdgePoints points() {
        return points;
    }

    public double capacity(int point) {
        return capacity[point];
    }

    /** The outward flow {@code s a.n} at a point. */
    public double outflow(int point) {
        return outflow[point];
    }

    /** Whether nothing can cross at a point, but for what holds a value fixed. */
    public boolean isTight(int point) {
        return outflow[point] == 0 && gain[point] == 0 && loss[point] == 0;
    }

    /** The volume that leaves through an edge in unit time. */
    public double discharge(int edge) {
        double sum = 0;
        for (int point = edge * points.perEdge; point < (edge + 1) * points.perEdge; point++) {
            sum += points.weight(point) * outflow[point];
        }
        return sum;
    }

    /** The inward diffusive flux that the condition at a point prescribes where the solution is {@code u}. */
    public double prescribedFlux(int point, double u) {
        return gain[point] - loss[point] * u;
    }

    /** The inward diffusive flux {@code n.K grad(u)} from the gradient of a solution. */
    public double gradientFlux(int point, double[] u) {
        return points.derivative(point, u, conormalX[point], conormalY[point]);
    }
}
