package io.subscale.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a mesh cannot see is either right or warned of, and each remedy ends the warning. */
final class ResolutionTest {
    private static final String CHANNEL = """
            [mesh]
            rectangle = [0, 0, 6, 3]
            cells = [24, 12]
            [equation]
            velocity = [1, 0]
            diffusion = 0.2
            [[boundary]]
            on = "left"
            value = 0
            """;
    private static final String SLAB = """
            [mesh]
            rectangle = [0, 0, 1, 1]
            cells = 16
            [equation]
            diffusion = 1
            [[boundary]]
            on = "left"
            value = 1
            [[boundary]]
            on = "right"
            value = 0
            """;
    private static final String PLATE = """
            [mesh]
            rectangle = [0, 0, 1, 0.2]
            cells = [40, 5]
            [equation]
            velocity = ["y", 0]
            diffusion = 2e-6
            [[boundary]]
            on = "bottom"
            value = 1
            [[boundary]]
            on = "left"
            inflow = 0
            """;
    /** Diffusion along circles. It spreads the source round them, so the weak one alone takes it to the rim. */
    private static final String RINGS = """
            [parameters]
            r2 = "x^2 + y^2 + 1e-12"
            [mesh]
            rectangle = [-1, -1, 1, 1]
            cells = 30
            [equation]
            diffusion = [["1e-3 + y^2/r2", "-x*y/r2"], ["-x*y/r2", "1e-3 + x^2/r2"]]
            source = "1e-3 * pi^2/2 * cos(pi*sqrt(r2)/2)"
            [[boundary]]
            on = "all"
            value = 0
            """;

    @TempDir
    Path folder;

    private Cases.Result solve(String text, String... settings) {
        return Cases.solve(Cases.write(folder, text), settings);
    }

