package io.subscale.study.reference;

import io.subscale.api.InputException;
import io.subscale.api.result.Errors;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** One of the three measures in {@link Errors}. */
public enum Norm {
    L2("l2", "L2"),
    NODAL_L2("nodal_l2", "nodal L2"),
    NODAL_MAX("nodal_max", "nodal max");

    private final String key;
    private final String title;

    Norm(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** The norm with a key, in which a hyphen may stand for the underscore. */
    public static Norm named(String key, String place) {
        for (Norm norm : values()) {
            if (norm.key.equals(key.replace('-', '_'))) {
                return norm;
            }
        }
        throw InputException.unknown(
                place, "norm", key, Arrays.stream(values()).map(Norm::key).toList());
    }

    /** A figure for each norm. */
    public static Errors each(ToDoubleFunction<Norm> figure) {
        return new Errors(figure.applyAsDouble(L2), figure.applyAsDouble(NODAL_L2), figure.applyAsDouble(NODAL_MAX));
    }

    /** Its name in JSON and CSV. */
    public String key() {
        return key;
    }

    /** Its name in a sentence. */
    public String title() {
        return title;
    }

    public double of(Errors errors) {
        return switch (this) {
            case L2 -> errors.l2();
            case NODAL_L2 -> errors.nodalL2();
            case NODAL_MAX -> errors.nodalMax();
        };
    }
}
