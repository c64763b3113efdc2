package io.subscale.library.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Lightness is measured here in CIELAB, in which neither palette was built. */
final class PaletteTest {
    @Test
    void theSequentialPaletteBrightensInEvenSteps() {
        double mean = (lightness(Palette.SEQUENTIAL, 1) - lightness(Palette.SEQUENTIAL, 0)) / 10;
        assertTrue(mean > 7);
        for (int i = 0; i < 10; i++) {
            double step = lightness(Palette.SEQUENTIAL, (i + 1) / 10.0) - lightness(Palette.SEQUENTIAL, i / 10.0);
            assertEquals(mean, step, 0.15 * mean);
        }
    }

    @Test
    void theDivergingPaletteDarkensAlikeToBothSides() {
        double previous = lightness(Palette.DIVERGING, 0.5);
        for (int i = 1; i <= 10; i++) {
            double red = lightness(Palette.DIVERGING, 0.5 + i / 20.0);
            assertEquals(red, lightness(Palette.DIVERGING, 0.5 - i / 20.0), 3);
            assertEquals(6.5, previous - red, 1);
            previous = red;
        }
    }

    private static double lightness(Palette palette, double fraction) {
        int colour = palette.colour(fraction);
        return 116 * Math.cbrt(0.2126 * light(colour >> 16) + 0.7152 * light(colour >> 8) + 0.0722 * light(colour))
                - 16;
    }

    private static double light(int channel) {
        double encoded = (channel & 255) / 255.0;
        return encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
    }
}
