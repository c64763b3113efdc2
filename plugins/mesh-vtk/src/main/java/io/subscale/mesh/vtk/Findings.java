package io.subscale.mesh.vtk;

import io.subscale.api.mesh.MeshBuilder;
import java.util.List;
import java.util.Optional;

/** Tells how a dataset was read, and what in it was not used. */
final class Findings {
    private Findings() {}

    static void report(Dataset dataset, boolean hasLines, Optional<Labelling> lineLabels, MeshBuilder builder) {
        List<Piece> pieces = dataset.domain;
        dataset.notes.forEach(builder::note);
        if (pieces.size() > 1) {
            builder.remark("The file's " + pieces.size() + " pieces are joined where their points meet.");
        } else if (!dataset.copiedPoints().isEmpty()
                || !Ghosts.copies(dataset.cellData).isEmpty()) {
            builder.note("The file has ghost points or cells, so it is one partition of a larger mesh, and its cuts are"
                    + " taken for boundary. Name the file that lists all pieces, such as the .pvtu.");
        }
        int hidden = pieces.stream()
                .mapToInt(piece -> Ghosts.hiddenCells(piece).cardinality())
                .sum();
        if (hidden > 0) {
            builder.note(
                    hidden
                            + " cell(s) that the file hides (vtkGhostType), or has no data for (vtkValidPointMask), are left out.");
        }
        if (dataset.flattened) {
            builder.remark("The mesh is one cell thick, and is read as its 2D mesh.");
        }
        if (dataset.outlines.stream().anyMatch(piece -> !piece.cellData.isEmpty() || !piece.pointData.isEmpty())) {
            builder.remark("The boundary blocks are edge groups; their own values are not used.");
        }
        if (hasLines) {
            builder.remark(lineLabels
                    .map(labels -> "Edge groups are taken from the cell array \"" + labels.array().name + "\".")
                    .orElse("The file's lines form no groups; give them an integer cell array named Label."));
        }
        pieces.stream()
                .flatMap(piece -> piece.skipped.stream())
                .distinct()
                .forEach(name -> builder.remark("The array \"" + name + "\" holds text or bits, and is left out."));
        reportCuts(pieces, builder);
    }

    private static void reportCuts(List<Piece> pieces, MeshBuilder builder) {
        if (pieces.stream().anyMatch(piece -> piece.openEnded)) {
            builder.note("The file ends without a line break; if it was truncated, its last number is wrong.");
        }
        if (pieces.stream().anyMatch(piece -> piece.stripsMayBeLost && piece.unusedPoints() > 0)) {
            builder.note("The file ends after its polygons, and has points that none of them uses; if it was"
                    + " truncated, its triangle strips are missing.");
        }
    }
}
