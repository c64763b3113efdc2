package io.subscale.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.runtime.Command.Outcome;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example cases give the answers that are known for their problems. */
final class StandardProblemsIT {
    private static final String FINE = "mesh.cells=[400, 200]";

    private static Host host;

    @BeforeAll
    static void start() {
        host = Host.start(new Settings(List.of(), false, false, System.err::println));
    }

    @AfterAll
    static void stop() {
        host.close();
    }

    @Test
    void smithHuttonWithMuchDiffusionHasTheQuotedOutlet() {
        double[] quoted = {1.402, 1.146, 0.946, 0.775, 0.621, 0.480, 0.349, 0.227, 0.111};
        assertArrayEquals(quoted, probes(solve("smith-hutton", FINE, "parameters.mu=0.1")), 0.01);
    }

    /** FreeFEM (P2, Galerkin, on this grid) is more than 0.01 from the quoted 1.841 and 0.951; its values stand there. */
    @Test
    void smithHuttonWithLittleDiffusionHasTheQuotedOutletOrFreeFems() {
        double[] outlet = probes(solve("smith-hutton", FINE));
        assertArrayEquals(new double[] {2, 2, 1.985, 1.8266, 0.9669, 0.154, 0.001, 0, 0}, outlet, 0.01);
        assertArrayEquals(new double[] {2, 1.9998, 1.992, 1.8266, 0.9669, 0.1468, 0.0059, 0.0001, 0}, outlet, 0.002);
    }

    @Test
    void doubleGlazingIsAQuarterAtTheCentre() {
        assertEquals(0.25, probes(solve("double-glazing"))[0], 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-layers", "eriksson-johnson"})
    void theExactSolutionIsApproachedAtSecondOrder(String example) {
        double coarse = solve(example, "parameters.mu=0.2", "mesh.cells=40").number("\"l2\"");
        double fine = solve(example, "parameters.mu=0.2", "mesh.cells=80").number("\"l2\"");
        assertEquals(2, Math.log(coarse / fine) / Math.log(2), 0.1);
    }

    /** Had the bodies gone the other way, or stayed, the error would be that of their own norm, about 0.27, or more. */
    @Test
    void theBodiesFollowTheirExactSolution() {
        Outcome quarterTurn = solve("rotating-bodies", "mesh.cells=48", "time.end=pi/2", "time.step=pi/200");
        assertTrue(quarterTurn.number("\"l2\"") < 0.1, quarterTurn::out);
    }

    @Test
    void theSampledFlowCarriesThePlumeAsItsFormulaDoes() {
        double[] byFormula = probes(solve("measured-flow", "equation.velocity=[1, 0.6*cos(pi*x)]"));
        assertArrayEquals(byFormula, probes(solve("measured-flow")), 0.01 * byFormula[0]);
    }

    private static Outcome solve(String example, String... settings) {
        String file = Command.ROOT.resolve("examples/" + example + ".toml").toString();
        List<String> words = new ArrayList<>(List.of("solve", file, "--json", "--set", "output.formats=[]"));
        Arrays.stream(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = host.service(ToolProvider.class, "(name=subscale)")
                .run(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString()).succeeded();
    }

    private static double[] probes(Outcome outcome) {
        String list = outcome.out().replaceFirst("(?s).*?\"probes\"\\s*:\\s*\\[([^]]*)].*", "$1");
        return Arrays.stream(list.split(",")).mapToDouble(Double::parseDouble).toArray();
    }
}
