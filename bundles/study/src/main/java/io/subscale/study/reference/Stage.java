package io.subscale.study.reference;

import io.subscale.api.Progress;
import io.subscale.api.engine.Observer;

/** Passes on the progress of one solve of a study, under the name of that solve. */
public record Stage(String name, Progress progress) implements Observer {
    @Override
    public void report(String task, double fraction) {
        progress.report(name + ": " + task, fraction);
    }
}
