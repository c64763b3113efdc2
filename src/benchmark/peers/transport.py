"""The benchmark's problems in DOLFINx 0.5: SUPG with the generalized 1D coefficient, BDF2 in time.

    mpiexec -n 2 python3 transport.py SOLVER SHAPE FLOW MESH MU STEPS

The last four are as in transport.edp; a mesh file is XDMF.
"""
import json
import sys

import numpy as np
import ufl
from dolfinx import fem, io, mesh
from dolfinx.fem import petsc
from mpi4py import MPI
from petsc4py import PETSc

ITERATIVE = {"ksp_rtol": 1e-9, "ksp_norm_type": "unpreconditioned", "ksp_initial_guess_nonzero": True, "ksp_max_it": 1000}
SETTINGS = {
    "mumps": {"ksp_type": "preonly", "pc_type": "lu", "pc_factor_mat_solver_type": "mumps"},
    "boomeramg": {"ksp_type": "gmres", "pc_type": "hypre", **ITERATIVE},
    "ilu": {"ksp_type": "bcgs", "pc_type": "bjacobi", **ITERATIVE},
}
WORLD = MPI.COMM_WORLD


def make_mesh(name, shape, glazing):
    unshared = mesh.GhostMode.none
    if not name.isdigit():
        with io.XDMFFile(WORLD, name, "r") as file:
            return file.read_mesh(ghost_mode=unshared)
    n = int(name)
    box, counts = ([[-1, -1], [1, 1]], [n, n]) if glazing else ([[0, 0], [1, 0.5]], [2 * n, n])
    return mesh.create_rectangle(WORLD, box, counts, getattr(mesh.CellType, shape), ghost_mode=unshared)


def velocity(x, y, glazing, choose):
    if glazing:
        return 2 * y * (1 - x * x), -2 * x * (1 - y * y)
    rate = choose(x * x + y * y < 1e-4, 0.1, 2.0)
    return rate * (0.5 - y), rate * (x - 0.5)


def stabilization(domain, mu, glazing):
    """The velocity at the centroids, and tau."""
    corners = domain.geometry.dofmap.array.reshape(domain.geometry.dofmap.num_nodes, -1)
    x, y = domain.geometry.x[:, 0][corners], domain.geometry.x[:, 1][corners]
    # On a triangle this is twice the area, and on a parallelogram the area: in both cases h squared.
    h2 = np.abs((x[:, 1] - x[:, 0]) * (y[:, 2] - y[:, 0]) - (x[:, 2] - x[:, 0]) * (y[:, 1] - y[:, 0]))
    ax, ay = velocity(x.mean(axis=1), y.mean(axis=1), glazing, np.where)
    peclet = np.maximum(1e-3, np.sqrt(h2 * (ax * ax + ay * ay)) / (2 * mu))
    cellwise = fem.FunctionSpace(domain, ("DG", 0))
    functions = [fem.Function(cellwise) for _ in range(3)]
    for function, values in zip(functions, (ax, ay, h2 / (4 * mu) * (1 / np.tanh(peclet) - 1 / peclet) / peclet)):
        function.x.array[cellwise.dofmap.list.array] = values
    return ufl.as_vector(functions[:2]), functions[2]


def walls(nodal, glazing, has_hole):
    def on_wall(p):
        if glazing:
            return np.maximum(np.abs(p[0]), np.abs(p[1])) > 1 - 1e-12
        outer = (np.abs(p[0] - 0.5) > 0.5 - 1e-12) | (np.abs(p[1] - 0.25) > 0.25 - 1e-12)
        return outer | (np.hypot(p[0] - 0.3, p[1] - 0.2) < 0.05 + 1e-9) if has_hole else outer

    places = nodal.tabulate_dof_coordinates().T
    values = fem.Function(nodal)
    values.x.array[:] = glazing & (places[0] > 1 - 1e-12)
    return [fem.dirichletbc(values, np.flatnonzero(on_wall(places)).astype(np.int32))]


def compiled(integrand):
    return fem.form(integrand * ufl.dx(degree=2), jit_params={"cffi_extra_compile_args": ["-O3", "-march=native"]})


def make_solver(matrix, name):
    for key, value in SETTINGS[name].items():
        PETSc.Options()[key] = value
    solver = PETSc.KSP().create(WORLD)
    solver.setOperators(matrix)
    solver.setFromOptions()
    return solver


def solve(solver, rhs, x):
    solver.solve(rhs, x)
    if solver.getConvergedReason() < 0:
        sys.exit("no convergence")


def march(solver, mass, load, fixed, steps, u):
    """From u = 0 with u = 0 on the walls; the first step is backward Euler over 2/3 of it, extrapolated."""
    older, past, rhs = u.copy(), u.copy(), u.copy()
    solve(solver, load, u)
    u.scale(1.5)
    for _ in range(steps - 1):
        u.copy(past)
        past.axpby(-1 / 3, 4 / 3, older)
        mass.multAdd(past, load, rhs)
        petsc.set_bc(rhs, fixed)
        older.axpby(2, -1, u)
        older.swap(u)
        solve(solver, rhs, u)


def main(solver_name, shape, flow, mesh_name, mu, steps):
    glazing = flow == "glazing"
    domain = make_mesh(mesh_name, shape, glazing)
    nodal = fem.FunctionSpace(domain, ("Lagrange", 1))
    centre, tau = stabilization(domain, mu, glazing)
    fixed = walls(nodal, glazing, not mesh_name.isdigit())

    u, v = ufl.TrialFunction(nodal), ufl.TestFunction(nodal)
    flow_field = ufl.as_vector(velocity(*ufl.SpatialCoordinate(domain), glazing, ufl.conditional))
    upwind = tau * ufl.dot(centre, ufl.grad(v))
    steady = (
        fem.Constant(domain, mu) * ufl.dot(ufl.grad(u), ufl.grad(v))
        + ufl.dot(flow_field, ufl.grad(u)) * v
        + ufl.dot(centre, ufl.grad(u)) * upwind
    )
    storage = fem.Constant(domain, 1.5 * steps) * u * (v + upwind)
    operator = compiled(steady + storage if steps else steady)
    matrix = petsc.assemble_matrix(operator, fixed)
    matrix.assemble()
    load = petsc.assemble_vector(compiled(fem.Constant(domain, float(not glazing)) * (v + upwind)))
    if glazing:
        petsc.apply_lifting(load, [operator], [fixed])
    load.ghostUpdate(PETSc.InsertMode.ADD, PETSc.ScatterMode.REVERSE)
    petsc.set_bc(load, fixed)

    result = fem.Function(nodal)
    solver = make_solver(matrix, solver_name)
    if steps:
        mass = petsc.assemble_matrix(compiled(storage))
        mass.assemble()
        march(solver, mass, load, fixed, steps, result.vector)
    else:
        solve(solver, load, result.vector)
    result.x.scatter_forward()
    answer = {"max": result.vector.max()[1], "integral": WORLD.allreduce(fem.assemble_scalar(compiled(result)))}
    if WORLD.rank == 0:
        print(json.dumps(answer))


if __name__ == "__main__":
    main(*sys.argv[1:5], float(sys.argv[5]), int(sys.argv[6]))
