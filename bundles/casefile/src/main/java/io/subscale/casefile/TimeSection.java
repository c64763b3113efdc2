package io.subscale.casefile;

import io.subscale.api.problem.Field;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.problem.TimeStepping.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the table {@code [time]}. */
final class TimeSection {
    private TimeSection() {}

    static TimeStepping read(Setting table, Parameters parameters, Coefficients coefficients) {
        double end =
                parameters.number(table.require("end", "Give the final time, or remove [time] for a steady case."));
        double step = parameters.number(table.require("step", "Give the time step."));
        Field initial = coefficients.scalarOrZero(table, "initial");
        return table.has("scheme")
                ? new TimeStepping(end, step, initial, scheme(table.get("scheme")))
                : new TimeStepping(end, step, initial);
    }

    private static Scheme scheme(Setting setting) {
        List<String> labels = new ArrayList<>();
        for (Scheme scheme : Scheme.values()) {
            labels.add(scheme.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        return List.of(Scheme.values()).get(labels.indexOf(setting.choice("scheme", labels)));
    }
}
