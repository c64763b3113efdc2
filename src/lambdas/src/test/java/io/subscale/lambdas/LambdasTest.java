package io.subscale.lambdas;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdasTest {
    @TempDir
    Path folder;

    @Test
    void readyClassesDoWhatTheJvmsOwnDo() throws Exception {
        Path jar = samples("samples.jar");
        Lambdas.main(new String[] {folder.toString()});
        String stored = Files.readString(jar, ISO_8859_1);
        assertTrue(stored.contains("hello "));
        assertFalse(stored.contains("LambdaMetafactory"));
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            Object rewritten =
                    loader.loadClass(Samples.class.getName()).getConstructor().newInstance();
            assertEquals(new Samples().get(), ((Supplier<?>) rewritten).get());
        }
    }

    @Test
    void leavesTheJarsOfOthers() throws IOException {
        Path jar = samples("org.example.jar");
        byte[] before = Files.readAllBytes(jar);
        Lambdas.main(new String[] {folder.toString()});
        assertArrayEquals(before, Files.readAllBytes(jar));
    }

    private Path samples(String name) throws IOException {
        Path jar = folder.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Class<?> member : Samples.class.getNestMembers()) {
                String path = member.getName().replace('.', '/') + ".class";
                out.putNextEntry(new ZipEntry(path));
                try (var in = Samples.class.getResourceAsStream("/" + path)) {
                    in.transferTo(out);
                }
            }
        }
        return jar;
    }
}
