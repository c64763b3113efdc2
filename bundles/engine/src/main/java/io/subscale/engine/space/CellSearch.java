package io.subscale.engine.space;

import io.subscale.api.mesh.Mesh;
import io.subscale.engine.work.Lazy;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;

/** Finds the cell at or nearest to a point. Of several that are equally near, the one with the lowest number. */
public final class CellSearch {
    /** So many passes over the cells cost less than building the tree, which a few probes should not pay for. */
    private static final int SCANS = 6;

    private final Mesh mesh;
    private final Lazy<BoxTree> tree;
    private final AtomicInteger scans = new AtomicInteger();

    public CellSearch(Mesh mesh) {
        this.mesh = mesh;
        tree = new Lazy<>(() -> new BoxTree(mesh));
    }

    /**
     * The nearest cell within a distance of a point, or -1.
     *
     * @param closest receives the point of that cell that is nearest: the point itself if it is inside
     */
    public int nearest(double x, double y, double within, double[] closest) {
        return nearest(x, y, within, closest, cell -> true);
    }

    /** The same among some of the cells. */
    public int nearest(double x, double y, double within, double[] closest, IntPredicate among) {
        Nearest search = new Nearest(x, y, within * within, closest, among);
        if (scans.get() < SCANS && scans.getAndIncrement() < SCANS) {
            for (int cell = 0; cell < mesh.cellCount() && !(search.cell >= 0 && search.reach == 0); cell++) {
                search.visit(cell);
            }
        } else {
            tree.get().search(x, y, search);
        }
        return search.cell;
    }

    private final class Nearest implements BoxTree.Search {
        private final double x;
        private final double y;
        private final double[] closest;
        private final IntPredicate among;
        private double reach;
        private int cell = -1;

        Nearest(double x, double y, double reach, double[] closest, IntPredicate among) {
            this.among = among;
            this.x = x;
            this.y = y;
            this.reach = reach;
            this.closest = closest;
        }

        @Override
        public double reach() {
            return reach;
        }

        @Override
        public void visit(int candidate) {
            if (!among.test(candidate)) {
                return;
            }
            boolean inside = true;
            for (int side = 0; side < mesh.cornerCount(candidate); side++) {
                int a = mesh.corner(candidate, side);
                int b = mesh.sideEnd(candidate, side);
                double dx = mesh.x(b) - mesh.x(a);
                double dy = mesh.y(b) - mesh.y(a);
                double left = dx * (y - mesh.y(a)) - dy * (x - mesh.x(a));
                if (!(left >= 0)) {
                    double length2 = dx * dx + dy * dy;
                    if (left * left > 2 * reach * length2) {
                        return;
                    }
                    inside = false;
                    double along = Math.max(0, Math.min(1, (dx * (x - mesh.x(a)) + dy * (y - mesh.y(a))) / length2));
                    offer(candidate, mesh.x(a) + along * dx, mesh.y(a) + along * dy);
                }
            }
            if (inside) {
                offer(candidate, x, y);
            }
        }

        private void offer(int candidate, double atX, double atY) {
            double distance2 = (atX - x) * (atX - x) + (atY - y) * (atY - y);
            if (distance2 < reach || (distance2 == reach && (cell < 0 || candidate < cell))) {
                reach = distance2;
                cell = candidate;
                closest[0] = atX;
                closest[1] = atY;
            }
        }
    }
}
