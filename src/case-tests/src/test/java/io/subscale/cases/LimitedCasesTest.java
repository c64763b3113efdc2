package io.subscale.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.result.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The limiter on the equation as engineers state it, and on the problems where it could do harm. */
final class LimitedCasesTest {
    private static final String TANK = """
            [mesh]
            rectangle = [0, 0, 1, 1]
            cells = 24
            [equation]
            velocity = ["sin(pi*x)^2*sin(2*pi*y)", "-sin(2*pi*x)*sin(pi*y)^2"]
            diffusion = 1e-4
            source = "exp(-((x - 0.5)^2 + (y - 0.3)^2) / 0.01)"
            [[boundary]]
            on = "all"
            transfer = 0.01
            ambient = 0
            """;
    private static final String PULSE = """
            [mesh]
            rectangle = [0, 0, 3, 0.02]
            cells = [300, 2]
            [equation]
            velocity = [1, 0]
            [[boundary]]
            on = "left"
            value = 0
            [time]
            end = 1.2
            step = 0.04
            initial = "exp(-(x - 1)^2 / 0.1)"
            """;
    private static final String LONG = """
            [mesh]
            rectangle = [0, 0, 3000, 1]
            cells = [20, 20]
            [equation]
            velocity = [0.5, 0]
            [[boundary]]
            on = "left"
            value = "if(y < 0.42, 1, 0)"
            [output]
            probes = [[2900, 0.5]]
            """;
    /** A tide over a beach, from a stream of the right sign that does not conserve water by itself. */
    private static final String BEACH = """
            [parameters]
            level = 0
            [mesh]
            rectangle = [0, 0, 10, 2]
            cells = [20, 4]
            [equation]
            capacity = "max(0, 0.6 + 0.3*sin(t) - 0.1*x + 0.02*y)"
            dry = 0.01
            velocity = ["3*cos(t)", 0]
            diffusion = 1e-3
            continuity = "enforce"
            [[boundary]]
            on = "left"
            inflow = "level"
            [[source]]
            at = [2, 0.75]
            rate = "1 - level"
            [time]
            end = 9
            initial = "level"
            """;

    @TempDir
    Path folder;

