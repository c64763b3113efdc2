package io.subscale.tau.wall;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import io.subscale.api.problem.Problem;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import java.util.BitSet;
import java.util.IdentityHashMap;

/** Reads the data of a steady problem, and follows them along streamlines. What is unknown is NaN. */
final class Upstream {
    /** The boundary beyond a wall's end. It is uniform if it holds one value all along. */
    record Bank(boolean holds, boolean uniform, double value) {}

    /**
     * The end of a streamline.
     *
     * @param wall the value there
     * @param jump that less what the flow would bring with no diffusion
     * @param excess what it brings above the banks' value, when it loses to them on the way
     * @param spread the integral over time of the diffusion across it
     */
    record Arrival(double wall, double jump, double excess, double spread) {}

    /** On a finer mesh than of so many cells each way, a streamline goes straight through several. */
    private static final int STEPS = 100;

    private final Domain domain;
    private final Mesh mesh;
    private final Problem problem;
    private final IdentityHashMap<Field, Field> bound = new IdentityHashMap<>();
    private final Points point = new Points(1);
    private final double[] value = new double[1];
    private final MutableCell cell = new MutableCell();
    private final BitSet passed = new BitSet();

    /** Where the streamline has got to: its cell, and the side by which it entered that, once that has a condition. */
    private int index;

    private int inlet;

    Upstream(Domain domain, Problem problem) {
        this.domain = domain;
        this.problem = problem;
        mesh = domain.mesh();
    }

    boolean hasUniformSource() {
        return problem.source().constant().isPresent() && problem.pointSources().isEmpty();
    }

    /** What lies beyond a wall's last side (way 1) or its first (-1). It is read one side from the corner. */
    Bank bank(Side from, int way) {
        int edge = Outflow.beyond(domain, from, way);
        if (domain.condition(edge / 4, edge % 4).orElse(null) instanceof Condition.Value fixed) {
            int far = way > 0 ? mesh.sideEnd(edge / 4, edge % 4) : mesh.corner(edge / 4, edge % 4);
            double held = at(fixed.value(), edge / 4, mesh.x(far), mesh.y(far));
            return new Bank(true, fixed.value().constant().isPresent(), held);
        }
        return new Bank(false, false, 0);
    }

    /** The place of a side's condition among the problem's. The later one holds at a vertex that two share. */
    @SuppressWarnings("ReferenceEquality") // Two entries may be equal.
    int entry(Side side) {
        Condition condition = domain.condition(side.cell, side.number).orElse(null);
        int entry = problem.boundaries().size() - 1;
        while (entry > 0 && problem.boundaries().get(entry).condition() != condition) {
            entry--;
        }
        return entry;
    }

    /** The value that a side's condition gives to u, or to the flow that enters. */
    private double onSide(int cell, int side, double x, double y) {
        Condition condition = domain.condition(cell, side).orElse(null);
        if (condition instanceof Condition.Value fixed) {
            return at(fixed.value(), cell, x, y);
        }
        return condition instanceof Condition.Inflow inflow ? at(inflow.value(), cell, x, y) : Double.NaN;
    }

    private double at(Field field, int cell, double x, double y) {
        Field own = bound.get(field);
        if (own == null) {
            own = field.on(mesh);
            bound.put(field, own);
        }
        point.x()[0] = x;
        point.y()[0] = y;
        point.cells()[0] = cell;
        point.use(1, 0);
        own.evaluate(point, value);
        return value[0];
    }

    /** Follows the flow back from the middle of a side, in a channel whose slowest mode has a wave number. */
    Arrival arriving(Side side, double wave, double banks) {
        double x = (side.startX + side.endX) / 2;
        double y = (side.startY + side.endY) / 2;
        double wall = onSide(side.cell, side.number, x, y);
        int stride = 1 + (int) (Math.sqrt(mesh.vertexCount()) / STEPS);
        double gathered = 0;
        double excess = 0;
        double surviving = 1;
        double spread = 0;
        passed.clear();
        index = side.cell;
        inlet = -1;
        while (index >= 0 && inlet < 0) {
            int first = index;
            domain.load(first, cell);
            double time = back(x, y, 1);
            double middleX = x - time * cell.velocityX() / 2;
            double middleY = y - time * cell.velocityY() / 2;
            time = stride > 1 && index >= 0 && inlet < 0 ? back(x, y, stride - 1) : time;
            double rate =
                    at(problem.source(), first, middleX, middleY) / at(problem.capacity(), first, middleX, middleY);
            double across = cell.diffusionXX() + cell.diffusionYY() - cell.diffusion();
            double kept = surviving * Math.exp(-wave * wave * spread);
            gathered += surviving * rate * lasting(time, cell.reaction());
            excess += kept * (rate - cell.reaction() * banks) * lasting(time, cell.reaction() + wave * wave * across);
            surviving *= Math.exp(-cell.reaction() * time);
            spread += across * time;
            x -= time * cell.velocityX();
            y -= time * cell.velocityY();
        }
        double entering = inlet < 0 ? Double.NaN : onSide(index, inlet, x, y);
        excess += surviving * Math.exp(-wave * wave * spread) * (entering - banks);
        return new Arrival(wall, wall - gathered - surviving * entering, excess, spread);
    }

    /** Goes back through some cells on the loaded velocity's line through a point, and gives the time from there to it. */
    private double back(double x, double y, int cells) {
        double time = 0;
        for (int count = 0; count < cells && index >= 0 && inlet < 0; count++) {
            int entrance = -1;
            time = Double.POSITIVE_INFINITY;
            for (int k = mesh.cornerCount(index) - 1, end = mesh.corner(index, 0); k >= 0; k--) {
                int start = mesh.corner(index, k);
                double inwardX = mesh.y(start) - mesh.y(end);
                double inwardY = mesh.x(end) - mesh.x(start);
                double entering = cell.velocityX() * inwardX + cell.velocityY() * inwardY;
                double since = ((x - mesh.x(start)) * inwardX + (y - mesh.y(start)) * inwardY) / entering;
                if (entering > 0 && since < time) {
                    entrance = k;
                    time = since;
                }
                end = start;
            }
            if (entrance < 0 || passed.get(index)) {
                index = -1;
                return 0;
            }
            passed.set(index);
            inlet = domain.condition(index, entrance).isPresent() ? entrance : -1;
            index = inlet < 0 ? mesh.neighbour(index, entrance) : index;
        }
        return time;
    }

    /** The integral of {@code exp(-rate t)} over a time. */
    private static double lasting(double time, double rate) {
        return Math.abs(rate * time) < 1e-6 ? time : (1 - Math.exp(-rate * time)) / rate;
    }
}
