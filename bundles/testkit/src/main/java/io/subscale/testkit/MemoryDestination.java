package io.subscale.testkit;

import io.subscale.api.Options;
import io.subscale.api.result.Destination;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** Keeps a writer's files as Latin-1 text, which maps bytes to characters one to one and can be compared. */
final class MemoryDestination implements Destination {
    private final Options options;
    private final boolean full;
    private final Map<String, String> files = new TreeMap<>();

    /** A destination that takes every file, or one that acts as a full disk. */
    MemoryDestination(Options options, boolean full) {
        this.options = options;
        this.full = full;
    }

    synchronized Map<String, String> files() {
        return new TreeMap<>(files);
    }

    @Override
    public synchronized void write(String name, Content content) throws IOException {
        if (full) {
            throw new IOException("No space left on device");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.writeTo(bytes);
        files.put(name, bytes.toString(StandardCharsets.ISO_8859_1));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public String title() {
        return "sample.toml";
    }

    @Override
    public String caseText() {
        return "";
    }
}
