package io.subscale.solver.petsc;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** A private folder through which arrays pass to the ranks and back, as raw little-endian numbers. */
final class JobFolder {
    private static final int BLOCK = 1 << 15;

    private final Path folder;

    private interface Filler {
        void fill(ByteBuffer buffer, int from, int count);
    }

    JobFolder(Path parent) throws IOException {
        folder = Files.createTempDirectory(parent, "subscale-petsc-");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Copies a resource of this package into the folder. */
    Path unpack(String name) throws IOException {
        try (InputStream resource = Objects.requireNonNull(JobFolder.class.getResourceAsStream(name))) {
            Files.copy(resource, file(name));
        }
        return file(name);
    }

    void write(String name, int[] numbers) throws IOException {
        write(
                name,
                numbers.length,
                Integer.BYTES,
                (buffer, from, count) -> buffer.asIntBuffer().put(numbers, from, count));
    }

    void write(String name, double[] numbers) throws IOException {
        write(
                name,
                numbers.length,
                Double.BYTES,
                (buffer, from, count) -> buffer.asDoubleBuffer().put(numbers, from, count));
    }

    private void write(String name, int length, int bytes, Filler filler) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(BLOCK * bytes).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel channel = FileChannel.open(file(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            for (int from = 0, count; from < length; from += count) {
                count = Math.min(BLOCK, length - from);
                filler.fill(buffer.clear().limit(count * bytes), from, count);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
            }
        }
    }

    /** Reads the files {@code NAME.0}, {@code NAME.1} and so on, which together must fill the array. */
    void readParts(String name, int parts, double[] numbers) throws IOException {
        int at = 0;
        for (int part = 0; part < parts; part++) {
            byte[] bytes = Files.readAllBytes(file(name + "." + part));
            int count = bytes.length / Double.BYTES;
            if (count <= numbers.length - at) {
                ByteBuffer.wrap(bytes)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer()
                        .get(numbers, at, count);
            }
            at += count;
        }
        if (at != numbers.length) {
            throw new IOException("the ranks wrote " + at + " values instead of " + numbers.length);
        }
    }

    void delete() {
        delete(folder.toFile());
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        // It may be gone already: the first rank tidies up too.
        file.delete();
    }
}
