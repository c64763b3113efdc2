"""The swirl of cases/swirl.toml: an independent solution, and its velocity as a series of files."""
import meshio
import numpy as np
from scipy import interpolate, ndimage

from harness import WORK

END, MU, FRAMES = 0.4, 1e-5, 21


def pace(t):
    return np.cos(np.pi * t / 1.5)


def vortex(x, y):
    return np.sin(np.pi * x) ** 2 * np.sin(2 * np.pi * y), -np.sin(np.pi * y) ** 2 * np.sin(2 * np.pi * x)


def spot(x, y):
    return np.exp(-100 * ((x - 0.5) ** 2 + (y - 0.75) ** 2))


def solve(cells):
    """Differences of sixth order, mirrored at the walls, and the classical Runge-Kutta method."""
    line = np.linspace(0, 1, cells + 1)
    x, y = np.meshgrid(line, line, indexing="ij")
    a, u = vortex(x, y), spot(x, y)
    first = np.array([-1, 9, -45, 0, 45, -9, 1]) * cells / 60
    second = np.array([2, -27, 270, -490, 270, -27, 2]) * cells**2 / 180

    def slope(t, v):
        def apply(stencil, axis):
            return ndimage.correlate1d(v, stencil, axis, mode="mirror")

        return sum(MU * apply(second, axis) - pace(t) * a[axis] * apply(first, axis) for axis in (0, 1))

    steps = cells // 2
    dt = END / steps
    for t in dt * np.arange(steps):
        k1 = slope(t, u)
        k2 = slope(t + dt / 2, u + dt / 2 * k1)
        k3 = slope(t + dt / 2, u + dt / 2 * k2)
        u = u + dt / 6 * (k1 + 2 * k2 + 2 * k3 + slope(t + dt, u + dt * k3))
    return u


def error(x, y, u, cells=300):
    """The relative root mean square error of values at the last time."""
    path = WORK / f"swirl-{cells}.npy"
    if not path.exists():
        np.save(path, solve(cells))
    line = np.linspace(0, 1, cells + 1)
    exact = interpolate.RectBivariateSpline(line, line, np.load(path), kx=5, ky=5).ev(x, y)
    return np.linalg.norm(u - exact) / np.linalg.norm(exact)


def series(cells):
    """A ParaView collection of the velocity at the vertices, made on first use."""
    index = WORK / f"series-{cells}" / "flow.pvd"
    if not index.exists():
        index.parent.mkdir(parents=True, exist_ok=True)
        x, y = (grid.ravel() for grid in np.meshgrid(*2 * [np.linspace(0, 1, cells + 1)]))
        corner = np.flatnonzero((x < 1) & (y < 1))[:, None]
        triangles = (corner + [0, 1, cells + 2, 0, cells + 2, cells + 1]).reshape(-1, 3).astype(np.int32)
        entries = []
        for frame, t in enumerate(np.linspace(0, END, FRAMES)):
            flow = {"U": pace(t) * np.column_stack([*vortex(x, y), 0 * x])}
            grid = meshio.Mesh(np.column_stack([x, y, 0 * x]), [("triangle", triangles)], flow)
            grid.write(index.with_name(f"flow-{frame}.vtu"))
            entries.append(f'<DataSet timestep="{t:.12g}" file="flow-{frame}.vtu"/>')
        index.write_text(f'<VTKFile type="Collection"><Collection>{"".join(entries)}</Collection></VTKFile>\n')
    return index
