package io.subscale.engine.output;

import io.subscale.api.mesh.EdgeGroup;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.Region;
import io.subscale.api.result.Destination;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A mesh with its groups, regions, curved edges and periodic pairs, in Gmsh's format 2.2, which most programs read. */
record GmshFile(Mesh mesh) implements Destination.Content {
    private record Line(int cell, int side, int tag) {}

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        int[] groupTags = tags(mesh.groups().stream().mapToInt(EdgeGroup::id).toArray());
        int[] regionTags = tags(mesh.regions().stream().mapToInt(Region::id).toArray());
        out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n");
        writeNames(out, groupTags, regionTags);
        List<Line> lines = lines(groupTags);
        writeNodes(out, lines);
        writeElements(out, lines, regionTags);
        writePairs(out);
        writeClosed(out, groupTags);
        out.flush();
    }

    /** The edges of each group, and with no tag those that are curved and in none. */
    private List<Line> lines(int[] tags) {
        List<Line> lines = new ArrayList<>();
        BitSet listed = new BitSet();
        for (int k = 0; k < tags.length; k++) {
            EdgeGroup group = mesh.groups().get(k);
            for (int edge = 0; edge < group.size(); edge++) {
                lines.add(new Line(group.cell(edge), group.side(edge), tags[k]));
                listed.set(4 * group.cell(edge) + group.side(edge));
            }
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int side = 0; side < mesh.cornerCount(cell); side++) {
                int other = mesh.neighbour(cell, side);
                boolean elsewhere =
                        other > cell || (other >= 0 && listed.get(4 * other + mesh.neighbourSide(cell, side)));
                if (mesh.isCurved(cell, side) && !elsewhere && !listed.get(4 * cell + side)) {
                    lines.add(new Line(cell, side, 0));
                }
            }
        }
        return lines;
    }

    /** The vertices, and then the middle of each curved line. */
    private void writeNodes(Writer out, List<Line> lines) throws IOException {
        List<Line> curved = lines.stream()
                .filter(line -> mesh.isCurved(line.cell, line.side))
                .toList();
        out.write("$Nodes\n" + (mesh.vertexCount() + curved.size()) + "\n");
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            out.write((vertex + 1) + " " + mesh.x(vertex) + " " + mesh.y(vertex) + " 0\n");
        }
        int node = mesh.vertexCount();
        for (Line line : curved) {
            double[] middle = mesh.pointOnSide(line.cell, line.side, 0.5);
            out.write(++node + " " + middle[0] + " " + middle[1] + " 0\n");
        }
        out.write("$EndNodes\n");
    }

    /** Gmsh's numbers are positive. A label that has no such number gets a free one, and its own becomes its name. */
    private static int[] tags(int[] ids) {
        int free = Math.max(0, Arrays.stream(ids).max().orElse(0));
        int[] tags = new int[ids.length];
        for (int k = 0; k < ids.length; k++) {
            tags[k] = ids[k] > 0 ? ids[k] : ++free;
        }
        return tags;
    }

    private void writeNames(Writer out, int[] groupTags, int[] regionTags) throws IOException {
        List<String> names = new ArrayList<>();
        for (int k = 0; k < groupTags.length; k++) {
            addName(names, 1, groupTags[k], mesh.groups().get(k).label());
        }
        for (int k = 0; k < regionTags.length; k++) {
            addName(names, 2, regionTags[k], mesh.regions().get(k).label());
        }
        out.write("$PhysicalNames\n" + names.size() + "\n" + String.join("", names) + "$EndPhysicalNames\n");
    }

    private static void addName(List<String> names, int dimension, int tag, String label) {
        if (!label.equals(Integer.toString(tag))) {
            names.add(dimension + " " + tag + " \"" + label.replace('"', '\'').replace('\n', ' ') + "\"\n");
        }
    }

    /** An element has one tag, so one in several groups or regions is listed again, as Gmsh itself does. */
    private void writeElements(Writer out, List<Line> lines, int[] regionTags) throws IOException {
        BitSet labelled = new BitSet();
        long count = lines.size();
        for (Region region : mesh.regions()) {
            IntStream.range(0, region.size()).map(region::cell).forEach(labelled::set);
            count += region.size();
        }
        out.write("$Elements\n" + (count + mesh.cellCount() - labelled.cardinality()) + "\n");
        long number = 0;
        int middle = mesh.vertexCount();
        for (Line line : lines) {
            boolean curved = mesh.isCurved(line.cell, line.side);
            out.write(++number + (curved ? " 8 2 " : " 1 2 ") + line.tag + " " + line.tag);
            out.write(" " + (mesh.corner(line.cell, line.side) + 1) + " " + (mesh.sideEnd(line.cell, line.side) + 1));
            out.write(curved ? " " + ++middle + "\n" : "\n");
        }
        for (int k = 0; k < regionTags.length; k++) {
            Region region = mesh.regions().get(k);
            for (int position = 0; position < region.size(); position++) {
                writeCell(out, ++number, region.cell(position), regionTags[k]);
            }
        }
        for (int cell = labelled.nextClearBit(0); cell < mesh.cellCount(); cell = labelled.nextClearBit(cell + 1)) {
            writeCell(out, ++number, cell, 0);
        }
        out.write("$EndElements\n");
    }

    private void writeCell(Writer out, long number, int cell, int tag) throws IOException {
        out.write(number + (mesh.cornerCount(cell) == 3 ? " 2 2 " : " 3 2 ") + tag + " " + tag);
        for (int k = 0; k < mesh.cornerCount(cell); k++) {
            out.write(" " + (mesh.corner(cell, k) + 1));
        }
        out.write('\n');
    }

    /** The format has no word for walls, but its readers skip a section that they do not know. */
    private void writeClosed(Writer out, int[] tags) throws IOException {
        List<String> closed = IntStream.range(0, tags.length)
                .filter(k -> mesh.groups().get(k).closed())
                .mapToObj(k -> tags[k] + "\n")
                .toList();
        if (!closed.isEmpty()) {
            out.write("$ClosedGroups\n" + closed.size() + "\n" + String.join("", closed) + "$EndClosedGroups\n");
        }
    }

    private void writePairs(Writer out) throws IOException {
        int[] pairs = mesh.periodicPairs();
        if (pairs.length > 0) {
            out.write("$Periodic\n1\n1 1 1\n" + pairs.length / 2 + "\n");
            for (int at = 0; at < pairs.length; at += 2) {
                out.write((pairs[at] + 1) + " " + (pairs[at + 1] + 1) + "\n");
            }
            out.write("$EndPeriodic\n");
        }
    }
}
