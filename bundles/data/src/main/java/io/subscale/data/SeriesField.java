package io.subscale.data;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * One component of data from a file, linear between the file's times. Only the times in use are in memory. A time at which
 * the array is not stored is passed over; the last always has it.
 */
final class SeriesField implements Field {
    /** A step reaches from one interval into the next, and its scheme may look back one more. */
    private static final int RECORDS_KEPT = 4;

    /** A step that spans many records keeps them all, while they take less than this share of the heap. */
    private static final double HEAP_SHARE = 1 / 32.0;

    private record Moment(SampledField before, SampledField after, double share) {}

    private final Object lock;
    private final Timeline times;
    private final IntFunction<Optional<SampledField>> reading;
    private final Recent<SampledField> kept = new Recent<>(RECORDS_KEPT);
    private final boolean[] absent;

    /** A field whose records come from {@code reading}, which is called under the lock of their file. */
    SeriesField(Object lock, Timeline times, IntFunction<Optional<SampledField>> reading) {
        this.lock = lock;
        this.times = times;
        this.reading = reading;
        absent = new boolean[times.size()];
    }

    @Override
    public Field on(Mesh mesh) {
        return new SeriesField(lock, times, record -> reading.apply(record).map(field -> field.inSeriesOn(mesh)));
    }

    @Override
    public boolean dependsOnTime() {
        return true;
    }

    @Override
    public void evaluate(Points points, double[] values) {
        Moment moment = moment(points.time());
        moment.before.evaluate(points, moment.after, moment.share, values);
    }

    @Override
    public List<Part> separated(double time) {
        Moment moment = moment(time);
        return moment.share == 0
                ? List.of(new Part(1, moment.before))
                : List.of(new Part(1 - moment.share, moment.before), new Part(moment.share, moment.after));
    }

    @Override
    public double[] breaks(double from, double to) {
        double[] breaks = times.between(from, to);
        synchronized (lock) {
            double room = HEAP_SHARE
                    * Runtime.getRuntime().maxMemory()
                    / record(first(from)).orElseThrow().bytes();
            kept.resize((int) Math.max(RECORDS_KEPT, Math.min(breaks.length + RECORDS_KEPT, room)));
        }
        return breaks;
    }

    @Override
    public void requireTimes(double from, double to) {
        times.require(0, from, to);
        times.require(first(from), from, to);
    }

    /** The steady field of one time, which {@link #requireTimes} would let pass. */
    SampledField at(double time) {
        Moment moment = moment(time);
        return moment.before.towards(moment.after, moment.share);
    }

    /** The record with the array at or before a time, or else the first with it. */
    int first(double time) {
        synchronized (lock) {
            int before = stored(times.before(time), -1);
            return before >= 0 ? before : stored(0, 1);
        }
    }

    private Moment moment(double time) {
        synchronized (lock) {
            int before = first(time);
            boolean isOnRecord = time <= times.time(before) || before == times.size() - 1;
            int after = isOnRecord ? before : stored(before + 1, 1);
            return new Moment(
                    record(before).orElseThrow(), record(after).orElseThrow(), times.share(before, after, time));
        }
    }

    private int stored(int start, int direction) {
        int record = start;
        while (record >= 0 && record(record).isEmpty()) {
            record += direction;
        }
        return record;
    }

    private Optional<SampledField> record(int record) {
        Optional<SampledField> found = absent[record] ? Optional.empty() : kept.find(record, reading);
        absent[record] = found.isEmpty();
        return found;
    }
}
