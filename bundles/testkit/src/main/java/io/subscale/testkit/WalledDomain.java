package io.subscale.testkit;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.api.tau.Cell;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import java.util.Optional;

/** A mixed mesh with the same coefficients in every cell and u = 0 all round. */
final class WalledDomain implements Domain {
    private final Mesh mesh;
    private final Cell coefficients;
    private final Similarity view;

    WalledDomain(Cell coefficients, Similarity view) {
        this.mesh = SampleMeshes.square(6, SampleMeshes.MIXED, view);
        this.coefficients = coefficients;
        this.view = view;
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int degree(int cell) {
        return 1;
    }

    @Override
    public boolean isFixed(int vertex) {
        return SampleMeshes.ends(mesh, mesh.boundary()).anyMatch(end -> end == vertex);
    }

    @Override
    public Optional<Condition> condition(int cell, int side) {
        return mesh.neighbour(cell, side) < 0 ? Optional.of(new Condition.Value(Field.of(0))) : Optional.empty();
    }

    @Override
    public void load(int cell, MutableCell into) {
        double[] corners = new double[2 * mesh.cornerCount(cell)];
        for (int k = 0; k < mesh.cornerCount(cell); k++) {
            corners[2 * k] = mesh.x(mesh.corner(cell, k));
            corners[2 * k + 1] = mesh.y(mesh.corner(cell, k));
        }
        view.coefficients(coefficients, SampleCells.withCorners(into, corners)).setIndex(cell);
    }

    @Override
    public void load(int cell, double x, double y, MutableCell into) {
        load(cell, into);
    }
}
