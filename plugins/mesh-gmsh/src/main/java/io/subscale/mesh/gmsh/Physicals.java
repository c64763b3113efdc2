package io.subscale.mesh.gmsh;

import io.subscale.api.mesh.MeshBuilder;
import io.subscale.library.scan.Scanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Turns physical curves into groups and physical surfaces into regions. Each dimension has its own numbering. */
final class Physicals {
    /** The dimension of a name in version 2.0, which gives none. */
    private static final int ANY = -1;

    private record Name(int dimension, int tag, String text) {}

    private record Cut(int tag, int from, int to) {}

    private final MeshBuilder builder;
    private final int extrusion;
    private final List<Name> names = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();
    private final Set<Integer> curves = new HashSet<>();
    private final Set<Integer> surfaces = new HashSet<>();
    private Membership lastOfCell = Membership.NONE;

    /** @param extrusion by how much the dimension of a group in the file exceeds that in the mesh */
    Physicals(MeshBuilder builder, int extrusion) {
        this.extrusion = extrusion;
        this.builder = builder;
    }

    void readNames(Encoding input) {
        int count = input.textCount("physical names", 2);
        for (int i = 0; i < count; i++) {
            int first = input.scanner().label();
            names.add(
                    input.scanner().peekWord() == '"'
                            ? new Name(ANY, first, input.quoted())
                            : new Name(
                                    first < extrusion ? 0 : first - extrusion,
                                    input.scanner().label(),
                                    input.quoted()));
        }
    }

    /** Our own section, always text, which Gmsh skips: the number of the groups that are walls, and their tags. */
    void readClosed(Scanner scanner) {
        int count = scanner.count(scanner.integer(), "closed groups", 2);
        for (int i = 0; i < count; i++) {
            builder.closeGroup(scanner.label());
        }
    }

    void addCell(Membership membership, int cell) {
        for (int tag : membership.tags) {
            builder.addToRegion(tag, cell);
            if (membership != lastOfCell) {
                surfaces.add(tag);
            }
        }
        lastOfCell = membership;
    }

    void addLine(Membership membership, int from, int to) {
        for (int tag : membership.tags) {
            if (membership.inherited) {
                cuts.add(new Cut(tag, from, to));
            } else {
                builder.addToGroup(tag, from, to);
                curves.add(tag);
            }
        }
    }

    /** In part of a mesh, groups may well be empty. */
    void finish(boolean whole) {
        List<String> empty = new ArrayList<>();
        Set<Integer> taken = new HashSet<>(curves);
        for (Name name : names) {
            int tag = name.tag();
            if (extrusion > 0 && name.dimension() == 1 && !curves.contains(tag)) {
                // It is the front or the back.
                continue;
            }
            if (name.dimension() == 1 || (name.dimension() == ANY && curves.contains(tag))) {
                builder.nameGroup(tag, name.text());
                taken.add(tag);
            }
            if (name.dimension() == 2 || (name.dimension() == ANY && surfaces.contains(tag))) {
                builder.nameRegion(tag, name.text());
            }
            if ((name.dimension() == 1 && !curves.contains(tag))
                    || (name.dimension() == 2 && !surfaces.contains(tag))) {
                empty.add('"' + name.text() + '"');
            }
        }
        if (whole && !empty.isEmpty()) {
            builder.note("These physical groups are named but empty: " + String.join(", ", empty)
                    + ". Gmsh's \"save all\" (Mesh.SaveAll, -save_all) does that in version 2 files; "
                    + "turn it off and define a Physical Surface, or save in version 4.1.");
        }
        addCuts(taken);
    }

    /** A cut between partitions must never join a physical curve that happens to have the surface's number. */
    private void addCuts(Set<Integer> taken) {
        Set<Integer> added = new TreeSet<>();
        for (Cut cut : cuts) {
            if (!taken.contains(cut.tag())) {
                builder.addToGroup(cut.tag(), cut.from(), cut.to());
                added.add(cut.tag());
            }
        }
        for (int tag : added) {
            builder.remark("Group " + tag + " is the interface between partitions of a surface, not a physical curve.");
        }
    }
}
