package io.subscale.mesh.openfoam;

import io.subscale.api.InputException;
import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.MeshBuilder;
import io.subscale.api.mesh.MeshField;
import io.subscale.library.scan.Draft;
import io.subscale.library.scan.Text;
import io.subscale.mesh.openfoam.PolyMesh.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The 2D mesh of a case. Its cells are the faces in front, in the order of OpenFOAM's cells. */
final class Section {
    private static final String CLOSED = "(?i).*wall|symmetry|symmetryPlane|empty";

    private final Draft draft;
    private final Flattening flattening;
    private Mesh mesh;

    Section(PolyMesh source, Draft draft) {
        this.draft = draft;
        for (Patch patch : source.patches) {
            if (patch.type().startsWith("processor")) {
                throw new InputException(
                        "",
                        "the case is decomposed: this is the part of one processor",
                        "Run reconstructPar in the folder above, and name that folder.");
            }
        }
        if (!Arrays.stream(source.points).allMatch(Double::isFinite)) {
            throw source.fault("points", "a coordinate is not finite");
        }
        flattening = new Flattening(source);
        draft.expect(source.points.length / 3, source.cells);
        for (int point = 0; point < source.points.length / 3; point++) {
            draft.node(
                    flattening.coordinate(point, 0), flattening.coordinate(point, 1), flattening.coordinate(point, 2));
        }
        cells(source);
        groups(source);
        int id = 0;
        for (Map.Entry<String, int[]> zone : source.zones.entrySet()) {
            draft.builder().nameRegion(++id, zone.getKey());
            for (int cell : zone.getValue()) {
                draft.builder().addToRegion(id, cell);
            }
        }
        if (flattening.isWedge()) {
            draft.builder()
                    .note("The mesh is a wedge: x runs along its axis, and y is the radius. The case needs"
                            + " axisymmetric = true under [mesh].");
        }
        mesh = draft.build();
        for (EdgeGroup group : mesh.groups()) {
            if (IntStream.range(0, group.size())
                    .anyMatch(edge -> mesh.neighbour(group.cell(edge), group.side(edge)) >= 0)) {
                note("The patch " + group.name() + " is a baffle whose two sides share their points, so the solution"
                        + " crosses it. Part them with mergeOrSplitBaffles -split -overwrite.");
            }
        }
    }

    private void cells(PolyMesh source) {
        int[] faces = new int[source.cells];
        Arrays.fill(faces, -1);
        source.patches.stream().flatMapToInt(Patch::faces).forEach(face -> {
            int[] ring = source.face(face);
            if (isInFront(ring) && front(ring).length > 2) {
                if (faces[source.owners[face]] >= 0) {
                    throw source.fault("owner", "cell " + source.owners[face] + " has two faces on one flat side");
                }
                faces[source.owners[face]] = face;
            }
        });
        for (int cell = 0; cell < faces.length; cell++) {
            if (faces[cell] < 0) {
                throw Flattening.volume("cell " + cell + " does not reach from one flat side to the other");
            }
            draft.polygon(source.face(faces[cell]));
        }
    }

    private boolean isInFront(int[] ring) {
        for (int point : ring) {
            if (!flattening.inFront(point)) {
                return false;
            }
        }
        return true;
    }

    /** The distinct points of a face that are in front. */
    private int[] front(int[] ring) {
        int[] front = new int[ring.length];
        int count = 0;
        for (int point : ring) {
            boolean fresh = flattening.inFront(point);
            for (int k = 0; k < count; k++) {
                fresh &= front[k] != point;
            }
            front[count] = point;
            count += fresh ? 1 : 0;
        }
        return Arrays.copyOf(front, count);
    }

    /** Patches are numbered from 1, in the order of the file. Those on the flat sides make no group. */
    private void groups(PolyMesh source) {
        MeshBuilder builder = draft.builder();
        List<String> flat = new ArrayList<>();
        int id = 0;
        for (Patch patch : source.patches) {
            id++;
            if (patch.type().equals("wedge")) {
                continue;
            }
            int edges = 0;
            for (int face = patch.start(); face < patch.end(); face++) {
                int[] ends = front(source.face(face));
                if (ends.length == 2) {
                    builder.addToGroup(id, ends[0], ends[1]);
                    edges++;
                }
            }
            if (edges < patch.end() - patch.start() && !patch.type().matches("empty|symmetry.*|cyclic")) {
                flat.add(patch.name());
            }
            if (edges > 0) {
                builder.nameGroup(id, patch.name());
                if (patch.type().matches(CLOSED)) {
                    builder.closeGroup(id);
                } else if (patch.type().matches("cyclic|cyclicSlip")) {
                    pair(source, patch);
                } else if (patch.type().matches("(?i).*(cyclic|overset|mapped).*")) {
                    builder.note("The patch " + patch.name() + " is of type " + patch.type()
                            + ", which couples it to other cells. Here it is a plain boundary.");
                }
            }
        }
        if (!flat.isEmpty()) {
            builder.note("These patches are not empty, yet have faces on the flat sides of the mesh, where nothing"
                    + " enters or leaves in 2D: " + String.join(", ", flat) + ".");
        }
    }

    /** Partners list their faces in one order, and each face from the same point but the other way round. */
    private void pair(PolyMesh source, Patch patch) {
        Patch partner = source.patches.stream()
                .filter(other -> other.name().equals(patch.partner()) && !other.equals(patch))
                .filter(other -> other.end() - other.start() == patch.end() - patch.start())
                .findFirst()
                .orElseThrow(() -> source.fault(
                        "boundary", "the cyclic patch " + Text.quote(patch.name()) + " has no partner of its size"));
        if (partner.start() > patch.start()) {
            return;
        }
        IntStream.range(0, patch.end() - patch.start())
                .boxed()
                .flatMap(face -> {
                    int[] copies = source.face(patch.start() + face);
                    int[] originals = source.face(partner.start() + face);
                    return IntStream.range(0, copies.length)
                            .mapToObj(k -> List.of(copies[k], originals[Math.floorMod(-k, originals.length)]));
                })
                .filter(pair -> pair.stream().allMatch(flattening::inFront))
                .distinct()
                .forEach(pair -> draft.builder().pairPeriodic(pair.get(0), pair.get(1)));
    }

    Mesh mesh() {
        return mesh;
    }

    void note(String sentence) {
        mesh = mesh.withNote(sentence);
    }

    void remark(String sentence) {
        mesh = mesh.withRemark(sentence);
    }

    /** The number of OpenFOAM's points or cells. */
    int size(MeshField.Location location) {
        return location == MeshField.Location.POINT ? draft.nodeCount() : draft.cellCount();
    }

    MeshField field(String name, MeshField.Location location, int components, double[] values) {
        flattening.turn(values, components);
        return draft.field(mesh, name, location, components, values);
    }
}
