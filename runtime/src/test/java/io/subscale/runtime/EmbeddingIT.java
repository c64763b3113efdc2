package io.subscale.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.result.Solution;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class EmbeddingIT {
    @TempDir
    Path folder;

    @Test
    void twoInstancesSolveAtOnceWithTheirOwnPlugins() throws Exception {
        Path first = Files.createDirectory(folder.resolve("first"));
        Path second = Files.createDirectory(folder.resolve("second"));
        PluginJar.tau("own", 0.01).dropAs(first.resolve("own.jar"));
        PluginJar.tau("own", 0.02).dropAs(second.resolve("own.jar"));
        try (Rig one = new Rig(first)) {
            double[] alone = one.solve("own").values();
            try (Rig other = new Rig(second)) {
                List<CompletableFuture<Solution>> runs = IntStream.range(0, 8)
                        .mapToObj(run -> CompletableFuture.supplyAsync(
                                () -> (run % 2 == 0 ? one : other).solve("own"), work -> new Thread(work).start()))
                        .toList();
                for (int run = 0; run < runs.size(); run += 2) {
                    assertArrayEquals(alone, runs.get(run).get().values());
                    assertEquals(0.02, runs.get(run + 1).get().tau(0));
                }
            }
            assertArrayEquals(alone, one.solve("own").values());
        }
    }

    @Test
    void aSolutionOutlivesItsInstance() {
        Rig rig = new Rig(folder);
        Solution solution = rig.subscale.solve(rig.problem("codina")
                .source(2)
                .value("all", (x, y) -> x + 2 * y)
                .build());
        rig.close();
        rig.close();
        assertEquals(0.3 + 2 * 0.4, solution.at(0.3, 0.4), 1e-12);
        assertEquals(1.5, solution.summary().integral(), 1e-12);
        assertThrows(IllegalStateException.class, rig.subscale::plugins);
    }

    @Test
    void aMissingFolderIsRefused() {
        InputException refusal = assertThrows(InputException.class, () -> new Rig(folder.resolve("absent")));
        assertTrue(refusal.getMessage().contains("absent: there is no such plugin folder"), refusal.getMessage());
    }
}
