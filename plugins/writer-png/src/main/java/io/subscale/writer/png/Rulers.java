package io.subscale.writer.png;

import io.subscale.library.plot.Axis;
import io.subscale.library.plot.Box;
import io.subscale.library.plot.Canvas;
import io.subscale.library.plot.Lettering;
import io.subscale.library.plot.Pen;
import io.subscale.library.plot.StrokeFont;
import io.subscale.library.plot.Ticks;

/** Draws ticks, their labels and a caption along the sides of boxes. */
final class Rulers {
    // Lengths in pixels at the usual scale.
    private static final int TICK = 6;
    private static final int LABEL_GAP = 12;
    private static final int CAPTION_RISE = 24;

    private final Canvas canvas;
    private final int canvasWidth;
    private final double scale;
    private final Pen pen;
    private final Lettering labels;
    private final Lettering captions;

    Rulers(Canvas canvas, int canvasWidth, StrokeFont font, double scale, Pen pen) {
        this.canvas = canvas;
        this.canvasWidth = canvasWidth;
        this.scale = scale;
        this.pen = pen;
        this.labels = new Lettering(font, 19 * scale, 0.085, 0.95);
        this.captions = new Lettering(font, 21 * scale, 0.085, 1);
    }

    void below(Box box, Axis axis, String quantity) {
        Ticks ticks = axis.ticks(box.width(), labels.width("0"), Math.min(48 * scale, box.width() / 8.0));
        for (Ticks.Mark mark : ticks.marks()) {
            double x = Math.rint(box.x(mark.fraction()));
            canvas.line(x, box.bottom(), x, box.bottom() + TICK * scale, pen);
            labels.write(canvas, mark.label(), x, box.bottom() + 22 * scale, 0.5);
        }
        caption(ticks.caption(quantity), box.x(0.5), box.bottom() + 52 * scale, 0.5);
    }

    void leftOf(Box box, Axis axis, String quantity) {
        Ticks ticks = upright(box, axis, box.left(), -1);
        caption(ticks.caption(quantity), box.left() - LABEL_GAP * scale, box.top() - CAPTION_RISE * scale, 1);
    }

    void rightOf(Box box, Axis axis, String quantity) {
        Ticks ticks = upright(box, axis, box.right(), 1);
        caption(ticks.caption(quantity), box.x(0.5), box.top() - CAPTION_RISE * scale, 0.5);
    }

    private Ticks upright(Box box, Axis axis, int x, int outward) {
        Ticks ticks = axis.ticks(box.height(), 0, Math.max(24 * scale, Math.min(52 * scale, box.height() / 6.0)));
        for (Ticks.Mark mark : ticks.marks()) {
            double y = Math.rint(box.y(mark.fraction()));
            canvas.line(x, y, x + outward * TICK * scale, y, pen);
            labels.write(canvas, mark.label(), x + outward * LABEL_GAP * scale, y, outward < 0 ? 1 : 0);
        }
        return ticks;
    }

    /** A caption with a long offset slides sideways to stay on the paper. */
    private void caption(String text, double x, double y, double anchor) {
        double width = captions.width(text);
        double margin = LABEL_GAP * scale;
        captions.write(
                canvas, text, Math.max(margin, Math.min(x - anchor * width, canvasWidth - margin - width)), y, 0);
    }
}
