package io.subscale.mesh.gmsh;

import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Draft;
import io.subscale.library.scan.IdMap;
import io.subscale.library.scan.Limits;
import io.subscale.mesh.gmsh.Encoding.Layout;

/** Reads an {@code $Elements} section: cells with their regions, and lines with their groups. */
record Elements(Encoding input, Draft draft, IdMap nodeIds, IdMap cellIds, Physicals physicals) {
    void read(Entities entities) {
        if (input.layout() == Layout.V2) {
            readList();
        } else {
            readBlocks(entities);
        }
    }

    /** Version 2: each element carries its physical tag, and is repeated for a second one. */
    private void readList() {
        int total = input.textCount("elements", 4);
        Membership membership = Membership.NONE;
        int number = 15;
        ElementType type = ElementType.of(number, input.scanner());
        int tags = 0;
        int leftInRun = 0;
        for (int done = 0; done < total; done++, leftInRun--) {
            long id = input.binary() ? 0 : input.id();
            while (leftInRun == 0) {
                int next = input.integer();
                if (next != number) {
                    number = next;
                    type = prepare(number, total - done);
                }
                leftInRun = input.binary() ? bounded(total - done, "the length of a run of elements") : 1;
                tags = bounded(Limits.LIST, "the number of tags");
            }
            id = input.binary() ? input.id() : id;
            membership = membership.changedTo(physicalTag(tags));
            element(id, type, membership);
        }
    }

    private int bounded(int most, String what) {
        return input.scanner().within(input.integer(), 0, most, what);
    }

    private int physicalTag(int tags) {
        int physical = tags == 0 ? 0 : Math.abs(input.integer());
        for (int i = 1; i < tags; i++) {
            input.integer();
        }
        return physical;
    }

    /** Version 4: the elements of each entity form a block, and the entity carries the physical tags. */
    private void readBlocks(Entities entities) {
        boolean dimensionFirst = input.layout() == Layout.V41;
        int blocks = input.count("blocks of elements", 4);
        int total = input.count("elements", 2);
        if (dimensionFirst) {
            input.size();
            input.size();
        }
        long found = 0;
        for (int block = 0; block < blocks; block++) {
            int first = input.integer();
            int second = input.integer();
            ElementType type = prepare(input.integer(), Math.max(0, total - found));
            int count = input.count("elements", 1 + type.nodes());
            readBlock(count, type, entities.membership(type.dimension(), dimensionFirst ? second : first));
            found += count;
        }
        input.checkTotal(total, found, "elements");
    }

    private void readBlock(int count, ElementType type, Membership membership) {
        for (int i = 0; i < count; i++) {
            element(input.id(), type, membership);
        }
    }

    /** Points and lines come first as a rule, so at the first cell all that is left are cells. */
    private ElementType prepare(int number, long elementsLeft) {
        ElementType type = ElementType.of(number, input.scanner());
        if (type.dimension() == 2 && draft.cellCount() == 0) {
            draft.expect(0, elementsLeft);
        }
        if (type.dimension() == 2 && type.nodes() > type.corners()) {
            draft.highOrder();
        }
        return type;
    }

    private void element(long id, ElementType type, Membership membership) {
        if (type.corners() > 2) {
            int cell = draft.cell(node(), node(), node(), type.corners() == 4 ? node() : Draft.NONE);
            cellIds.add(id);
            physicals.addCell(membership, cell);
        } else if (type.corners() == 2) {
            physicals.addLine(membership, node(), node());
        } else {
            input.id();
        }
        for (int i = type.corners(); i < type.nodes(); i++) {
            node();
        }
    }

    private int node() {
        Cursor cursor = input.scanner();
        return nodeIds.require(input.id(), cursor);
    }
}
