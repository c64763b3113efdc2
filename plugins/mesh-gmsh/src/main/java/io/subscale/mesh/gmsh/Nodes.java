package io.subscale.mesh.gmsh;

import io.subscale.library.scan.Draft;
import io.subscale.library.scan.IdMap;
import io.subscale.mesh.gmsh.Encoding.Layout;

/** Reads a {@code $Nodes} section. */
record Nodes(Encoding input, Draft draft, IdMap ids) {
    /** Reads the section; in version 2 its name tells whether the nodes are parametric. */
    void read(boolean parametric) {
        if (input.layout() == Layout.V2) {
            readList(parametric);
        } else {
            readBlocks();
        }
    }

    private void readList(boolean parametric) {
        int count = input.textCount("nodes", 4);
        draft.expect(count, 0);
        for (int i = 0; i < count; i++) {
            ids.add(input.id());
            coordinates(0);
            if (parametric) {
                int dimension = dimension(input.integer());
                input.integer();
                input.skipReals(dimension % 3);
            }
        }
    }

    private void readBlocks() {
        int blocks = input.count("blocks of nodes", 4);
        int total = input.count("nodes", 4);
        if (input.layout() == Layout.V41) {
            input.size();
            input.size();
        }
        draft.expect(total, 0);
        long found = 0;
        for (int block = 0; block < blocks; block++) {
            found += readBlock();
        }
        input.checkTotal(total, found, "nodes");
    }

    private int readBlock() {
        boolean idsFirst = input.layout() == Layout.V41;
        int first = input.integer();
        int second = input.integer();
        int parameters = input.integer() == 0 ? 0 : dimension(idsFirst ? first : second);
        int count = input.count("nodes", 4);
        if (idsFirst) {
            readIds(count);
        }
        for (int i = 0; i < count; i++) {
            if (!idsFirst) {
                ids.add(input.id());
            }
            coordinates(parameters);
        }
        return count;
    }

    private void readIds(int count) {
        for (int i = 0; i < count; i++) {
            ids.add(input.id());
        }
    }

    private void coordinates(int parameters) {
        draft.node(input.real(), input.real(), input.real());
        input.skipReals(parameters);
    }

    private int dimension(int value) {
        return input.scanner().within(value, 0, 3, "the dimension of an entity");
    }
}
