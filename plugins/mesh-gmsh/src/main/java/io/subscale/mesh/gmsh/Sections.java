package io.subscale.mesh.gmsh;

import io.subscale.api.InputException;
import io.subscale.api.mesh.MeshSeries;
import io.subscale.library.scan.Draft;
import io.subscale.library.scan.IdMap;
import io.subscale.library.scan.Scanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One reading of a file: hands each section to its reader, and skips those that do not bear on the mesh. */
final class Sections {
    private static final Set<String> OF_MESH = Set.of("PhysicalNames", "Nodes", "ParametricNodes", "Elements");

    private final Scanner scanner;
    private final Draft draft = new Draft();
    private final IdMap nodeIds = new IdMap("node");
    private final IdMap cellIds = new IdMap("element");
    private final Partitions partitions = new Partitions();
    private final Entities entities = new Entities(partitions);
    private final Physicals physicals;
    private final boolean extruded;
    private final Views views = new Views(nodeIds, cellIds);
    private @Nullable Encoding encoding;
    private boolean hasElements;

    /** With {@code extruded}, the mesh is taken for a {@link Layer}. */
    Sections(Scanner scanner, boolean extruded) {
        this.scanner = scanner;
        this.extruded = extruded;
        physicals = new Physicals(draft.builder(), extruded ? 1 : 0);
    }

    MeshSeries read(Path file) {
        Repeats repeats = new Repeats(scanner);
        // Gmsh ignores what stands between sections.
        while (scanner.find('$')) {
            String name = scanner.word().substring(1);
            long start = scanner.offset();
            if (OF_MESH.contains(name) && repeats.skip(name)) {
                continue;
            }
            if (section(name)) {
                if (scanner.atEnd() || !scanner.skip("$End" + name)) {
                    throw scanner.unexpected("$End" + name);
                }
                repeats.add(name, start);
            } else if (!scanner.skipPast("$End" + name)) {
                throw scanner.truncated();
            }
        }
        checkSurface();
        // A look-up refuses nodes that were defined again after the last element.
        nodeIds.find(0);
        physicals.finish(partitions.areWhole());
        partitions.report(draft.builder());
        try {
            return views.series(file, draft);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reads a section's content, unless it is of no use. */
    private boolean section(String name) {
        switch (name) {
            case "MeshFormat" -> encoding = Encoding.read(scanner);
            case "NOD" -> throw scanner.fault("MSH version 1 is not supported", Encoding.SAVE_AGAIN);
            case "PhysicalNames" -> physicals.readNames(begin());
            case "Entities" -> entities.read(begin(), false);
            case "PartitionedEntities" -> entities.read(begin(), true);
            case "Nodes" -> new Nodes(begin(), draft, nodeIds).read(false);
            case "ParametricNodes" -> new Nodes(begin(), draft, nodeIds).read(true);
            case "Elements" -> {
                Layer layer = extruded ? new Layer(draft, scanner) : null;
                new Elements(begin(), draft, nodeIds, cellIds, physicals, partitions, layer).read(entities);
                hasElements = true;
            }
            case "Periodic" -> Periodic.read(begin(), nodeIds, draft.builder());
            case "ClosedGroups" -> physicals.readClosed(scanner);
            case "NodeData" -> views.find(begin(), Views.Kind.NODE);
            case "ElementData" -> views.find(begin(), Views.Kind.ELEMENT);
            case "ElementNodeData" -> views.find(begin(), Views.Kind.ELEMENT_NODE);
            default -> {
                return false;
            }
        }
        return true;
    }

    private Encoding begin() {
        if (encoding == null) {
            throw scanner.fault("the $MeshFormat section is missing", Encoding.SAVE_AGAIN);
        }
        encoding.endText();
        return encoding;
    }

    private void checkSurface() {
        if (!hasElements) {
            throw new InputException(
                    "",
                    "the file has no $Elements section",
                    "It is truncated, or was saved without a mesh; mesh the surface (gmsh -2) and save it again.");
        }
        if (draft.cellCount() == 0) {
            throw new InputException(
                    "",
                    "the mesh has at most points and curves, but no surface: no triangles or quadrilaterals",
                    "Once there is a physical group, Gmsh saves only what is in one: add a Physical Surface, "
                            + "and mesh in 2D (gmsh -2).");
        }
    }
}
