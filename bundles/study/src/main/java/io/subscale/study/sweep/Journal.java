package io.subscale.study.sweep;

import io.subscale.api.result.Destination;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;

/**
 * The finished points in an output folder: a small file each, named by its fingerprint. So a killed sweep loses only the
 * points under way, and shards share a folder with no lock.
 *
 * @param folder the output folder
 * @param writer puts a file there, whole or not at all
 */
public record Journal(Path folder, BiConsumer<String, Destination.Content> writer) {
    void save(String fingerprint, Row row) {
        Properties cells = new Properties();
        cells.putAll(row.cells());
        writer.accept(name(fingerprint), stream -> cells.store(stream, null));
    }

    /** A row in the journal of any folder. One that is damaged counts as missing, and is computed again. */
    static Optional<Row> find(Path folder, String fingerprint) {
        Properties stored = new Properties();
        try (InputStream stream = Files.newInputStream(folder.resolve(name(fingerprint)))) {
            stored.load(stream);
        } catch (IOException | IllegalArgumentException missing) {
            return Optional.empty();
        }
        Map<String, String> cells = new HashMap<>();
        stored.stringPropertyNames().forEach(column -> cells.put(column, stored.getProperty(column)));
        return Optional.of(new Row(cells)).filter(Row::isSound);
    }

    private static String name(String fingerprint) {
        return "points/" + fingerprint + ".properties";
    }
}
