"""Reads each Strip in a folder with VTK and with meshio, checks its data, and prints its kinds of cell."""
import pathlib
import sys

import meshio
import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonCore import reference
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader


def check_data(points, u, cell_data):
    np.testing.assert_array_equal(u, points[:, 0] + 2 * points[:, 1])
    number = np.arange(2250.0)
    np.testing.assert_array_equal(cell_data("tau"), number)
    np.testing.assert_array_equal(cell_data("peclet"), np.append(1e30, 1 / number[1:]))
    np.testing.assert_array_equal(cell_data("velocity"), np.outer(number, [1, -1, 0]))


def check_node_order(cell):
    """With its nodes in VTK's order, VTK's own map of a straight-sided cell is affine."""
    a, b, c = (np.array(cell.GetPoints().GetPoint(k)) for k in (0, 1, cell.GetNumberOfEdges() - 1))
    place = [0.0] * 3
    cell.EvaluateLocation(reference(0), [0.15, 0.3, 0], place, [0.0] * cell.GetNumberOfPoints())
    np.testing.assert_allclose(place, a + 0.15 * (b - a) + 0.3 * (c - a), atol=1e-11)


for path in sorted(pathlib.Path(sys.argv[1]).glob("*.vtu")):
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(path))
    reader.Update()
    grid = reader.GetOutput()
    check_data(
        vtk_to_numpy(grid.GetPoints().GetData()),
        vtk_to_numpy(grid.GetPointData().GetScalars()),
        lambda name: vtk_to_numpy(grid.GetCellData().GetArray(name)),
    )
    for index in (0, 1, 2, grid.GetNumberOfCells() - 1):
        check_node_order(grid.GetCell(index))

    mesh = meshio.read(path)
    check_data(mesh.points, mesh.point_data["u"], lambda name: np.concatenate(mesh.cell_data[name]))
    print(f"{path.stem}:", *sorted({block.type for block in mesh.cells}))
