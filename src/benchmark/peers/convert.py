"""Writes a Gmsh mesh in each peer's own format, so that no peer is timed on a foreign one.

    python3 convert.py NAME.msh        makes NAME.xdmf, NAME.h5 and NAME.freefem.msh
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

# FreeFEM has no binary format in two dimensions.
with open(path.with_suffix(".freefem.msh"), "w") as file:
    print(len(points), len(triangles), len(edges), file=file)
    np.savetxt(file, points, "%.16g %.16g 0")
    np.savetxt(file, triangles + 1, "%d %d %d 0")
    np.savetxt(file, edges + 1, "%d %d 1")
