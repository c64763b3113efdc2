package io.subscale.cli;

import io.subscale.api.mesh.Mesh;
import io.subscale.cli.syntax.Arguments;
import io.subscale.cli.syntax.Syntax;
import io.subscale.engine.MeshFiles;
import io.subscale.engine.plugin.Plugins;
import java.nio.file.Path;
import java.util.List;

/** Tells what is in a mesh file. */
final class MeshCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax("mesh", "Show the cells, groups and fields in a mesh file", List.of("FILE"), List.of(), """
                The format is told from the content; "subscale plugins" lists the readers. A case file names
                the groups under [[boundary]], and the regions and fields under [equation].
                """);
    }

    @Override
    public void run(Arguments arguments, Host host) {
        Path file = Arguments.path(arguments.operand(0));
        try (Plugins plugins = host.plugins().take()) {
            MeshFiles files = new MeshFiles(plugins);
            Mesh mesh = files.read(file);
            host.console()
                    .show(new MeshContents(
                            file, files.reader(file).orElseThrow().info(), mesh));
        }
    }
}
