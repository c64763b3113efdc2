package io.subscale.casefile;

import static io.subscale.casefile.Workbench.SQUARE;
import static io.subscale.casefile.Workbench.assertRefused;
import static io.subscale.casefile.Workbench.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.mesh.Mesh;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Diffusion;
import io.subscale.api.problem.Field;
import io.subscale.api.problem.Problem;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class SamplesTest {
    private static final String FLOW = "equation.velocity={ file = 'flow.csv' }";

    private static final String PROFILE = "boundary[1].value={ file = 'c.csv' }";

    private Workbench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    /** Each table is of u = 0.5 + 1000 x and v = -y. A slash ends a line. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,u,v/0,0,0.5,0/2,0,2000.5,0/0,2,0.5,-2/",
                "X;Y;U;V/0;0;0,5;0/2;0;2000,5;0/0;2;0,5;-2",
                "sep=;/x;y;Ux;Uy;/0;0;0,5;0;/2;0;2.000,5;0;/;;;;/0;2;5E-1;−2;/;;;;",
                "Flow at x, y, in the tank,,,//x [m],y [m],u [m s-1],v (m s-1)/0,0,.5,0//2,0,\"2,000.5\",0/0,2,+0.5,-2.",
                "x\ty\tvx\tvy/m\tm\tm s-1\tm s-1/0\t0\t0,5\t0/2\t0\t2 000,5\t0/0\t2\t0,5\t-2",
                "\"U:0\",\"U:1\",\"U:2\",\"Points:0\",\"Points:1\",\"Points:2\"/0.5,0,0,0,0,0/2000.5,0,0,2,0,0/0.5,-2,0,0,2,0",
                "node, x-coordinate, y-coordinate, x-velocity, y-velocity/1, 0, 0, 0.5, 0/2, 2, 0, 2000.5, 0/3, 0, 2, 0.5, -2",
                "# x y u v/  0   0  5.0D-01  0 /# a comment/2 0 2000.5 0/0\t2 0.5 -2",
                "note,y,x,v,u/\"a, \"\"b\"\"/c\",0,0,0,\"0,5\"/,0,2,0,\"2000,5\"/é,2,0,-2,\"0,5\"",
                "x;y;u;v;note/0;0;0,5;0;a/2;0;2.000,5;0/0;2;0,5;-2;/2.000;0;2.000.000,5;0",
                "x,y,u,v/0,0,0.5,0/2,0,2000.5,0/x,y,u,v/0,2,0.5,-2/0,0,0.5,0"
            })
    void readsWhatSpreadsheetsAndSolversSave(String table) {
        bench.write("flow.csv", table.replace('/', '\n'));
        assertFlow(bench.read(SQUARE, FLOW).problem());
        bench.write("flow.csv", ("\uFEFF" + table.replace("/", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
        assertFlow(bench.read(SQUARE, FLOW).problem());
    }

    private static void assertFlow(Problem problem) {
        assertEquals(250.5, at(problem.velocityX(), problem.mesh(), 0.25, 0.75, 0), 1e-12);
        assertEquals(-0.75, at(problem.velocityY(), problem.mesh(), 0.25, 0.75, 0), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,0,1,1/2,0,1,1/0,2,1,1                     | no row names the columns x and y
            x,y,u,v                                     | no samples
            x,y,u,v/0,0,1,1/1,1,1,1/2,2,1,1             | do not span an area
            x,y,u,v/0,0,1,1/2,0,1,5,1/0,2,1,1           | flow.csv:3 & 5 cells & semicolons
            x,y,u,v/0,0,1,1//2,0,,1/0,2,1,1             | flow.csv:4 & column "u" is empty
            x,y,u,v/0,0,1,1/2,0,NaN,1/0,2,1,1           | flow.csv:3 & "NaN"
            x,y,u,v/0,0,1,1/#REF!,0,1,1/0,2,1,1         | flow.csv:3 & "#REF!"
            x,y,u,v/0,0,1,1/2,0,1,1/0,2,1,1/2,0,3,1     | flow.csv:5 & flow.csv:3 & another value of u
            x,y,u,v/0,0,1,1/2,0,"1,1/0,2,1,1            | flow.csv:3 & quote
            x,y,u,v,p/0,0,1,1,1/2,0,1,1,1/0,2,1,1       | flow.csv:4 & 4 cells & Complete
            x,y,u,u,v/0,0,1,1,1/2,0,1,1,1/0,2,1,1,1     | two columns
            x,y,p,q/0,0,1,1/2,0,1,1/0,2,1,1             | field = ["ux", "uy"] & p, q
            x;y;u;v/0;0;1.234;1/2;0;1;1/0;2;1;1         | flow.csv:2 & may be 1.234 or 1234 & decimal =
            x;y;u;v/0;0;0,5;1/2;0;0.5;1/0;2;1;1         | flow.csv:3 & one decimal mark
            x,y,u,v/9,9,1,1/9.1,9,1,1/9,9.1,1,1         | 57 of 57 points & same units
            """)
    void refusesWhatItWouldHaveToGuess(String table, String parts) {
        bench.write("flow.csv", table.replace('/', '\n'));
        assertRefused(parts, () -> bench.read(SQUARE, FLOW));
    }

    @ParameterizedTest
    @CsvSource({"., 1.234", "',', 1234"})
    void theUserSettlesAnAmbiguousMark(String mark, double value) {
        bench.write("flow.csv", "x;y;u;v\n0;0;1.234;1\n2;0;1.234;1\n0;2;1.234;1");
        Problem problem =
                bench.read(SQUARE, FLOW, "equation.velocity.decimal=" + mark).problem();
        assertEquals(value, at(problem.velocityX(), problem.mesh(), 0.5, 0.5, 0));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1e-9, 0", "1e9, 0", "100, 5e6"})
    void linearDataAreExactUpToTheWallsInAnyUnits(double length, double origin) {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("x,y,f\n");
        for (int i = 0; i < 500; i++) {
            double x = random.nextDouble();
            double y = random.nextDouble();
            table.append((origin + length * x) + "," + (origin + length * y) + "," + (1 + 2 * x - 3 * y) + "\n");
        }
        bench.write("f.csv", table.toString());
        String rectangle = "[" + origin + "," + origin + "," + (origin + length) + "," + (origin + length) + "]";
        Problem problem = bench.read(SQUARE, "mesh.rectangle=" + rectangle, "equation.source.file=f.csv")
                .problem();
        Mesh mesh = problem.mesh();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            double expected = 1 + (2 * (mesh.x(vertex) - origin) - 3 * (mesh.y(vertex) - origin)) / length;
            assertEquals(expected, at(problem.source(), mesh, mesh.x(vertex), mesh.y(vertex), 0), 1e-9);
        }
    }

    @Test
    void aProfileAlongARoughlyWrittenWallIsKept() {
        Random random = new Random(2);
        StringBuilder table = new StringBuilder("x,y,f\n");
        for (int i = 0; i <= 20; i++) {
            for (int j = 0; j <= 20; j++) {
                double y = j / 20.0;
                double inward = j == 0 || j == 20 ? -1e-5 : 1e-5 * random.nextDouble();
                table.append(String.format(Locale.ROOT, "%.7f,%.7f,%.7f\n", i / 20.0 + inward, y, 4 * y * (1 - y)));
            }
        }
        bench.write("f.csv", table.toString());
        Problem problem = bench.read(SQUARE, "equation.source.file=f.csv").problem();
        assertEquals(1, at(problem.source(), problem.mesh(), 0, 0.5, 0), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1e-9, 0", "1e9, 0", "100, 5e6"})
    void samplesOnALineServeABoundary(double length, double origin) {
        StringBuilder table = new StringBuilder("x,y,c\n");
        for (double y : new double[] {0.5, 1, 0, 0.125, 0.5, 0.75}) {
            table.append(origin + "," + (origin + length * y) + "," + y * y + "\n");
        }
        bench.write("c.csv", table.toString());
        String rectangle = "mesh.rectangle=[%1$s,%1$s,%2$s,%2$s]".formatted(origin, origin + length);
        Case read = bench.read(SQUARE, rectangle, "boundary[1].on=left", PROFILE);
        assertEquals(0.25, inlet(read, origin, origin + 0.5 * length), 1e-9);
        assertEquals((0.5625 + 1) / 2, inlet(read, origin, origin + 0.875 * length), 1e-9);
        assertEquals(List.of(), read.warnings());
        assertRefused("lie outside the data", () -> bench.read(SQUARE, rectangle, PROFILE));
    }

    @Test
    void aProfileMayBeRoughlyInLineAndStopHalfAStepShort() {
        bench.write("c.csv", "x,y,c\n0.0001,0.125,1.25\n-0.0001,0.375,1.75\n0,0.625,2.25\n0.0001,0.875,2.75");
        Case read = bench.read(SQUARE, "boundary[1].on=left", PROFILE);
        for (double y : new double[] {0, 0.4, 1}) {
            assertEquals(1 + 2 * y, inlet(read, 0, y), 1e-6);
        }
    }

    @Test
    void samplesAcrossAThinAreaAreNoProfile() {
        bench.write("c.csv", "x,y,c\n0,0,0\n1,0,0\n0,1e-5,1\n1,1e-5,1");
        assertEquals(0.25, inlet(bench.read(SQUARE, "mesh.rectangle=[0,0,1,1e-5]", PROFILE), 0, 0.25e-5), 1e-9);
    }

    private static double inlet(Case read, double x, double y) {
        Problem problem = read.problem();
        return at(((Condition.Value) problem.boundaries().get(0).condition()).value(), problem.mesh(), x, y, 0);
    }

    @Test
    void aPositiveDiffusionStaysPositiveBeyondItsSamples() {
        bench.write("k.csv", "x,y,k\n0.2,0.2,0.001\n0.8,0.2,1\n0.2,0.8,0.001\n0.8,0.8,1");
        Case read = bench.read(SQUARE, "equation.diffusion.file=k.csv");
        Field diffusion = ((Diffusion.Isotropic) read.problem().diffusion()).value();
        assertEquals(0.0005, at(diffusion, read.problem().mesh(), 0, 0.5, 0), 1e-15);
        assertTrue(read.warnings().get(0).contains("outside"));
    }
}
