package io.subscale.casefile.tau;

import io.subscale.api.tau.Size;
import org.jspecify.annotations.Nullable;

/** What a variable of a formula stands for. */
sealed interface Input {
    record OfCell(CellQuantity quantity) implements Input {}

    /**
     * Another provider's value.
     *
     * @param word how the formula names it; in a bare name, an underscore stands for a hyphen
     * @param size null for that provider's default
     */
    record OfProvider(String word, boolean bare, @Nullable Size size) implements Input {}
}
