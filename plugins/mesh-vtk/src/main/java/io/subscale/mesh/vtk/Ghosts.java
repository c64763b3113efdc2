package io.subscale.mesh.vtk;

import java.util.BitSet;
import java.util.List;

/** The marks that VTK and VisIt put on points and cells that are hidden, or are copies from another piece. */
final class Ghosts {
    private static final int DUPLICATE = 1;
    private static final int HIDDEN_POINT = 2;
    private static final int REFINED_OR_HIDDEN_CELL = 8 | 32;

    private Ghosts() {}

    /** The points or cells that another piece owns, from the arrays of either. */
    static BitSet copies(List<DataArray> arrays) {
        BitSet copies = marked(arrays, "vtkGhostType", DUPLICATE);
        copies.or(marked(arrays, "vtkGhostLevels", -1));
        copies.or(marked(arrays, "avtGhostZones", -1));
        return copies;
    }

    /** The cells that are hidden, or have a point that is hidden or holds no data. */
    static BitSet hiddenCells(Piece piece) {
        BitSet hidden = marked(piece.cellData, "vtkGhostType", REFINED_OR_HIDDEN_CELL);
        BitSet points = marked(piece.pointData, "vtkGhostType", HIDDEN_POINT);
        // Probing and resampling write zeros where they found no data.
        for (DataArray array : piece.pointData) {
            for (int i = 0; array.name.equals("vtkValidPointMask") && i < array.values.length; i++) {
                points.set(i, points.get(i) || array.values[i] == 0);
            }
        }
        int first = 0;
        for (Cells cells : piece.cells) {
            for (int cell = 0; !points.isEmpty() && cell < cells.size(); cell++) {
                for (int at = cells.start(cell); at < cells.start(cell + 1); at++) {
                    if (points.get(cells.connectivity[at])) {
                        hidden.set(first + cell);
                    }
                }
            }
            first += cells.size();
        }
        return hidden;
    }

    private static BitSet marked(List<DataArray> arrays, String name, int bits) {
        BitSet marked = new BitSet();
        for (DataArray array : arrays) {
            for (int i = 0; array.name.equals(name) && array.components == 1 && i < array.values.length; i++) {
                marked.set(i, ((int) array.values[i] & bits) != 0);
            }
        }
        return marked;
    }
}
