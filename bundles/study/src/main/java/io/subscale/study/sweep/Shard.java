package io.subscale.study.sweep;

import io.subscale.api.InputException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Every {@code count}-th point of a grid, from point {@code index} on. Dealing the points out in turn spreads the costly
 * ones, which tend to be neighbours.
 *
 * @param index from 1 to {@code count}
 */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    /** Reads {@code I/N}. Shard 0 is shard N, so a job array may count from 0 or from 1. */
    public static Shard parse(String text, String place) {
        if (text.matches("[0-9]{1,9}/[0-9]{1,9}")) {
            int index = Integer.parseInt(text.substring(0, text.indexOf('/')));
            int count = Integer.parseInt(text.substring(text.indexOf('/') + 1));
            if (count > 0 && index <= count) {
                return new Shard(index == 0 ? count : index, count);
            }
        }
        throw new InputException(place, "\"" + text + "\" is not a shard", "Give I/N with I from 1 to N, as in 2/8.");
    }

    public List<Integer> points(Grid grid) {
        return IntStream.iterate(index, point -> point <= grid.size(), point -> point + count)
                .boxed()
                .toList();
    }
}
