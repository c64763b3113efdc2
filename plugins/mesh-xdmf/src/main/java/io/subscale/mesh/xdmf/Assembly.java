package io.subscale.mesh.xdmf;

import io.subscale.api.InputException;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshField;
import io.subscale.api.mesh.MeshSeries;
import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Draft;
import io.subscale.library.scan.Limits;
import io.subscale.library.scan.Timeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Makes one series of a file's grids. One is the mesh; the others hold labels for it, or its fields at some time. */
final class Assembly {
    private static final String LABELS =
            "(?i)gmsh:physical|medit:ref|name_to_read|.*(tag|marker|label|region|subdomain|material|boundar).*";

    private final List<Grid> grids;
    private final Grid main;
    private final Draft draft = new Draft();
    private final Surface surface;

    /** The points and cells that are known to be those of the mesh, though some are stored again for each time. */
    private final Set<Item> alike = ConcurrentHashMap.newKeySet();

    Assembly(List<Grid> grids) throws IOException {
        this.grids = grids;
        // A file of results may also hold the mesh at rest, or other meshes: the results decide.
        main = grids.stream()
                .max(Comparator.comparingInt((Grid grid) -> grid.topology().shape().dimension)
                        .thenComparing(grid -> grid.time().isPresent()))
                .orElseThrow(() -> new InputException("", "the file has no grid", "Export it again, with its mesh."));
        surface = new Surface(main, draft);
    }

    MeshSeries series() throws IOException {
        List<Grid> carriers = new ArrayList<>();
        Set<String> unread = new LinkedHashSet<>();
        Optional<Grid.Attribute> labels = labels(main);
        if (labels.isPresent()) {
            surface.label(main, labels.get());
        }
        for (Grid grid : grids) {
            unread.addAll(grid.unread());
            Optional<Grid.Attribute> tags = tags(grid);
            if (grid.time().isPresent() && grid.topology().shape().dimension > 1) {
                carriers.add(grid);
            } else if (!isAlike(grid.points(), main.points())) {
                unread.add("the grid " + grid.name());
            } else if (tags.isPresent()) {
                surface.label(grid, tags.get());
            } else if (isAlike(grid.topology().item(), main.topology().item())) {
                carriers.add(grid);
            } else {
                unread.add("the grid " + grid.name());
            }
        }
        if (!unread.isEmpty()) {
            draft.builder()
                    .note("Only plain data on the nodes and cells of the grid " + main.name() + " are read, and not: "
                            + String.join(", ", unread) + ".");
        }
        noteMasks();
        Mesh mesh = draft.build();
        Timeline timeline = new Timeline();
        List<MeshField> lasting = new ArrayList<>();
        for (Grid grid : carriers) {
            for (Grid.Attribute attribute : grid.attributes()) {
                if (grid.time().isPresent()) {
                    timeline.add(attribute.name(), grid.time().getAsDouble(), () -> field(mesh, grid, attribute));
                } else {
                    lasting.add(field(mesh, grid, attribute));
                }
            }
        }
        return timeline.series(mesh.withFields(lasting));
    }

    /** ParaView exports its marks as plain data. Copies of cells do no harm, since repeats count once. */
    private void noteMasks() throws IOException {
        for (Grid.Attribute mask : main.attributes()) {
            boolean ghosts = mask.name().equals("vtkGhostType");
            int hidden = mask.onCells() ? 8 | 32 : 2;
            if ((ghosts || mask.name().equals("vtkValidPointMask"))
                    && Arrays.stream(mask.item().read())
                            .anyMatch(mark -> ghosts ? ((int) mark & hidden) != 0 : mark == 0)) {
                draft.builder()
                        .note("The array " + mask.name()
                                + " marks some of the mesh as hidden or without data, but all of it"
                                + " is used. Save it as .vtu, where those cells are left out.");
            }
        }
    }

    /** The labels among a grid's data, as meshio writes them. */
    private static Optional<Grid.Attribute> labels(Grid grid) {
        return grid.attributes().stream()
                .filter(attribute -> attribute.onCells() && attribute.whole())
                .filter(attribute -> attribute.name().matches(LABELS))
                .findFirst();
    }

    /** The mesh tags of DOLFINx, which list their own cells and do not say that they are integers. */
    private Optional<Grid.Attribute> tags(Grid grid) throws IOException {
        if (grid.topology().equals(main.topology())
                || grid.attributes().size() != 1
                || !grid.attributes().get(0).onCells()
                || grid.topology().shape() == Shape.POINTS
                || (grid.time().isPresent() && grid.topology().shape().dimension > 1)) {
            return Optional.empty();
        }
        Grid.Attribute only = grid.attributes().get(0);
        return Arrays.stream(only.item().read()).allMatch(value -> value == (int) value)
                ? Optional.of(only)
                : Optional.empty();
    }

    private boolean isAlike(Item item, Item own) throws IOException {
        if (item.equals(own) || alike.contains(item)) {
            return true;
        }
        boolean same = item.size() == own.size() && Arrays.equals(item.read(), own.read());
        if (same) {
            alike.add(item);
        }
        return same;
    }

    private MeshField field(Mesh mesh, Grid grid, Grid.Attribute attribute) throws IOException {
        if (!isAlike(grid.points(), main.points())
                || !isAlike(grid.topology().item(), main.topology().item())) {
            throw new InputException(
                    "",
                    "the mesh moves or changes: " + attribute.name() + " at the time "
                            + grid.time().orElse(0) + " is on other points or cells than the first data",
                    "Subscale needs one mesh that stands still. Write one time alone, or all on one mesh.");
        }
        int tuples = attribute.onCells() ? surface.elements : main.pointCount();
        int size = attribute.item().size();
        if (size == 0 || size % tuples != 0 || size / tuples > Limits.LIST) {
            throw new InputException(
                    "",
                    attribute.name() + " has " + size + " numbers for " + tuples
                            + (attribute.onCells() ? " cells" : " points"),
                    Cursor.DAMAGED);
        }
        double[] values = attribute.item().read();
        return attribute.onCells()
                ? draft.field(mesh, attribute.name(), MeshField.Location.CELL, size / tuples, values, surface.tuples)
                : draft.field(mesh, attribute.name(), MeshField.Location.POINT, size / tuples, values);
    }
}
