package io.subscale.casefile;

import static io.subscale.casefile.Workbench.SQUARE;
import static io.subscale.casefile.Workbench.assertRefused;
import static io.subscale.casefile.Workbench.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.api.mesh.CellShape;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Diffusion;
import io.subscale.api.problem.Method;
import io.subscale.api.problem.Point;
import io.subscale.api.problem.Problem;
import io.subscale.api.problem.TimeStepping;
import io.subscale.api.tau.Size;
import io.subscale.engine.Simulator;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class CaseTest {
    static final String FULL = """
            title = "All of it"
            [parameters]
            wide = "2*N"   # before N
            N = 3
            r = "hypot(x, y)"
            [mesh]
            rectangle = [0, 0, "wide/N", 1]
            cells = ["wide", "0.3/0.1"]
            shape = "quad"
            diagonal = "rising"
            refine = 1
            [equation]
            velocity = ["-y", "x*t"]
            diffusion = [[2, "x"], ["x", 3]]
            reaction = 0.25
            source = "r"
            [[boundary]]
            on = ["left", 2]
            where = "y > 0.5"
            value = "t"
            [[boundary]]
            on = 1
            flux = 4
            [[boundary]]
            on = "top"
            transfer = 5
            ambient = 6
            [[boundary]]
            where = "x == 0"
            inflow = 7
            [method]
            tau = "codina"
            size = "area"
            element = ["p1", "q1"]
            solver = "multifrontal"
            limiter = "none"
            [time]
            end = "pi"
            step = 0.5
            initial = "x"
            scheme = "crank-nicolson"
            [exact]
            solution = "x*y"
            [output]
            formats = ["csv"]
            probes = [[0.5, "1/4"]]
            every = 2
            """;

    private Workbench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    @Test
    void everyKeyReachesTheProblem() {
        Case read = bench.read(FULL);
        Problem problem = read.problem();
        Mesh mesh = problem.mesh();
        assertEquals(4 * 6 * 3, mesh.cellCount(CellShape.QUADRILATERAL));
        assertEquals(-0.5, at(problem.velocityX(), mesh, 2, 0.5, 3));
        assertEquals(6, at(problem.velocityY(), mesh, 2, 0.5, 3));
        assertTrue(problem.velocityY().dependsOnTime() && !problem.velocityX().dependsOnTime());
        Diffusion.Tensor tensor = (Diffusion.Tensor) problem.diffusion();
        assertEquals(1.5, at(tensor.xy(), mesh, 1.5, 0, 0));
        assertEquals(3, tensor.yy().constant().orElseThrow());
        assertEquals(0.25, problem.reaction().constant().orElseThrow());
        assertEquals(1.25, at(problem.source(), mesh, 1, 0.75, 0));
        assertEquals(0.75, at(problem.exact().orElseThrow(), mesh, 1.5, 0.5, 0));

        assertEquals(List.of("left", "2"), problem.boundaries().get(0).groups());
        assertEquals(0, at(problem.boundaries().get(0).where(), mesh, 0, 0.25, 0));
        assertInstanceOf(Condition.Flux.class, problem.boundaries().get(1).condition());
        Condition.Transfer lid =
                (Condition.Transfer) problem.boundaries().get(2).condition();
        assertEquals(5, lid.coefficient().constant().orElseThrow());
        assertEquals(6, lid.ambient().constant().orElseThrow());
        assertInstanceOf(Condition.Inflow.class, problem.boundaries().get(3).condition());
        assertEquals(List.of("all"), problem.boundaries().get(3).groups());

        assertEquals("codina", problem.method().tau());
        assertEquals(Optional.of(Size.AREA), problem.method().size());
        assertEquals(List.of("p1", "q1"), problem.method().elements());
        TimeStepping time = problem.time().orElseThrow();
        assertEquals(
                List.of(Math.PI, 0.5, TimeStepping.Scheme.CRANK_NICOLSON),
                List.of(time.end(), time.step(), time.scheme()));
        assertEquals(0.5, at(time.initial(), mesh, 0.5, 0, 0));
        assertEquals(List.of(new Point(0.5, 0.25)), problem.probes());
        assertEquals(
                List.of("All of it", List.of("csv"), 2), List.of(read.title(), read.formats(), read.frameInterval()));
    }

    @Test
    void whatIsLeftOutHasItsDefault() {
        Case read = bench.read(SQUARE);
        assertEquals(Method.defaults().tau(), read.problem().method().tau());
        assertEquals(List.of("case", List.of("vtu", "png")), List.of(read.title(), read.formats()));
        assertEquals(List.of(), bench.read(SQUARE, "output.formats=[]").formats());
        assertEquals(1, bench.read(SQUARE, "time.end=50", "time.step=1").frameInterval());
        assertEquals(21, bench.read(SQUARE, "time.end=1001", "time.step=1").frameInterval());
    }

    @Test
    void regionsMixScalarsAndTensors() {
        Problem problem = Case.read(
                        Workbench.EXAMPLES.resolve("reactive-bed.toml"),
                        List.of("equation.velocity={ water = [1, 2], bed = 0 }"),
                        Workbench.plugins())
                .problem();
        Mesh mesh = problem.mesh();
        Diffusion.Tensor tensor = (Diffusion.Tensor) problem.diffusion();
        assertEquals(0.01, at(tensor.yy(), mesh, 0.5, 0.5, 0));
        assertEquals(0, at(tensor.xy(), mesh, 0.5, 0.5, 0));
        assertEquals(0.02, at(tensor.yy(), mesh, 1.5, 0.5, 0));
        assertEquals(2, at(problem.reaction(), mesh, 1.5, 0.5, 0));
        assertEquals(0, at(problem.reaction(), mesh, 2.5, 0.5, 0));
        assertEquals(2, at(problem.velocityY(), mesh, 2.5, 0.5, 0));
        assertEquals(0, at(problem.velocityY(), mesh, 1.5, 0.5, 0));
    }

    @Test
    void settingsChangeTheFile() {
        Problem problem = bench.read(
                        FULL,
                        "parameters.N=2",
                        "mesh.cells[2]=5",
                        "equation.velocity=[min(x,y), 2]",
                        "boundary[3].value=8",
                        "boundary[5].on=right",
                        "boundary[5].flux=.5",
                        "method.tau=generalized-1d")
                .problem();
        assertEquals(4 * 4 * 5, problem.mesh().cellCount());
        assertEquals(0.25, at(problem.velocityX(), problem.mesh(), 1, 0.25, 0));
        assertInstanceOf(Condition.Value.class, problem.boundaries().get(2).condition());
        Condition.Flux added = (Condition.Flux) problem.boundaries().get(4).condition();
        assertEquals(0.5, added.flux().constant().orElseThrow());
        assertEquals("generalized-1d", problem.method().tau());
        assertInstanceOf(
                Condition.Inflow.class,
                bench.read(SQUARE, "boundary.inflow=1")
                        .problem()
                        .boundaries()
                        .get(0)
                        .condition());
        assertEquals(
                List.of("1", "[2,3]", "max(a,b)", "\"c,\\\"d\""), Case.splitValues("1, [2,3],max(a,b),\"c,\\\"d\""));
    }

    @Test
    void aFileAndARectangleDisplaceEachOther() {
        Path mesh = Workbench.EXAMPLES.resolve("reactive-bed.msh");
        Case read = bench.read(SQUARE, "mesh.file=" + mesh);
        assertEquals(2, read.problem().mesh().regions().size());
        assertEquals(List.of(bench.folder().resolve("case.toml"), mesh), read.inputs());
        Case back = bench.read(SQUARE, "mesh.file=" + mesh, "mesh.rectangle=[0,0,1,1]", "mesh.cells=3");
        assertEquals(18, back.problem().mesh().cellCount());
    }

    @Test
    void optionsTakeConstantExpressions() {
        String tau = Method.defaults().tau();
        Method method = bench.read(SQUARE + "[method." + tau + "]\nscale = \"2*mu\"\nmodes = 3\nnote = \"2*mu\"")
                .problem()
                .method();
        assertEquals(
                Map.of("scale", 1.0, "modes", 3L, "note", "2*mu"),
                method.options().get(tau));
        assertRefused("case.toml:12 & scael & \"scale\"", () -> bench.read(SQUARE + "[method." + tau + "]\nscael = 1"));
        assertRefused("case.toml:12 & whole number", () -> bench.read(SQUARE + "[method." + tau + "]\nmodes = 1.5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            diffusion =         | difusion =                | case.toml:7: equation.difusion & Did you mean "diffusion"
            [equation]          | [equations]               | case.toml:6 & Did you mean "equation"
            mu = 0.5            | mu = 0,5                  | case.toml:2 & decimal comma
            mu = 0.5            | mu = .5                   | case.toml:2 & both sides of the point
            mu = 0.5            | mu = inf                  | case.toml:2: parameters.mu & finite
            mu = 0.5            | mu = "a"\\na = "2*mu"     | mu -> a -> mu
            mu = 0.5            | mu = 1\\nmu = 2           | case.toml:3 & twice & case.toml:2
            mu = 0.5            | t = 1                     | parameters.t & another name
            mu = 0.5            | mu = "1 + t"              | case.toml:7 & mu, which depends on the time t & steady
            "mu"                | mu                        | case.toml:7 & in quotes
            "mu"                | “mu”                      | case.toml:7 & curly quotes
            "mu"                | "2*nu"                    | case.toml:7: equation.diffusion & "nu" at column 3 & "mu"
            "mu"                | "sin(t)"                  | steady case at column 5 & [time]
            "mu"                | "1/(mu - 0.5)"            | case.toml:7 & Infinity
            "mu"                | true                      | case.toml:7 & a finite number or an expression, not true
            "mu"                | [1, 2]                    | equation.diffusion[1] & [[xx, xy], [yx, yy]]
            "mu"                | { path = "k.vtu" }        | equation.diffusion.path & file =
            "mu"                | { file = "k.csv" }        | case.toml:7 & k.csv: no such file
            "mu"                | { file = "a\\tb.csv" }    | backslash & forward slashes
            "mu"                | { file = "c:\\data.csv" } | backslash & forward slashes
            "mu"                | 1\\nvelocity = [1, 2, 0]  | case.toml:8 & a list of 2, not a list of 3
            "mu"                | 1\\ntau = "codina"        | case.toml:8 & under [method]
            [4, 4]              | [4, 4.5]                  | case.toml:5: mesh.cells[2] & whole number
            [4, 4]              | [4, "x"]                  | mesh.cells[2] & x varies
            [4, 4]              | [15000, 15000]            | case.toml:3: mesh & memory
            [4, 4]              | 4\\nrefine = 40           | case.toml:6 & 4^40
            [4, 4]              | 4\\nfile = "a.msh"        | case.toml:4 & conflicts & case.toml:6
            [4, 4]              | 4\\nshape = "quads"       | case.toml:6 & Did you mean "quad"
            [0, 0, 1, 1]        | [0, 1, 0, 1]              | case.toml:4: mesh.rectangle & x0 < x1
            cells = [4, 4]      | ``                        | case.toml:3 & "cells" is missing
            on = "all"          | on = 1.5                  | case.toml:9: boundary[1].on & name or the number
            value = 0           | ``                        | case.toml:8: boundary[1] & no condition
            value = 0           | value = 0\\nflux = 1      | case.toml:11 & flux conflicts with value
            value = 0           | transfer = 1              | "ambient" is missing
            value = 0           | value = 0\\nambient = 1   | case.toml:11 & without transfer
            """)
    void aFaultInTheFileIsPlaced(String sound, String faulty, String parts) {
        assertRefused(parts, () -> bench.read(SQUARE.replace(sound, faulty.replace("\\n", "\n"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            method.tau=codena         | --set "method.tau=codena" & Did you mean "codina"
            method.solver=mumps       | unknown solver & multifrontal
            method.element=p9         | unknown element & p1, q1
            method.limiter=fct        | unknown limiter & none
            method.size=diametre      | --set "method.size=diametre" & "diameter"
            method.nothing.scale=1    | unknown plugin "nothing"
            output.formats=[csv,cvs]  | output.formats[2] & Did you mean "csv"
            output.probes=[0.5,0.5]   | inner brackets
            parameters.muu=1          | unknown parameter "muu" & Did you mean "mu"
            mu=1                      | parameters.mu
            boundary[0].value=1       | counted from 1
            boundary[3].value=1       | boundary[2]
            time.end=1                | "step" is missing
            mesh.cells                | KEY=VALUE
            mesh..cells=1             | KEY=VALUE
            mesh.cells=[1,2           | "]"
            """)
    void aFaultInASettingIsPlaced(String setting, String parts) {
        assertRefused(parts, () -> bench.read(SQUARE, setting));
    }

    @Test
    void namesAreCheckedBeforeTheMeshIsMade() {
        assertRefused("unknown format", () -> bench.read(SQUARE, "mesh.file=absent.msh", "output.formats=pdf"));
    }

    @Test
    void theEnginesFaultsGetTheirLines() {
        Case read = bench.read(SQUARE.replace("\"all\"", "\"lid\""));
        assertRefused("case.toml:9: boundary[1].on", () -> {
            try {
                new Simulator(Workbench.plugins()).solve(read.problem());
            } catch (InputException fault) {
                throw read.locate(fault);
            }
        });
        InputException elsewhere = new InputException("other.msh:3", "it is cut short", "Save it again.");
        assertSame(elsewhere, read.locate(elsewhere));
    }

    @Test
    void aFaultyCaseStillNamesItsFiles() {
        Path file =
                bench.write("case.toml", "[mesh]\nfile = 'in\\a.msh'\n[equation]\nsource.bed.file = 's.csv'\nx = 1");
        assertEquals(
                List.of(file, file.resolveSibling("in/a.msh"), file.resolveSibling("s.csv")),
                Case.inputs(file, List.of(), Workbench.plugins()));
        assertEquals(List.of(file), Case.inputs(bench.write("case.toml", "[mesh"), List.of(), Workbench.plugins()));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsWhatWindowsEditorsSave(String charset, boolean marked) {
        String text = (marked ? "\uFEFF" : "") + "title\u00A0= 'Péclet'\n" + SQUARE;
        Path file = bench.write("case.toml", text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
        Case read = Case.read(file, List.of(), Workbench.plugins());
        assertEquals("Péclet", read.title());
        assertEquals(charset.startsWith("UTF") ? 0 : 1, read.warnings().size());
    }

    @Test
    void oneStrayByteDoesNotSpoilTheAccents() {
        byte[] bytes = ("# ?\ntitle = 'Péclet'\n" + SQUARE).getBytes(StandardCharsets.UTF_8);
        bytes[2] = (byte) 0xB5;
        assertEquals(
                "Péclet",
                Case.read(bench.write("case.toml", bytes), List.of(), Workbench.plugins())
                        .title());
    }

    @Test
    void aLongChainOfParametersNeedsNoStack() {
        StringBuilder chain = new StringBuilder("mu = \"p0\"\n");
        for (int i = 0; i < 10_000; i++) {
            chain.append("p" + i + " = \"p" + (i + 1) + " + 1\"\n");
        }
        Diffusion diffusion = bench.read(SQUARE.replace("mu = 0.5", chain + "p10000 = 0"))
                .problem()
                .diffusion();
        assertEquals(
                10_000, ((Diffusion.Isotropic) diffusion).value().constant().orElseThrow());
    }
}
