package io.subscale.engine.space;

import io.subscale.api.mesh.Mesh;
import io.subscale.engine.work.Lazy;
import java.util.Arrays;

/** The nodes of the elements on a mesh: first the vertices, then the nodes on sides and inside, cell by cell. */
public final class Space {
    private final Mesh mesh;
    private final Elements elements;

    /** The nodes past the first three of each cell, {@code stride} to a cell; empty if all nodes are corners. */
    private final int[] later;

    private final int stride;
    private final double[] x;
    private final double[] y;
    private final Lazy<int[]> cellOfNode = new Lazy<>(this::findCells);
    private final Lazy<CellSearch> search = new Lazy<>(() -> new CellSearch(mesh()));

    public Space(Mesh mesh, Elements elements) {
        this.mesh = mesh;
        this.elements = elements;
        boolean cornersOnly = elements.distinct().stream()
                .allMatch(basis -> basis.size() == basis.shape().corners());
        stride = cornersOnly ? 0 : elements.mostNodes() - 3;
        later = new int[stride * mesh.cellCount()];
        int size = cornersOnly ? mesh.vertexCount() : number();
        x = new double[size];
        y = new double[size];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            x[vertex] = mesh.x(vertex);
            y[vertex] = mesh.y(vertex);
        }
        if (!cornersOnly) {
            place();
        }
    }

    private int number() {
        Arrays.fill(later, -1);
        int count = mesh.vertexCount();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Basis basis = basis(cell);
            int last = basis.sideSize() - 1;
            for (int side = 0; side < mesh.cornerCount(cell); side++) {
                int other = mesh.neighbour(cell, side);
                for (int i = 1; i < last && other >= 0 && other < cell; i++) {
                    later[slot(cell, basis.sideNode(side, i))] =
                            sideNode(other, mesh.neighbourSide(cell, side), last - i);
                }
            }
            for (int k = mesh.cornerCount(cell); k < basis.size(); k++) {
                if (later[slot(cell, k)] < 0) {
                    later[slot(cell, k)] = count++;
                }
            }
        }
        return count;
    }

    private void place() {
        CellMap map = new CellMap(mesh);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Basis basis = basis(cell);
            map.onto(cell);
            for (int k = mesh.cornerCount(cell); k < basis.size(); k++) {
                x[node(cell, k)] = map.x(basis.xi(k), basis.eta(k));
                y[node(cell, k)] = map.y(basis.xi(k), basis.eta(k));
            }
        }
        // On a wall such as x = 1 the map's rounding could move a node off the wall, and out of a user's predicate.
        for (int edge = 0; edge < mesh.boundary().size(); edge++) {
            int cell = mesh.boundary().cell(edge);
            int side = mesh.boundary().side(edge);
            int a = mesh.corner(cell, side);
            int b = mesh.sideEnd(cell, side);
            for (int i = 1; i < sideSize() - 1; i++) {
                double along = basis(cell).along(side, basis(cell).sideNode(side, i));
                x[sideNode(cell, side, i)] = x[a] + along * (x[b] - x[a]);
                y[sideNode(cell, side, i)] = y[a] + along * (y[b] - y[a]);
            }
        }
    }

    private int[] findCells() {
        int[] cells = new int[size()];
        for (int cell = mesh.cellCount() - 1; cell >= 0; cell--) {
            for (int k = 0; k < nodeCount(cell); k++) {
                cells[node(cell, k)] = cell;
            }
        }
        return cells;
    }

    private int slot(int cell, int k) {
        return cell * stride + k - 3;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Elements elements() {
        return elements;
    }

    public Basis basis(int cell) {
        return mesh.cornerCount(cell) == 3 ? elements.triangle() : elements.quadrilateral();
    }

    public int size() {
        return x.length;
    }

    public int nodeCount(int cell) {
        return stride == 0 ? mesh.cornerCount(cell) : basis(cell).size();
    }

    public int node(int cell, int k) {
        return stride == 0 || k < mesh.cornerCount(cell) ? mesh.corner(cell, k) : later[slot(cell, k)];
    }

    /** The number of nodes on any side, both corners included. */
    public int sideSize() {
        return elements.triangle().sideSize();
    }

    public int sideNode(int cell, int side, int position) {
        return node(cell, basis(cell).sideNode(side, position));
    }

    /** For each node the first cell that has it; the array itself. */
    public int[] cellOfNode() {
        return cellOfNode.get();
    }

    /** One for all who look for points in this mesh. */
    public CellSearch search() {
        return search.get();
    }

    /** The abscissa of each node; the array itself. */
    public double[] x() {
        return x;
    }

    /** The ordinate of each node; the array itself. */
    public double[] y() {
        return y;
    }

    /** The diagonal of the bounding box. */
    public double extent() {
        double[] box = bounds();
        return Math.hypot(box[2] - box[0], box[3] - box[1]);
    }

    /** The bounding box: left, bottom, right, top. */
    public double[] bounds() {
        double[] box = BoxTree.emptyBox();
        for (int edge = 0; edge < mesh.boundary().size(); edge++) {
            int vertex = mesh.corner(mesh.boundary().cell(edge), mesh.boundary().side(edge));
            BoxTree.include(box, 0, x[vertex], y[vertex]);
        }
        return box;
    }
}
