package io.subscale.writer.png;

import io.subscale.api.Options;
import io.subscale.api.result.Destination;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps files in the order in which they were last written. */
record MemoryFolder(String title, String caseText, Options options, Map<String, byte[]> files) implements Destination {
    MemoryFolder(String title, String caseText, Options options) {
        this(title, caseText, options, new LinkedHashMap<>());
    }

    @Override
    public void write(String name, Content content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.writeTo(bytes);
        files.remove(name);
        files.put(name, bytes.toByteArray());
    }
}
