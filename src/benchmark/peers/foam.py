"""Sets up scalarTransportFoam's cases, and reads their results."""
import gzip
import os
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np

ENVIRONMENT = (("WM_PROJECT_DIR", os.environ.get("WM_PROJECT_DIR", "/usr/share/openfoam")),)
TUTORIAL = Path("/usr/share/doc/openfoam-examples/examples/basic/scalarTransportFoam/pitzDaily")


def call(case, *command):
    subprocess.run([*command, "-case", case], env=os.environ | dict(ENVIRONMENT), check=True, stdout=subprocess.DEVNULL)


def write(path, text, kind="dictionary"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"FoamFile {{ version 2.0; format ascii; class {kind}; object {path.name}; }}\n{text}\n")


def control(case, end, steps, functions=""):
    write(case / "system/controlDict", f"""
        application scalarTransportFoam; startFrom startTime; startTime 0; stopAt endTime;
        endTime {end!r}; deltaT {end / steps!r}; writeControl timeStep; writeInterval {steps};
        writeFormat binary; runTimeModifiable false; functions {{ {functions} }}""")


def field(case, name, kind, dimensions, rows, wall):
    write(case / "0" / name, f"""
        dimensions [{dimensions} 0 0 0 0];
        internalField nonuniform List<{kind}> {len(rows)} ({" ".join(rows)});
        boundaryField {{ walls {{ {wall} }} faces {{ type empty; }} }}""", f"vol{kind.title()}Field")


def centres(cells):
    line = (np.arange(cells) + 0.5) / cells
    return [grid.ravel() for grid in np.meshgrid(line, line)]


def swirl(case, cells, steps, ranks, velocity, pace, initial, end, diffusion):
    """The swirl on the unit square, with Crank-Nicolson. Cubic face values have a third of the error of linear ones.

    After each step, setFlow gives the next one its velocity. Its vortex is ours, turning the other way in the plane of x and z.
    """
    shutil.rmtree(case, ignore_errors=True)
    paces = " ".join(f"({t!r} {-pace(t + end / steps):.17g})" for t in np.linspace(0, end, steps + 1).tolist())
    control(case, end, steps, f"""flow {{
        type setFlow; libs ("libfieldFunctionObjects.so"); mode vortex2D; origin (0 0 0); refDir (1 0 0); axis (0 0 1);
        scale table ({paces}); writeControl none; log false; }}""")
    corners = " ".join(f"({x} {y} {z})" for y in (0.01, 0) for x, z in ((0, 0), (1, 0), (1, 1), (0, 1)))
    write(case / "system/blockMeshDict", f"""
        vertices ({corners}); blocks (hex (0 1 2 3 4 5 6 7) ({cells} {cells} 1) simpleGrading (1 1 1));
        boundary (walls {{ type wall; faces ((0 1 5 4) (1 2 6 5) (2 3 7 6) (3 0 4 7)); }}
                  faces {{ type empty; faces ((0 3 2 1) (4 5 6 7)); }});""")
    write(case / "system/fvSchemes", """
        ddtSchemes { default CrankNicolson 1; } gradSchemes { default Gauss linear; }
        divSchemes { default Gauss cubic; } laplacianSchemes { default Gauss linear orthogonal; }
        interpolationSchemes { default linear; } snGradSchemes { default orthogonal; }""")
    write(case / "system/fvSolution", """
        solvers { T { solver PBiCGStab; preconditioner DILU; tolerance 1e-7; relTol 0; } }
        SIMPLE { nNonOrthogonalCorrectors 0; }""")
    write(case / "constant/transportProperties", f"DT {diffusion!r};")
    x, y = centres(cells)
    field(case, "T", "scalar", "0 0 0", [f"{u:.12g}" for u in initial(x, y)], "type zeroGradient;")
    field(case, "U", "vector", "0 1 -1", [f"({a:.12g} 0 {b:.12g})" for a, b in zip(*velocity(x, y))], "type noSlip;")
    call(case, "blockMesh")
    call(case, "foamFormatConvert")
    split(case, ranks, f"1 1 {ranks}")


def pitz_daily(case, ranks):
    """Debian's tutorial with its own schemes, writing only its last step."""
    shutil.rmtree(case, ignore_errors=True)
    shutil.copytree(TUTORIAL, case)
    for packed in case.rglob("*.gz"):
        packed.with_suffix("").write_bytes(gzip.decompress(packed.read_bytes()))
        packed.unlink()
    control(case, 0.1, 1000)
    call(case, "blockMesh")
    split(case, ranks, f"{ranks} 1 1")
    (case / "case.foam").touch()


def split(case, ranks, layout):
    write(case / "system/decomposeParDict", f"numberOfSubdomains {ranks}; method simple; coeffs {{ n ({layout}); }}")
    call(case, "decomposePar")


def last(folder):
    """The values of T at the last time."""
    data = max(folder.glob("[0-9]*/T"), key=lambda path: float(path.parent.name)).read_bytes()
    start = re.search(rb"List<scalar>\s*(\d+)\s*\(", data)
    return np.frombuffer(data, float, int(start[1]), start.end())
