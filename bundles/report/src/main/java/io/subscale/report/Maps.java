package io.subscale.report;

import io.subscale.library.plot.Axis;
import io.subscale.library.plot.Box;
import io.subscale.library.plot.Canvas;
import io.subscale.library.plot.Extent;
import io.subscale.library.plot.MapPainter;
import io.subscale.library.plot.Palette;
import io.subscale.library.plot.Pen;
import io.subscale.library.plot.Range;
import io.subscale.library.plot.Surface;
import java.util.List;
import java.util.function.Function;

/** Maps of one quantity for several runs, with one colour bar. */
final class Maps {
    /** How many times the median range a solution's may be before it is cut off. */
    static final double WILD_SOLUTION = 2;

    private static final double WILD_ERROR = 4;

    /** A positive quantity whose values differ by more than this factor gets a logarithmic scale. */
    private static final double WIDE_RATIO = 10;

    /** A map that is flatter than this takes the whole width of the page. */
    private static final double FLAT = 2.8;

    private static final int PIXELS = 500_000;

    private final Html html;
    private final String quantity;
    private final List<Run> runs;
    private final List<Surface> surfaces;
    private final List<Range> ranges;

    Maps(Html html, String quantity, List<Run> runs, Function<Run, Surface> surface) {
        this.html = html;
        this.quantity = quantity;
        this.runs = runs;
        this.surfaces = runs.stream().map(surface).toList();
        this.ranges = surfaces.stream().map(Surface::range).toList();
    }

    void drawLinear() {
        SharedRange shared = SharedRange.of(runs, ranges, WILD_SOLUTION);
        draw(Axis.linear(shared.range().opened()), Palette.SEQUENTIAL, quantity);
        shared.explain(html);
    }

    /** Errors gather in layers. On a linear scale the rest of the domain would be blank. */
    void drawAboutZero() {
        List<Range> symmetric = ranges.stream()
                .map(range -> new Range(-range.magnitude(), range.magnitude()))
                .toList();
        SharedRange shared = SharedRange.of(runs, symmetric, WILD_ERROR);
        draw(
                Axis.signedLogarithmic(shared.range().opened().high()),
                Palette.DIVERGING,
                quantity + ", logarithmic each way");
        shared.explain(html);
    }

    void drawNonNegative() {
        Range all = ranges.stream().reduce(Range.EMPTY, Range::union);
        Range positive = surfaces.stream().map(Surface::positiveRange).reduce(Range.EMPTY, Range::union);
        if (positive.high() > WIDE_RATIO * positive.low()) {
            draw(Axis.logarithmic(positive), Palette.SEQUENTIAL, quantity + ", logarithmic scale");
        } else {
            draw(Axis.linear(positive.isEmpty() ? new Range(0, 1) : all.opened()), Palette.SEQUENTIAL, quantity);
        }
    }

    private void draw(Axis colours, Palette palette, String legend) {
        boolean flat = Extent.of(surfaces.get(0).mesh()).aspect() > FLAT;
        String style = flat ? "maps flat" : runs.size() == 1 ? "maps lone" : "maps";
        html.raw("<div class=\"" + style + "\"><div class=\"panels\">\n");
        for (int i = 0; i < runs.size(); i++) {
            panel(i, colours, palette);
        }
        html.raw("</div>\n");
        Canvas ramp = new Canvas(256, 1, palette);
        ramp.ramp(new Box(0, 0, 255, 0));
        Frame bar = Frame.bar(html, "Colour scale of " + legend);
        bar.picture(ramp);
        bar.below(colours, legend, false);
        bar.close();
        html.raw("</div>\n");
    }

    private void panel(int i, Axis colours, Palette palette) {
        Surface surface = surfaces.get(i);
        Extent extent = Extent.of(surface.mesh());
        int width = (int) Math.sqrt(PIXELS * extent.aspect());
        Box box = new Box(0, 0, width, PIXELS / width);
        Canvas canvas = new Canvas(box.width() + 1, box.height() + 1, palette);
        new MapPainter(canvas, box, extent, colours).paint(surface, new Pen(1, 0.7));

        String label = runs.get(i).label();
        String values = ranges.get(i).describe(quantity) + (extent.isStretched() ? "; " + extent.stretch() : "");
        html.raw("<figure><figcaption>");
        html.element("b", "", label).element("span", "", values).raw("</figcaption>\n");
        Frame frame = new Frame(html, label + ": map of " + quantity, extent.aspect());
        frame.picture(canvas);
        frame.below(Axis.linear(extent.x()), "x", false);
        frame.left(Axis.linear(extent.y()), "y", false);
        frame.close();
        html.raw("</figure>\n");
    }
}
