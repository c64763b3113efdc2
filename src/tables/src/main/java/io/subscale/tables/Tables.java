package io.subscale.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** The command line of the off-line step. */
public final class Tables {
    private static final Path SHIPPED =
            Path.of("plugins/tau-spectral/src/main/resources/io/subscale/tau/spectral/mean");
    private static final String USAGE = """
            usage: java -jar tables.jar write [DIR]   write the tables; by default over the plugin's, from the project's root
                   java -jar tables.jar measure       print the errors of the tables that the plugin was built with
            """;

    private Tables() {}

    /** Runs {@code write [DIR]} or {@code measure}. */
    public static void main(String[] arguments) throws IOException {
        List<String> words = List.of(arguments);
        if (words.equals(List.of("measure"))) {
            ErrorSurvey.print(System.out);
        } else if (!words.isEmpty() && words.size() <= 2 && words.get(0).equals("write")) {
            write(words.size() == 2 ? Path.of(words.get(1)) : SHIPPED);
        } else {
            refuse(USAGE);
        }
    }

    private static void write(Path folder) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            refuse(folder + " is not a folder that can be written. Name one, or run this from the project's root.\n");
        }
        for (Family family : Family.values()) {
            Path file = folder.resolve(family.fileName);
            byte[] content = new TableGenerator(family).generate().toBytes();
            Path partial = Files.write(folder.resolve(family.fileName + ".part"), content);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            System.out.println(file + ": " + content.length + " bytes");
        }
    }

    private static void refuse(String message) {
        System.err.print(message);
        System.exit(2);
    }
}
