package io.subscale.testkit;

import io.subscale.api.Options;
import io.subscale.api.result.Destination;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps a writer's files in memory, for the tests of a writer. */
public final class MemoryDestination implements Destination {
    private final String title;
    private final String caseText;
    private final Options options;
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    /** An empty destination that gives a writer this title, case and options. */
    public MemoryDestination(String title, String caseText, Options options) {
        this.title = title;
        this.caseText = caseText;
        this.options = options;
    }

    /** The files by name, in the order in which they were last written. */
    public synchronized Map<String, byte[]> files() {
        return new LinkedHashMap<>(files);
    }

    @Override
    public synchronized void write(String name, Content content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.writeTo(bytes);
        files.remove(name);
        files.put(name, bytes.toByteArray());
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String caseText() {
        return caseText;
    }
}
