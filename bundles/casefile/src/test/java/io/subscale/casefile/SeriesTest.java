package io.subscale.casefile;

import static io.subscale.casefile.Workbench.SQUARE;
import static io.subscale.casefile.Workbench.assertRefused;
import static io.subscale.casefile.Workbench.at;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.problem.Field;
import io.subscale.api.problem.Field.Part;
import io.subscale.api.problem.Points;
import io.subscale.api.problem.Problem;
import io.subscale.engine.CellLocator;
import io.subscale.engine.Simulator;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data from files in expressions, and in time. */
final class SeriesTest {
    private static final String RUN = SQUARE + "[time]\nstart = 10\nend = 100\nstep = 5\n";
    private static final String DEPTH = "parameters.h={ file = 'a.series', field = 'h' }";

    private final Series reader = new Series();
    private Workbench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Workbench(folder);
        List.of("a", "quad", "released").forEach(name -> bench.write(name + ".series", "?"));
    }

    private Case read(String text, String... settings) {
        return Case.read(bench.write("case.toml", text), List.of(settings), Workbench.plugins(reader));
    }

    private static double source(Case read, double time) {
        return at(read.problem().source(), read.problem().mesh(), 0.25, 0.5, time);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mesh.refine=0", "mesh.file=a.series", "mesh.file=quad.series"})
    void aParameterFollowsItsFileOnAnyMesh(String mesh) {
        Case read = read(RUN, mesh, DEPTH, "equation.source=2*h + t");
        assertEquals(2 * (0.75 * 400 + 0.25 * 900 + 1.25) + 22.5, source(read, 22.5), 1e-11);
        assertArrayEquals(new double[] {20, 30}, read.problem().source().breaks(10, 31));
    }

    @ParameterizedTest
    @CsvSource({"last, 10000", "20, 400", "2*mu + 24, 650"})
    void aTimeCanBeHeld(String time, double value) {
        Case read = read(RUN, DEPTH, "parameters.h.time=" + time, "equation.source=h");
        assertFalse(read.problem().source().dependsOnTime());
        assertEquals(value + 1.25, source(read, 0), 1e-11);
    }

    @Test
    void theDefaultTimeDependsOnTheRunAndTheFormat() {
        String mesh = "mesh.file=released.series";
        Case steady = read(SQUARE, "mesh.file=a.series", DEPTH, "equation.source=h");
        assertEquals(10001.25, source(steady, 0), 1e-11);
        assertEquals(List.of("Made up."), steady.warnings());
        String depth = "equation.source={ file = 'released.series', field = 'h' }";
        assertEquals(10001.25, source(read(RUN, mesh, depth), 10), 1e-11);
        assertTrue(read(RUN, mesh, depth).warnings().get(1).contains("has 10 times, and the last, 100, is used"));
        assertEquals(101.25, source(read(RUN, mesh, depth, "equation.source.time=follow"), 10), 1e-11);
        assertEquals(
                1,
                read(RUN, mesh, depth, "equation.source.time=last").warnings().size());
        assertTrue(read(SQUARE, DEPTH, "equation.source=h").warnings().get(0).endsWith("a.series: Made up."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h    | time.end=101 | parameters.h & from t = 10 to 101 & from 10 to 100 & time = "last"
            h    | time.start=0 | from t = 0 to 100
            bed  | time.end=101 | to 101
            rare | time.end=90  | from 50 to 100
            """)
    void aRunBeyondTheSeriesIsRefusedBeforeItStarts(String field, String setting, String parts) {
        Problem problem = read(RUN, DEPTH, "parameters.h.field=" + field, "equation.source=1 + h", setting)
                .problem();
        assertRefused(parts, () -> new Simulator(Workbench.plugins()).solve(problem));
    }

    @Test
    void theInitialAndTheExactSolutionNeedOnlyTheirOwnTimes() {
        assertEquals(
                200,
                read(RUN, DEPTH, "time.initial=h", "time.end=200")
                        .problem()
                        .time()
                        .orElseThrow()
                        .end());
        assertRefused("data at t = 5,", () -> read(RUN, DEPTH, "time.initial=h", "time.start=5"));
        assertRefused("data at t = 200,", () -> read(RUN, DEPTH, "exact.solution=h", "time.end=200"));
    }

    @Test
    void aTimeWithoutTheFieldIsPassedOver() {
        assertEquals(4000, source(read(RUN, "equation.source={ file = 'a.series', field = 'rare' }"), 60), 1e-11);
    }

    @Test
    void recordsThatAreAllAlikeAreSteady() {
        assertFalse(read(RUN, "equation.source={ file = 'a.series', field = 'bed' }")
                .problem()
                .source()
                .dependsOnTime());
    }

    /** The places of a block are remembered from one time to the next, and must not be taken for another's. */
    @ParameterizedTest
    @ValueSource(strings = {"a", "quad"})
    void blocksThatComeAgainKeepTheirOwnValues(String file) {
        Problem problem = read(RUN, "equation.source={ file = '" + file + ".series', field = 'h' }")
                .problem();
        Field depth = problem.source().on(problem.mesh());
        CellLocator cells = new CellLocator(problem.mesh());
        Points points = new Points(17);
        double[] values = new double[17];
        for (int time = 10; time <= 100; time += 10) {
            for (double shift : new double[] {0, 0.125, 0.5}) {
                for (int i = 0; i < 17; i++) {
                    points.x()[i] = i / 32.0 + shift;
                    points.y()[i] = 0.5 - shift;
                    points.cells()[i] = cells.nearest(points.x()[i], points.y()[i], new double[2]);
                }
                points.use(17, time);
                depth.evaluate(points, values);
                for (int i = 0; i < 17; i++) {
                    assertEquals(time * time + points.x()[i] + 2 * points.y()[i], values[i], 1e-10);
                }
            }
        }
    }

    @Test
    void eachTimeIsReadOnceAndThenLetGo() throws InterruptedException {
        Problem problem = read(RUN, "mesh.file=a.series", "equation.velocity={ file = 'a.series' }")
                .problem();
        Field velocity = problem.velocityX().on(problem.mesh());
        WeakReference<Field> first =
                new WeakReference<>(velocity.separated(10).get(0).steady());
        reader.readings.set(0);
        for (int step = 2; step <= 20; step++) {
            double time = 5 * step;
            IntStream.range(0, 8).parallel().forEach(block -> {
                Points point = new Points(1);
                point.use(1, time);
                double[] value = new double[1];
                velocity.evaluate(point, value);
                assertEquals(time - 10, value[0], 1e-13);
            });
        }
        assertTrue(reader.readings.get() <= 8, reader.readings::toString);
        for (int attempt = 0; attempt < 20 && first.get() != null; attempt++) {
            System.gc();
            Thread.sleep(5);
        }
        assertTrue(first.refersTo(null) && velocity.dependsOnTime());
    }

    @Test
    void anExpressionThatIsLinearInASeriesSeparates() {
        Case read = read(RUN, DEPTH, "equation.source=x*h*sin(t)");
        Field source = read.problem().source().on(read.problem().mesh());
        List<Part> parts = source.separated(24);
        assertEquals(
                source(read, 24),
                parts.stream()
                        .mapToDouble(part ->
                                part.weight() * at(part.steady(), read.problem().mesh(), 0.25, 0.5, 0))
                        .sum(),
                1e-12);
        assertSame(parts.get(1).steady(), source.separated(31).get(0).steady());
    }

    @ParameterizedTest
    @CsvSource({"a, h, 1, 2", "quad, h, 1, 2", "a, p, 3, -1", "quad, p, 3, -1"})
    void aHeadGivesADarcyVelocity(String file, String field, double slopeX, double slopeY) {
        String head = "{ file = '" + file + ".series', field = '" + field + "', gradient = true }";
        Problem problem = read(SQUARE, "parameters.G=" + head, "equation.velocity=-mu*G", "equation.source=G_y")
                .problem();
        for (double[] place : new double[][] {{0.99, 0.01}, {0.4, 0.45}}) {
            assertEquals(-0.5 * slopeX, at(problem.velocityX(), problem.mesh(), place[0], place[1], 0), 1e-9);
            assertEquals(-0.5 * slopeY, at(problem.velocityY(), problem.mesh(), place[0], place[1], 0), 1e-9);
            assertEquals(slopeY, at(problem.source(), problem.mesh(), place[0], place[1], 0), 1e-9);
        }
    }

    @Test
    void onlyAFlowThatNeverStartsIsWarnedOf() {
        String[] flow = {
            "mesh.file=a.series", "parameters.U={ file = 'a.series', field = 'velocity' }", "equation.velocity=U"
        };
        assertEquals(List.of("Made up."), read(RUN, flow).warnings());
        assertTrue(read(RUN, flow[0], flow[1], flow[2], "parameters.U.time=10")
                .warnings()
                .get(1)
                .contains("zero everywhere"));
    }

    @Test
    void aGapInTheDataNeedsAValue() {
        String wet = "equation.source={ file = 'a.series', field = 'wet' }";
        Problem problem = read(SQUARE, wet).problem();
        assertRefused("missing = 0", () -> at(problem.source(), problem.mesh(), 0.9, 0.5, 0));
        assertEquals(
                0.3,
                at(read(SQUARE, wet, "equation.source.missing=0").problem().source(), problem.mesh(), 0.9, 0.5, 0),
                1e-14);
    }

    @Test
    void aParameterByRegionOrAsAListUsesOthers() {
        Problem problem = bench.read(
                        SQUARE,
                        "mesh.file=" + Workbench.EXAMPLES.resolve("reactive-bed.msh"),
                        "equation.source=n + v_y + K_xy",
                        "parameters.n={ bed = 'v_x', default = 0 }",
                        "parameters.K=[[1, 'mu'], ['mu', 2]]",
                        "parameters.v=['10*x', 100]",
                        "equation.diffusion=2*K")
                .problem();
        assertEquals(115.5, at(problem.source(), problem.mesh(), 1.5, 0.5, 0), 1e-13);
        assertEquals(100.5, at(problem.source(), problem.mesh(), 0.5, 0.5, 0), 1e-13);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            parameters.h.time=follow    | a steady case cannot follow
            parameters.h.time=lsat      | Did you mean "last"
            parameters.h.time=101       | t = 101 & from 10 to 100
            parameters.h.time=h         | defined by itself
            parameters.h.gradient=true  | equation.source & 2 components & _x
            parameters.h.gradient=z     | Choose from: x, y
            parameters.h.time_scale=0   | positive
            equation.velocity=h         | a list of 2
            equation.reaction=h_x       | unknown name "h_x"
            mesh.cells=h                | a constant is needed
            mesh.rectangle=[0,0,2,1]    | parameters.h & lie outside
            """)
    void aMisuseIsRefused(String setting, String parts) {
        assertRefused(parts, () -> read(SQUARE, DEPTH, "equation.source=h", setting));
    }
}
