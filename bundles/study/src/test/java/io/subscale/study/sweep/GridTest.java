package io.subscale.study.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.subscale.api.InputException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

final class GridTest {
    @Test
    void theLastKeyChangesFastestAndValuesMayHoldCommas() {
        Grid grid = new Grid(List.of("mesh.cells=[4,2], [8,4]", "equation.source=1,max(x,y),\"a,b\""), "");
        assertEquals(6, grid.size());
        assertEquals(List.of("mesh.cells=[4,2]", "equation.source=max(x,y)"), grid.settings(2));
        assertEquals(List.of("[8,4]", "\"a,b\""), grid.values(6));
    }

    @Test
    void malformedEntriesAreRefused() {
        for (String entry : List.of("a", "a=", "=1", "a=1,,2", "a=1,")) {
            assertThrows(InputException.class, () -> new Grid(List.of(entry), ""), entry);
        }
        assertThrows(InputException.class, () -> new Grid(List.of("a=1", "a=2"), ""));
        for (String shard : List.of("3/2", "1/0", "0/0", "-1/2", "1", "1/2/3")) {
            assertThrows(InputException.class, () -> Shard.parse(shard, ""), shard);
        }
    }

    @Property(tries = 100, seed = "3")
    void shardsCountedFromZeroOrOneCoverEachPointOnce(
            @ForAll @IntRange(min = 1, max = 40) int points,
            @ForAll @IntRange(min = 1, max = 12) int shards,
            @ForAll @IntRange(min = 0, max = 1) int first) {
        Grid grid = new Grid(List.of("a=" + String.join(",", Collections.nCopies(points, "1"))), "");
        List<Integer> covered = IntStream.range(first, first + shards)
                .boxed()
                .flatMap(index -> Shard.parse(index + "/" + shards, "").points(grid).stream())
                .sorted()
                .toList();
        assertEquals(IntStream.rangeClosed(1, points).boxed().toList(), covered);
    }
}
