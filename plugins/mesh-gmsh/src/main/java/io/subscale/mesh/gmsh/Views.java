package io.subscale.mesh.gmsh;

import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.mesh.MeshField.Location;
import io.subscale.library.scan.IdMap;
import io.subscale.library.scan.Limits;
import io.subscale.library.scan.Scanner;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The data sections of a file. Partitions of one time step are joined; of several steps the last is kept. */
final class Views {
    enum Kind {
        NODE,
        ELEMENT,
        ELEMENT_NODE
    }

    private record Key(String name, Kind kind) {}

    private final IdMap nodeIds;
    private final IdMap cellIds;
    private final Map<Key, View> views = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Views(IdMap nodeIds, IdMap cellIds) {
        this.nodeIds = nodeIds;
        this.cellIds = cellIds;
    }

    void read(Encoding input, Kind kind) {
        Scanner scanner = input.scanner();
        String name = readName(input);
        for (int reals = tagCount(scanner, 0); reals > 0; reals--) {
            scanner.real();
        }
        int integers = tagCount(scanner, 3);
        long step = scanner.integer();
        int components = scanner.within(scanner.integer(), 1, Limits.LIST, "the number of components");
        int count = scanner.count(scanner.integer(), "values", 2L * (1 + components));
        for (int i = 3; i < integers; i++) {
            scanner.integer();
        }
        input.endText();
        view(new Key(name, kind), step, components).read(input, count, kind == Kind.ELEMENT_NODE);
        scanner.within(views.size(), 0, Limits.LIST, "the number of data arrays");
    }

    private String readName(Encoding input) {
        String name = "";
        int strings = tagCount(input.scanner(), 0);
        for (int i = 0; i < strings; i++) {
            input.scanner().peekWord();
            String text = input.quoted();
            name = i == 0 ? text : name;
        }
        return name.isEmpty() ? "view" + views.size() : name;
    }

    private static int tagCount(Scanner scanner, int least) {
        return scanner.within(scanner.integer(), least, Limits.LIST, "the number of tags");
    }

    private View view(Key key, long step, int components) {
        View view = views.get(key);
        if (view == null || view.step != step || view.components != components) {
            if (view != null) {
                notes.add("Field \"" + key.name() + "\" has several time steps; the last in the file is used.");
            }
            view = new View(step, components);
            views.put(key, view);
        }
        if (key.kind() == Kind.ELEMENT_NODE) {
            notes.add("Field \"" + key.name() + "\" is given at the nodes of each element; their mean is used.");
        }
        return view;
    }

    void addTo(MeshBuilder builder) {
        views.forEach((key, view) -> builder.field(
                key.name(),
                key.kind() == Kind.NODE ? Location.POINT : Location.CELL,
                view.components,
                Arrays.copyOf(view.values, view.size * view.components),
                view.tuples(key.kind() == Kind.NODE ? nodeIds : cellIds)));
        notes.forEach(builder::note);
    }

    /** One time step of one quantity. */
    private static final class View {
        final long step;
        final int components;
        long[] ids = new long[0];
        double[] values = new double[0];
        int size;

        View(long step, int components) {
            this.step = step;
            this.components = components;
        }

        void read(Encoding input, int count, boolean perNode) {
            if (size + (long) count > ids.length) {
                long room = Math.max(size + (long) count, size + size / 2L);
                Limits.checkArray(8 * room * components, "a data array");
                ids = Arrays.copyOf(ids, (int) room);
                values = Arrays.copyOf(values, (int) room * components);
            }
            for (int i = 0; i < count; i++, size++) {
                ids[size] = input.binary() ? input.integer() : input.id();
                int nodes = perNode ? input.scanner().within(input.integer(), 1, Limits.LIST, "the node count") : 1;
                for (int k = 0; k < nodes * components; k++) {
                    values[size * components + k % components] += input.real() / nodes;
                }
            }
        }

        /** Values on lines and points, which are no cells, belong to nothing. */
        int[] tuples(IdMap owners) {
            int[] tuples = new int[owners.size()];
            Arrays.fill(tuples, -1);
            for (int tuple = 0; tuple < size; tuple++) {
                int owner = owners.find(ids[tuple]);
                if (owner >= 0) {
                    tuples[owner] = tuple;
                }
            }
            return tuples;
        }
    }
}
