package io.subscale.writer.png;

import io.subscale.api.Option;
import io.subscale.api.result.Destination;
import io.subscale.api.result.ResultWriter;
import io.subscale.api.result.Solution;
import io.subscale.library.plot.Canvas;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Writes {@code solution.png}: a map of u with a title, axes and a colour bar. */
@Component
public final class PngWriter implements ResultWriter {
    private static final int SMALLEST = 320;
    private static final int LARGEST = 8000;

    @Override
    public String name() {
        return "png";
    }

    @Override
    public String description() {
        return "solution.png: a map of u with axes and a colour bar";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(pixels("width"), pixels("height"));
    }

    private static Option<Integer> pixels(String side) {
        return Option.integer(side, Sheet.FITTED, "The picture's " + side + " in pixels; 0 fits it to the domain")
                .requiring(
                        size -> size == Sheet.FITTED || (size >= SMALLEST && size <= LARGEST),
                        "0 or a whole number from " + SMALLEST + " to " + LARGEST);
    }

    @Override
    public void write(Solution solution, Destination destination) throws IOException {
        Sheet sheet = new Sheet(
                destination.options().get(pixels("width")),
                destination.options().get(pixels("height")));
        Canvas canvas = new Figure(solution, destination.title(), sheet).draw();
        destination.write("solution.png", canvas::writeTo);
    }
}