    private Cases.Result solve(String text, String... settings) {
        return Cases.solve(
                Cases.write(folder, text),
                Stream.concat(Stream.of("method.limiter=afc"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static double change(Cases.Result result) {
        return result.summary().limiterEffect().orElseThrow().relative();
    }

    private static void assertSound(Summary summary) {
        assertTrue(summary.min() >= 0, "min " + summary.min());
        assertEquals(0, summary.balance().relativeImbalance(), 1e-8);
        summary.runBalance().ifPresent(run -> assertEquals(0, run.relativeImbalance(), 1e-8));
    }

    @ParameterizedTest
    @CsvSource({"quad, 100", "quad, 300", "triangle, 300"})
    void whatAnInletLetsIntoLongCellsStaysInTimeToo(String shape, double step) {
        String text = LONG.replace("0.5]]", "0.5], [150, 1]]") + "[time]\nend = 12000\nstep = " + step;
        Cases.Result result = solve(text, "mesh.shape=" + shape, "equation.diffusion=3e-3");
        assertSound(result.summary());
        assertEquals(0.425, result.probe(0), shape.equals("quad") ? 1e-3 : 0.01);
        Cases.Result linear = solve(text, "mesh.shape=" + shape, "equation.diffusion=3e-3", "method.limiter=none");
        assertEquals(linear.probe(1), result.probe(1), 0.01, "it rings");
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @CsvSource({"quad, 3e-3", "quad, 3e-2", "triangle, 3e-3"})
    void whatAnInletLetsIntoLongCellsStays(String shape, double diffusion) {
        Cases.Result result = solve(LONG, "mesh.shape=" + shape, "equation.diffusion=" + diffusion);
        assertSound(result.summary());
        assertEquals(
                0,
                result.summary().limiterEffect().orElseThrow().fluxes().stream()
                        .mapToDouble(flux -> Math.abs(flux.total()))
                        .sum(),
                1e-5);
        assertEquals(0.425, result.probe(0), shape.equals("quad") ? 1e-5 : 0.01);
    }

    @Test
    void aSoundSolutionOnClosedStreamlinesIsLeftAlone() {
        Cases.Result result = solve(TANK, "mesh.cells=40");
        assertEquals(0, change(result));
        assertEquals(1, result.summary().counts().get("factorizations"));
    }

    @ParameterizedTest
    @CsvSource({"triangle, 1e-5", "triangle, 1e-7", "quad, 1e-6"})
    void anUnsoundOneConvergesAndIsCloseOrWarnedOf(String shape, double diffusion) {
        Cases.Result result = solve(TANK, "mesh.shape=" + shape, "equation.diffusion=" + diffusion);
        assertTrue(change(result) > 0 && result.summary().min() >= 0);
        assertTrue(change(result) < 0.1 || result.warns("its own diffusion"), "change " + change(result));
    }

    @Test
    void aPeakSurvivesFourCellsAStepAndAFarLongerStepIsWarnedOf() {
        Cases.Result result = solve(PULSE);
        assertSound(result.summary());
        assertEquals(1, result.summary().max(), 0.01);
        assertEquals(List.of(), result.warnings());
        Cases.Result longer = solve(PULSE, "time.step=0.2");
        assertSound(longer.summary());
        assertTrue(
                longer.warns("crosses about 20 cells in a step"),
                longer.warnings().toString());
    }

    @ParameterizedTest
    @CsvSource({"0.1, bdf2", "0.5, euler", "3, crank-nicolson"})
    void aBeachThatDriesAndFloodsLosesNothing(double step, String scheme) {
        String[] settings = {"time.step=" + step, "time.scheme=" + scheme, "parameters.level=0"};
        Summary loaded = solve(BEACH, settings).summary();
        assertSound(loaded);
        assertEquals(9, loaded.runBalance().orElseThrow().source(), 1e-9);
        settings[2] = "parameters.level=1";
        Summary uniform = solve(BEACH, settings).summary();
        assertEquals(1, uniform.min(), 1e-9);
        assertEquals(1, uniform.max(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5})
    void particlesSettleOnAClosedFloor(double step) {
        Summary summary = solve("""
                        [mesh]
                        rectangle = [0, 0, 1, 1]
                        cells = [2, 50]
                        [equation]
                        velocity = [0, -1]
                        diffusion = 0.1
                        form = "conservative"
                        [[boundary]]
                        on = "all"
                        closed = true
                        [time]
                        end = 5
                        initial = 1
                        """, "time.step=" + step, "mesh.shape=quad").summary();
        assertSound(summary);
        assertEquals(1, summary.integral(), 1e-10);
        assertEquals(10, summary.max(), 0.1);
    }

    @Test
    void aReleaseAndAShortPulseInAPipeAreExactInAmount() {
        Summary summary = solve("""
                        [mesh]
                        rectangle = [0, 0, 4, 1]
                        cells = [24, 6]
                        axisymmetric = true
                        [equation]
                        velocity = [1, 0]
                        diffusion = 1e-6
                        [[boundary]]
                        on = "left"
                        inflow = "if(t > 0.31 && t < 0.33, 1, 0)"
                        [[source]]
                        at = [0.5, 0.1]
                        amount = 2
                        time = 0.2
                        [time]
                        end = 1
                        step = 0.1
                        """).summary();
        assertSound(summary);
        assertEquals(2 + 0.02 * Math.PI, summary.integral(), 1e-6);
    }

    /** The inlet is on for a fifth of a step, so a straight line through its values would go below zero. */
    @ParameterizedTest
    @ValueSource(strings = {"euler", "bdf2"})
    void aFixedValueThatPulsesKeepsItsSign(String scheme) {
        Summary summary = solve(
                        PULSE,
                        "time.initial=0",
                        "time.step=0.005",
                        "time.end=0.2",
                        "time.scheme=" + scheme,
                        "boundary.value=if(t > 0.0105 && t < 0.0115, 1, 0)")
                .summary();
        assertSound(summary);
        assertEquals(0.001 * 0.02, summary.integral(), 2e-8);
    }

    /** A layer that runs out through one periodic side and in through the other is that of a wide mesh. */
    @ParameterizedTest
    @ValueSource(strings = {"", "[time]\nend = 1\nstep = 0.04\n"})
    void aPeriodicSideIsNoBoundary(String time) {
        String text = """
                [parameters]
                shift = 0
                [mesh]
                rectangle = [0, 0, 1, 1]
                cells = 16
                [equation]
                velocity = [1, 0.7]
                [[boundary]]
                on = "left"
                value = "if(sin(2*pi*(y - shift) + 0.1) > 0, 1, 0)"
                [[boundary]]
                on = "bottom"
                periodic = "top"
                [output]
                probes = [[0.5, 0.875], [0.5, 0.125]]
                """ + time;
        Cases.Result plain = solve(text);
        assertSound(plain.summary());
        assertTrue(change(plain) > 0.01);
        assertEquals(plain.probe(0), solve(text, "parameters.shift=0.25").probe(1), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"triangle, 1e-12", "quad, 1e-12", "quad, 1e-9"})
    void cellsStretchedAHundredThousandTimesConverge(String shape, double diffusion) {
        assertSound(solve("""
                        [mesh]
                        rectangle = [0, 0, 1, 1e-5]
                        cells = 16
                        [equation]
                        velocity = [1, 3e-6]
                        [[boundary]]
                        on = "left"
                        value = "if(y > 4e-6, 1, 0)"
                        [[boundary]]
                        on = "bottom"
                        inflow = 0
                        """, "mesh.shape=" + shape, "equation.diffusion=" + diffusion)
                .summary());
    }

    /** A ripple far away, in which every other node is in doubt, makes the limiter work on the whole mesh. */
    @Test
    void aCloudIsLimitedAloneAsItIsAmongOthers() {
        String text = """
                [parameters]
                ripple = 0
                [mesh]
                rectangle = [0, 0, 30, 1]
                cells = [300, 4]
                [equation]
                velocity = [1, 0]
                [[boundary]]
                on = "left"
                value = "if(t < 0.3, 1, 0)"
                [time]
                end = 1.2
                step = 0.06
                initial = "if(abs(x - 1) < 0.25 && y < 0.6, 1, 0) + ripple * if(x > 10 && sin(9*x) > 0, 1, 0)"
                [output]
                probes = [[1, 0.5], [1.3, 0.25], [2, 0.5], [2.4, 0]]
                """;
        Cases.Result alone = solve(text);
        Cases.Result among = solve(text, "parameters.ripple=1");
        assertSound(alone.summary());
        assertTrue(change(alone) > 0.05);
        for (int probe = 0; probe < 4; probe++) {
            assertEquals(among.probe(probe), alone.probe(probe), 1e-7);
        }
    }

    /** With no diffusion the crest stays at 1, less what SUPG itself loses. */
    @ParameterizedTest
    @CsvSource({
        "quad, 0.2, 0.1, 0.01, 0",
        "triangle, 0.2, 0.5, 0.01, 0.02",
        "triangle, 0.2, 0.1, 0.003, 0.08",
        "triangle, 0, 0, 0.003, 0.08"
    })
    void aPlumeKeepsItsCrestOrIsWarnedOf(String shape, double from, double angle, double width, double loss) {
        String text = """
                [parameters]
                a = %s
                from = %s
                width = %s
                [mesh]
                rectangle = [0, 0, 1, 1]
                cells = 40
                shape = "%s"
                [equation]
                velocity = ["cos(a)", "sin(a)"]
                [[boundary]]
                on = "all"
                where = "x < 1e-9 || (y < 1e-9 && a > 0)"
                value = "exp(-(cos(a)*(y - from) - sin(a)*x)^2 / width)"
                [output]
                probes = [[0.9, "from + 0.9*tan(a)"]]
                """.formatted(angle, from, width, shape);
        Cases.Result result = solve(text);
        assertSound(result.summary());
        assertEquals(solve(text, "method.limiter=none").probe(0), result.probe(0), loss + 1e-9);
        assertEquals(List.of(), result.warnings());
        assertEquals(angle > 0, solve(text, "parameters.width=7e-4").warns("its own diffusion"));
    }
}