    private static double[] numbers(Cases.Result result, String pattern) {
        Matcher found =
                Pattern.compile(pattern.replace("#", "([-0-9.eE]+)")).matcher(String.join("\n", result.warnings()));
        assertTrue(found.find(), result.warnings().toString());
        return new double[] {Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))};
    }

    private static List<String> besideBounds(Cases.Result result) {
        return result.warnings().stream()
                .filter(warning -> !warning.contains("leaves the bounds"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(-((x - 2)^2 + (y - 1)^2) / 4e-4) / (pi * 4e-4)",
                "if(hypot(x - 2.01, y - 1.02) < 0.005, 1 / (pi * 0.005^2), 0)",
                "if(hypot(x - 2.01, y - 1.02) < 1e-5, 0.5 / (pi * 1e-10), 0) + if(x > 4, 0.5 / 6, 0)"
            })
    void aSmallSourceIsFoundAndMeasured(String source) {
        Cases.Result result = solve(CHANNEL, "equation.source=" + source);
        double[] place = numbers(result, "source varies within a cell near \\(#, #\\)");
        assertEquals(0, Math.hypot(place[0] - 2, place[1] - 1), 0.3);
        double[] amounts = numbers(result, "takes in # where about # is");
        assertEquals(result.summary().balance().source(), amounts[0], 0.005);
        assertEquals(1, amounts[1], 0.05);
    }

    @Test
    void aThinLineIsMeasuredToo() {
        Cases.Result result = solve(CHANNEL, "equation.source=if(abs(x - 0.3*y - 2.1) < 1e-4, 5e3 / 3, 0)");
        assertEquals(1, numbers(result, "takes in # where about # is")[1], 0.3);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.02, true", "2.1, 0.02, true", "2.1, 0.3, false"})
    void aSmallInitialCloudIsNamedOnANodeOrOffIt(double x, double radius, boolean unresolved) {
        Cases.Result result = solve(
                CHANNEL + "[time]\nend = 0.1\nstep = 0.1\n",
                "time.initial=exp(-((x - %s)^2 + (y - 1)^2) / %s^2)".formatted(x, radius));
        assertEquals(unresolved, result.warns("The initial value varies within a cell"));
        assertEquals(unresolved, Math.abs(result.summary().integral() / (Math.PI * radius * radius) - 1) > 0.01);
    }

    @Test
    void aSmallSourceIsFoundWhileItIsOn() {
        assertTrue(solve(
                        CHANNEL + "[time]\nend = 10\nstep = 1\n",
                        "equation.source=if(hypot(x - 2.01, y - 1.02) < 0.005 && t > 6 && t < 8, 1, 0)")
                .warns("at t = 6.5"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"exp(-((x - 3)^2 + (y - 1.5)^2) / 0.16) / (pi * 0.16)", "if(x > 3, 1 / 9, 0)", "x * y / 81"})
    void aResolvedSourceIsRightAndUnremarked(String source) {
        Cases.Result result = solve(CHANNEL, "equation.source=" + source);
        assertEquals(1, result.summary().balance().source(), 0.005);
        assertEquals(List.of(), besideBounds(result));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "diffusion | if(abs(x - 0.5) < 1e-3, 1e-3, 1)",
                "diffusion | if(abs(x + 0.2*y - 0.53) < 1e-5, 1e-5, 1)",
                "diffusion | if(abs(x - 0.53) < 0.015, 0.01, 1)",
                "diffusion | if(abs(y - 0.41) < 1e-4, 1e4, 1)",
                "diffusion | 1 + 0.5*sin(700*x)",
                "reaction | if(abs(x - 0.41) < 1e-4, 1e4, 0)",
                "capacity | if(abs(y - 0.41) < 1e-4, 1e4, 1)"
            })
    void aThinCoefficientIsNamed(String key, String value) {
        assertTrue(solve(SLAB, "equation." + key + "=" + value).warns("The " + key + " varies within a cell near"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"if(abs(x - 0.5) < 0.0625, 0.01, 1) | 0.074766", "6 * y * (1 - y) | 1", "exp(x) | 1.58198"})
    void aResolvedDiffusionIsRightAndUnremarked(String diffusion, double flux) {
        Cases.Result result = solve(SLAB, "equation.diffusion=" + diffusion);
        assertEquals(flux, result.flux("right"), 1e-3 * flux);
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @CsvSource({"5, none, true", "5, afc, true", "10, afc, true", "20, afc, true", "40, none, false", "80, afc, false"})
    void leveque(int rows, String limiter, boolean unresolved) {
        Cases.Result result = solve(PLATE, "mesh.cells=[40, " + rows + "]", "method.limiter=" + limiter);
        double exact = 1.5 * 2e-6 * Math.cbrt(1 / 18e-6) / 0.89298;
        assertEquals(
                unresolved,
                result.warns("flux through \"bottom\" is not reliable"),
                result.warnings().toString());
        assertTrue(unresolved || Math.abs(result.flux("bottom") / exact + 1) < 0.1, "flux " + result.flux("bottom"));
    }

    @Test
    void aReactionMakesALayerTooButTheFluxOfAnOutflowLayerIsRight() {
        assertTrue(solve(SLAB, "equation.reaction=1e4").warns("the layer that the reaction makes"));
        Cases.Result finer = solve(SLAB, "equation.reaction=1e4", "mesh.cells=[128, 2]");
        assertEquals(-100, finer.flux("left"), 5);
        assertEquals(List.of(), besideBounds(finer));
        Cases.Result outflow = solve(SLAB, "equation.velocity=[1e4, 0]");
        assertEquals(1e4, outflow.flux("right"), 1);
        assertEquals(List.of(), outflow.warnings());
    }

    @Test
    void diffusionAlongCirclesLeaksUnlessTheElementsAreQuadratic() {
        Cases.Result quadratic = solve(RINGS, "method.element=p2");
        assertFalse(quadratic.warns("too anisotropic"));
        for (String limiter : List.of("none", "afc")) {
            Cases.Result linear = solve(RINGS, "method.limiter=" + limiter);
            assertTrue(linear.summary().max() < 0.9 * quadratic.summary().max());
            assertTrue(linear.warns("too anisotropic"), linear.warnings().toString());
        }
    }

    @Test
    void anisotropyThatFollowsTheMeshIsNoFault() {
        assertEquals(
                List.of(), besideBounds(solve(RINGS, "equation.diffusion=[[1, 0], [0, 1e-3]]", "mesh.shape=quad")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "double-glazing",
                "eriksson-johnson",
                "hemker",
                "measured-flow",
                "reaction-layer",
                "reactive-bed",
                "rotating",
                "skew-advection",
                "smith-hutton",
                "two-layers"
            })
    void noExampleIsCalledUnresolved(String name) {
        assertEquals(
                List.of(),
                Cases.solve(Cases.EXAMPLES.resolve(name + ".toml"), "method.limiter=afc", "output.formats=[]")
                        .warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "value | left | 300 + 50 * patch(y)",
                "value | bottom | patch(x)",
                "inflow | left | patch(y)",
                "flux | bottom | patch(x)"
            })
    void boundaryDataAreNamedUntilTheMeshSeesThem(String key, String group, String datum) {
        String text = CHANNEL + "[[boundary]]\non = '" + group + "'\n";
        String patch = "boundary[2]." + key + "=" + datum.replaceAll("patch\\((.)\\)", "(abs($1 - 1.125) < 0.06)");
        Cases.Result result = solve(text, patch);
        double[] place = numbers(result, key + " on \"" + group + "\" varies within an edge near \\(#, #\\)");
        assertEquals(1.125, place[0] + place[1], 1e-9);
        assertFalse(solve(text, patch.replace("1.125) < 0.06", "1.5) < 1.25")).warns("within an edge"));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.5", "0.25, 0.5"})
    void aPatchChosenByATestIsRightOrNamed(double half, double seen) {
        Cases.Result result =
                solve(CHANNEL + "[[boundary]]\non = 'top'\nflux = 1\nwhere = 'abs(x - 2) < " + half + "'");
        assertEquals(-seen, result.flux("top"), 1e-12);
        assertEquals(2 * half != seen, result.warns("The test \"where\" on \"top\" varies within an edge"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"boundary.value | abs(y - 1.1) < 0.01", "equation.source | hypot(x - 2.01, y - 1.02) < 0.005"})
    void aSmallFeatureIsFoundInAPulseShorterThanAStep(String key, String feature) {
        String text = CHANNEL + "[time]\nend = 4\nstep = 1\n";
        assertTrue(solve(text, key + "=if(t > 2.1 && t < 2.2 && " + feature + ", 1, 0)")
                .warns("at t = 2.15"));
        assertEquals(List.of(), besideBounds(solve(text, key + "=if(t > 2.1 && t < 2.11, exp(-(y - 1)^2), 0)")));
    }

    @Test
    void aThinBarrierInATensorThatTurnsIsNamed() {
        String text = "[parameters]\nd = '0.999 / 1.09 * (abs(x + 0.3*y - 0.63) < 1e-3)'\n" + SLAB;
        String tensor = "equation.diffusion=[['1 - d', '-0.3*d'], ['-0.3*d', '1 - 0.09*d']]";
        assertTrue(solve(text, tensor).warns("The diffusion varies within a cell near"));
        assertEquals(List.of(), besideBounds(solve(text, tensor, "parameters.d=0.8*x*y")));
    }

    /** The flux into a uniform flow along a wall of length L is {@code 2 sqrt(mu a L / pi)}. */
    @Test
    void aStrongTransferThatBeginsAtAFixedValueIsNotReliable() {
        Cases.Result result =
                solve(CHANNEL + "[[boundary]]\non = 'bottom'\ntransfer = 10\nambient = 1\n", "equation.diffusion=6e-3");
        assertTrue(-result.flux("bottom") > 2 * 2 * Math.sqrt(6e-3 * 6 / Math.PI));
        assertTrue(result.warns("flux through \"bottom\" is not reliable"));
    }
}
