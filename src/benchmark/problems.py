"""Who runs each problem, with what command, and how the answers are judged."""
import json
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass, replace

import numpy as np

import swirl
from harness import HERE, ROOT, WORK, Contender
from peers import foam

SMALL = 50


def summary(output):
    return json.loads(re.search(r"^\{.*\}", output, re.DOTALL | re.MULTILINE)[0])


def solving(case, settings, checkout=ROOT):
    return [checkout / "subscale", "solve", case, "--json", *(word for one in settings for word in ("--set", one))]


def subscale(name, case, settings, checkout=ROOT):
    rehearsal = solving(HERE / "cases/rotating.toml", ["mesh.cells=8"], checkout)
    return Contender(name, solving(case, settings, checkout), summary, rehearsal=rehearsal)


def versions(options, suffix, case, settings):
    """This checkout, and the one to compare it with."""
    yield subscale("Subscale" + suffix, case, settings)
    if options.against:
        yield subscale("Earlier Subscale" + suffix, case, settings, options.against)


def differs(answer, ours):
    return max(abs(answer[key] / ours[key] - 1) for key in ("max", "integral"))


def plate(n):
    """The unstructured mesh, made on first use."""
    path = WORK / f"plate-{n}.msh"
    if not path.with_suffix(".freefem.msh").exists():
        print(f"Meshing {path.name}...", file=sys.stderr)
        geometry = HERE / "cases" / "plate.geo"
        subprocess.run(["gmsh", "-2", "-v", "1", "-bin", "-setnumber", "n", str(n), "-o", path, geometry], check=True)
        subprocess.run([sys.executable, HERE / "peers" / "convert.py", path], check=True)
    return path


@dataclass(frozen=True)
class Shared:
    """Equations that every code solves alike, so that their maxima and integrals must agree."""

    flow: str = "rotating"
    mu: float = 1e-3
    shape: str = "triangle"
    unstructured: bool = False
    steps: int = 0
    small: bool = False

    heading, tolerance, figure = "differs", 1e-4, staticmethod(differs)

    def across(self, n):
        return round(n * 2**0.5) if self.flow == "glazing" else n

    def settings(self, n):
        cells = f"[{self.across(n) if self.flow == 'glazing' else 2 * n}, {self.across(n)}]"
        yield f"mesh.file={plate(n)}" if self.unstructured else f"mesh.cells={cells}"
        yield f"equation.diffusion={self.mu}"
        if self.shape == "quadrilateral":
            yield "mesh.shape=quad"
        if self.steps:
            yield from ("time.end=1", f"time.step={1 / self.steps}", "time.initial=0")

    def peer(self, name, start, suffix, n, **more):
        def command(size):
            mesh = plate(size).with_suffix(suffix) if self.unstructured else self.across(size)
            return [*start, self.flow, mesh, self.mu, self.steps]

        return Contender(name, command(n), summary, rehearsal=command(8), **more)

    def contenders(self, options):
        n = SMALL if self.small else options.cells
        ours = list(versions(options, "", HERE / "cases" / f"{self.flow}.toml", list(self.settings(n))))
        yield from ours
        if not self.small:
            java = (("SUBSCALE_JAVA_OPTS", "-Dsubscale.blas=vector"),)
            yield replace(ours[0], name="Subscale, no native code", environment=java)
        if self.shape == "triangle":
            freefem = ["FreeFem++", "-nw", "-v", "0", HERE / "peers" / "transport.edp"]
            yield self.peer("FreeFEM, UMFPACK", freefem, ".freefem.msh", n)
            plugins = (("FF_LOADPATH", "/usr/lib/freefem++"),)
            yield self.peer("FreeFEM, MUMPS", freefem + ["-DWITHMUMPS=1"], ".freefem.msh", n, environment=plugins)
        for solver, label in (("mumps", "MUMPS"), ("boomeramg", "BoomerAMG"), ("ilu", "ILU")):
            script = [sys.executable, HERE / "peers" / "transport.py", solver, self.shape]
            yield self.peer(
                f"DOLFINx, {label}", script, ".xdmf", n, ranks=1 if self.small else 2, iterative=solver != "mumps")


class Quadratic:
    """The rotating flow with each element, at one number of unknowns."""

    heading, tolerance, figure = "differs", 0.1, staticmethod(differs)

    def contenders(self, options):
        for element in ("p1", "p2", "q1", "q2"):
            n = options.cells // int(element[1])
            settings = [f"mesh.cells=[{2 * n}, {n}]", f"method.element={element}"]
            settings += ["mesh.shape=quad"] if element[0] == "q" else []
            yield subscale(f"Subscale, {element.upper()}", HERE / "cases/rotating.toml", settings)


def openfoam(name, case, ranks, read):
    def folders():
        return [case / f"processor{rank}" for rank in range(ranks)] if ranks > 1 else [case]

    command = ["scalarTransportFoam", "-case", case] + (["-parallel"] if ranks > 1 else [])
    return Contender(
        name, command, lambda _: read(np.concatenate([foam.last(folder) for folder in folders()])), ranks, foam.ENVIRONMENT)


