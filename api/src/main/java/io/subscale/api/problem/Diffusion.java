package io.subscale.api.problem;

/** The diffusion coefficient: one field, or a symmetric positive semidefinite tensor of fields. */
public sealed interface Diffusion {
    /**
     * The same in every direction.
     *
     * @param value the coefficient, not negative
     */
    record Isotropic(Field value) implements Diffusion {}

    /**
     * The tensor {@code [[xx, xy], [yx, yy]]}. A run refuses it where {@code xy} and {@code yx} differ.
     *
     * @param xx the entry in row 1, column 1
     * @param xy the entry in row 1, column 2
     * @param yx the entry in row 2, column 1
     * @param yy the entry in row 2, column 2
     */
    record Tensor(Field xx, Field xy, Field yx, Field yy) implements Diffusion {}
}
