package io.subscale.data;

import io.subscale.api.problem.Points;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * A run asks every component of every time of a series for the same blocks of points, and locating them is most of the work.
 * This knows blocks again by a 64-bit digest. Any number of threads may use it.
 */
final class KnownSpots {
    /** More points for each cell than this are not those of quadrature rules, and would not come again. */
    private static final int POINTS_PER_CELL = 32;

    private static final int HEAP_SHARE = 16;

    /** Smaller blocks take less room than their entries in the map. */
    private static final int FEWEST = 16;

    private static final long ODD = 0x9E3779B97F4A7C15L;

    private final Map<Long, Spots> known = new ConcurrentHashMap<>();
    private final AtomicLong held = new AtomicLong();
    private final long room;

    KnownSpots(int cells) {
        room = Math.min(
                (long) POINTS_PER_CELL * cells, Runtime.getRuntime().maxMemory() / HEAP_SHARE / Spots.BYTES_PER_POINT);
    }

    Spots find(Points points, Supplier<Spots> locating) {
        if (points.count() < FEWEST || room == 0) {
            return locating.get();
        }
        long digest = digest(points);
        Spots spots = known.get(digest);
        if (spots == null) {
            spots = locating.get();
            if (held.addAndGet(points.count()) > room) {
                known.clear();
                held.set(0);
            }
            known.put(digest, spots);
        }
        return spots;
    }

    private static long digest(Points points) {
        double[] x = points.x();
        double[] y = points.y();
        int[] cells = points.cells();
        long ofX = points.count();
        long ofY = 0;
        for (int i = 0; i < points.count(); i++) {
            ofX = ofX * ODD + fold(Double.doubleToRawLongBits(x[i]));
            ofY = ofY * ODD + fold(Double.doubleToRawLongBits(y[i])) + cells[i];
        }
        return fold(fold(ofX) * ODD) + ofY;
    }

    /** Round coordinates differ in their leading bits alone, which a product would not carry down. */
    private static long fold(long bits) {
        return bits ^ bits >>> 32;
    }
}