@dataclass(frozen=True)
class Swirl:
    """Different methods, so each is judged by its error. Each peer's grid and step bring it near Subscale's."""

    limited: bool = False

    heading, tolerance = "error", 0.02

    @staticmethod
    def figure(answer, ours):
        return answer["error"]

    def contenders(self, options):
        if self.limited:
            yield from self.ours(options, ", afc", ["method.limiter=afc"])
            return
        yield from self.ours(options, "", [])
        # Release 0.1.0 reads no series, so only this checkout runs it.
        yield next(self.ours(options, ", series", [f'equation.velocity={{file="{swirl.series(300)}", field="U"}}']))
        yield self.openfoam("OpenFOAM, one core", 1, *options.foam_grid)
        # Cubic face values grow unstable where the ranks meet, and on finer grids the error is larger.
        yield self.openfoam("OpenFOAM", 2, 300, 200)
        yield self.dolfinx(*options.dolfinx_grid)

    @staticmethod
    def ours(options, suffix, settings):
        """Like the others it writes its last values, so that they can be judged."""
        for contender in versions(options, suffix, HERE / "cases/swirl.toml", settings + ['output.formats=["csv"]']):
            folder = WORK / re.sub(r"\W+", "-", contender.name)

            def read(_, table=folder / "solution.csv"):
                return {"error": swirl.error(*np.loadtxt(table, delimiter=",", skiprows=1).T)}

            yield replace(contender, command=contender.command + ["--out", folder], read=read)

    @staticmethod
    def openfoam(name, ranks, cells, steps):
        case = WORK / f"swirl-foam-{ranks}"
        foam.swirl(case, cells, steps, 2, swirl.vortex, swirl.pace, swirl.spot, swirl.END, swirl.MU)
        return openfoam(name, case, ranks, lambda u: {"error": swirl.error(*foam.centres(cells), u)})

    @staticmethod
    def dolfinx(cells, steps):
        def read(_):
            return {"error": swirl.error(*np.vstack([np.load(WORK / f"dolfinx-{rank}.npy") for rank in (0, 1)]).T)}

        script = [sys.executable, HERE / "peers" / "swirl.py"]
        return Contender("DOLFINx, ILU", script + [cells, steps, WORK], read, 2, rehearsal=script + [8, 2, WORK])


class Shortcuts:
    """The swirl with what a changing matrix is spared, and without. The figure is the largest difference at the end."""

    heading, tolerance = "differs", 1e-6

    @staticmethod
    def figure(answer, ours):
        return np.abs(answer["u"] - ours["u"]).max()

    def contenders(self, options):
        assembled = (("SUBSCALE_JAVA_OPTS", "-Dsubscale.interpolate=false"),)
        for name, environment, iterate in (
                ("Subscale", (), "true"), ("Subscale, assembled", assembled, "true"), ("Subscale, factored", assembled, "false")):
            folder = WORK / re.sub(r"\W+", "-", name)
            settings = ['output.formats=["csv"]', f"method.multifrontal.iterate={iterate}"]
            contender = subscale(name, HERE / "cases/swirl.toml", settings)

            def read(_, table=folder / "solution.csv"):
                return {"u": np.loadtxt(table, delimiter=",", skiprows=1)[:, 2]}

            yield replace(contender, command=contender.command + ["--out", folder], read=read, environment=environment)


class Tide:
    """No peer mends a flow, so it runs alone."""

    heading, tolerance, figure = "differs", 1e-6, staticmethod(differs)

    def contenders(self, options):
        yield subscale("Subscale", HERE / "cases/tide.toml", [])


class PitzDaily:
    """By its last step the tracer has all but filled the channel, and the codes are compared where it has least."""

    heading, tolerance = "differs", 0.05

    @staticmethod
    def figure(answer, ours):
        return abs(answer["min"] - ours["min"])

    def contenders(self, options):
        # Subscale has a copy of its own, in which it finds no results of OpenFOAM's.
        theirs, ours = WORK / "pitz-foam", WORK / "pitz"
        foam.pitz_daily(theirs, 2)
        shutil.copytree(theirs, ours, dirs_exist_ok=True, ignore=shutil.ignore_patterns("processor*"))
        yield subscale("Subscale", shutil.copy(HERE / "cases/step.toml", ours), [])
        for ranks, name in ((1, "OpenFOAM, one core"), (2, "OpenFOAM")):
            yield openfoam(name, theirs, ranks, lambda u: {"min": u.min()})


PROBLEMS = {
    "rotating": Shared(),
    "advective": Shared(mu=1e-6),
    "glazing": Shared(flow="glazing", mu=0.005),
    "unstructured": Shared(unstructured=True),
    "q1": Shared(shape="quadrilateral"),
    "quadratic": Quadratic(),
    "unsteady": Shared(steps=200),
    "swirl": Swirl(),
    "swirl-afc": Swirl(limited=True),
    "swirl-shortcuts": Shortcuts(),
    "tide": Tide(),
    "pitzdaily": PitzDaily(),
    "small": Shared(small=True),
}
