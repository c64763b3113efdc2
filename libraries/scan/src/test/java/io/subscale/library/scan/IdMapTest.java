package io.subscale.library.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.subscale.api.InputException;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

final class IdMapTest {
    @Property(tries = 200, seed = "1")
    void agreesWithAListAndRefusesARepeat(
            @ForAll @IntRange(max = 20) int consecutive,
            @ForAll @Size(min = 1, max = 60) List<Long> others,
            @ForAll long probe,
            @ForAll @IntRange(max = 99) int repeated) {
        List<Long> ids = LongStream.concat(
                        LongStream.rangeClosed(1, consecutive), others.stream().mapToLong(id -> id))
                .distinct()
                .boxed()
                .toList();
        IdMap map = new IdMap("node");
        for (long id : ids) {
            map.add(id);
            assertEquals(map.size() - 1, map.find(id));
        }
        ids.forEach(id -> assertEquals(ids.indexOf(id), map.find(id)));
        assertEquals(ids.indexOf(probe), map.find(probe));
        map.add(ids.get(repeated % ids.size()));
        assertThrows(InputException.class, () -> map.find(probe));
    }
}
