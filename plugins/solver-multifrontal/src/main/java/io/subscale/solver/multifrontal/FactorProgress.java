package io.subscale.solver.multifrontal;

import io.subscale.api.Progress;
import io.subscale.solver.multifrontal.Schedule.Task;

/** Reports the share of a factorization that is done, weighing each task by the area of its fronts. */
final class FactorProgress {
    private final Progress progress;
    private final String activity;
    private final long total;
    private long done;

    FactorProgress(Schedule schedule, Progress progress, String activity) {
        this.progress = progress;
        this.activity = activity;
        long sum = 0;
        for (Task task : schedule.tasks()) {
            sum += weight(task);
        }
        this.total = sum;
    }

    synchronized void finished(Task task) {
        done += weight(task);
        progress.report(activity, (double) done / total);
    }

    private static long weight(Task task) {
        long area = 1;
        for (Front front : task.fronts) {
            area += (long) front.size * front.size;
        }
        return area;
    }
}
