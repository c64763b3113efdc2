package io.subscale.writer.png;

import io.subscale.library.plot.Box;

/**
 * Where the parts of the figure go.
 *
 * @param width the picture's width
 * @param height the picture's height
 * @param heading the room for the title and the line under it
 * @param map the domain's bounding box
 * @param bar the colour bar
 */
record Layout(int width, int height, Box heading, Box map, Box bar) {
    /** Beside a map that is flatter than this the colour bar would be too short, so it goes below. */
    private static final double FLAT = 2.8;

    // Lengths in pixels at the usual scale.
    private static final int EDGE = 28;
    private static final int HEADING = 64;
    private static final int ABOVE_MAP = 136;
    private static final int LEFT_OF_MAP = 104;
    private static final int BELOW_MAP = 84;
    private static final int RIGHT_OF_FLAT_MAP = 56;
    private static final int BAR_GAP = 36;
    private static final int BAR = 22;
    private static final int RIGHT_OF_BAR = 100;

    /** Room for the longest captions above a tall map and its bar. */
    private static final int LEAST_WIDTH = 600;

    /** Makes the map as large as the sheet allows, and leaves room for a heading of this width if it can. */
    static Layout of(Sheet sheet, double aspect, double headingWidth) {
        double scale = sheet.scale();
        boolean flat = aspect > FLAT;
        double beside = scale * (LEFT_OF_MAP + (flat ? RIGHT_OF_FLAT_MAP : BAR_GAP + BAR + RIGHT_OF_BAR));
        double around = scale * (ABOVE_MAP + BELOW_MAP + (flat ? BAR + BELOW_MAP : 0));
        double mapWidth = Math.min(sheet.greatestWidth() - beside, aspect * (sheet.greatestHeight() - around));
        double mapHeight = mapWidth / aspect;

        double needed = Math.max(Math.max(scale * LEAST_WIDTH, mapWidth + beside), headingWidth + 2 * scale * EDGE + 2);
        int width = sheet.width() == Sheet.FITTED ? Math.min(whole(needed), sheet.greatestWidth()) : sheet.width();
        int height = sheet.height() == Sheet.FITTED ? whole(mapHeight + around) : sheet.height();
        double left = (width - mapWidth - beside) / 2 + scale * LEFT_OF_MAP;
        double top = (height - mapHeight - around) / 2;

        Box map = box(left, top + scale * ABOVE_MAP, mapWidth, mapHeight);
        Box bar = flat
                ? box(map.x(0.15), map.bottom() + scale * BELOW_MAP, 0.7 * map.width(), scale * BAR)
                : box(map.right() + scale * BAR_GAP, map.top(), scale * BAR, map.height());
        double headingLeft = Math.max(scale * EDGE, Math.min(left, width - scale * EDGE - headingWidth - 1));
        Box heading = box(headingLeft, top + scale * EDGE, width - scale * EDGE - headingLeft + 1, scale * HEADING);
        return new Layout(width, height, heading, map, bar);
    }

    private static Box box(double left, double top, double width, double height) {
        return new Box(whole(left), whole(top), whole(width), whole(height));
    }

    private static int whole(double pixels) {
        return (int) Math.round(pixels);
    }
}
