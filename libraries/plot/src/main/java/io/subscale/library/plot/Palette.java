package io.subscale.library.plot;

/** Colours for the fractions from 0 to 1. */
public enum Palette {
    /** Viridis, by Nathaniel Smith, Stéfan van der Walt and Eric Firing (CC0): perceptually uniform, dark to light. */
    SEQUENTIAL {
        @Override
        public int colour(double fraction) {
            double position = fraction * (VIRIDIS.length - 1);
            int below = Math.min((int) position, VIRIDIS.length - 2);
            return blend(VIRIDIS[below], VIRIDIS[below + 1], position - below);
        }
    },

    /** Blue through white to red. Its lightness in Björn Ottosson's Oklab falls evenly to both sides of the middle. */
    DIVERGING {
        @Override
        public int colour(double fraction) {
            double distance = Math.abs(2 * fraction - 1);
            double chroma = 0.15 * StrictMath.sin(2.1 * distance);
            double hue = StrictMath.toRadians(fraction < 0.5 ? 240 + 22 * distance : 45 - 25 * distance);
            return oklab(0.975 - 0.555 * distance, chroma * StrictMath.cos(hue), chroma * StrictMath.sin(hue));
        }
    };

    /** Every 15th of the 256 colours. */
    private static final int[] VIRIDIS = {
        0x440154, 0x481769, 0x472a7a, 0x433d84, 0x3d4e8a, 0x355e8d, 0x2e6d8e, 0x297b8e, 0x23898e,
        0x1f978b, 0x21a585, 0x2eb37c, 0x46c06f, 0x65cb5e, 0x89d548, 0xb0dd2f, 0xd8e219, 0xfde725
    };

    /** The sRGB colour at a fraction, as {@code 0xRRGGBB}. */
    public abstract int colour(double fraction);

    static int blend(int from, int to, double share) {
        int blend = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            blend |= (int) Math.round((1 - share) * ((from >> shift) & 255) + share * ((to >> shift) & 255)) << shift;
        }
        return blend;
    }

    private static int oklab(double lightness, double a, double b) {
        double l = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
        double m = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
        double s = cube(lightness - 0.0894841775 * a - 1.2914855480 * b);
        int red = encode(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s);
        int green = encode(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s);
        int blue = encode(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
        return (red << 16) | (green << 8) | blue;
    }

    private static double cube(double value) {
        return value * value * value;
    }

    private static int encode(double light) {
        double encoded = light <= 0.0031308 ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055;
        return (int) Math.round(255 * Math.max(0, Math.min(1, encoded)));
    }
}
