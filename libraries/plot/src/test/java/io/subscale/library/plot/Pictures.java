package io.subscale.library.plot;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Reads a canvas back through the JDK's own PNG decoder. */
final class Pictures {
    static final int WHITE = 0xffffffff;

    private Pictures() {}

    static BufferedImage decode(Canvas canvas) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        canvas.writeTo(png);
        return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
    }
}
