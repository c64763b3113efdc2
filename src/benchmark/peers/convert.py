"""Writes a Gmsh mesh in each peer's own binary format, so that no peer is timed on a foreign one.

    python3 convert.py NAME.msh        makes NAME.xdmf, NAME.h5 and NAME.meshb
"""
import sys
from pathlib import Path

import meshio
import numpy as np
import ufl
from dolfinx import io, mesh
from mpi4py import MPI

path = Path(sys.argv[1])
source = meshio.read(path, "gmsh")
points, triangles, edges = source.points[:, :2], source.cells_dict["triangle"], source.cells_dict["line"]

shape = ufl.Mesh(ufl.VectorElement("Lagrange", ufl.triangle, 1))
with io.XDMFFile(MPI.COMM_SELF, str(path.with_suffix(".xdmf")), "w") as file:
    file.write_mesh(mesh.create_mesh(MPI.COMM_SELF, triangles.astype(np.int64), points, shape))

labels = {"medit:ref": [np.zeros(len(triangles), np.int32), np.ones(len(edges), np.int32)]}
cells = [("triangle", triangles.astype(np.int32)), ("line", edges.astype(np.int32))]
meshio.write(path.with_suffix(".meshb"), meshio.Mesh(points, cells, cell_data=labels))
