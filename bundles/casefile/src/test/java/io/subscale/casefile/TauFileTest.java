package io.subscale.casefile;

import static io.subscale.casefile.Workbench.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.subscale.api.problem.Method;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.TauProvider;
import io.subscale.engine.Simulator;
import io.subscale.tau.codina.Codina;
import io.subscale.tau.generalized.Generalized1d;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TauFileTest {
    private Workbench bench;

    @BeforeEach
    void open(@TempDir Path folder) {
        bench = new Workbench(folder);
    }

    /** Its diameter is 5, its area 6, its speed 10, and its Péclet number by the diameter 12.5. */
    private static MutableCell cell() {
        return new MutableCell()
                .setTriangle(0, 0, 4, 0, 0, 3)
                .setVelocity(6, 8)
                .setDiffusion(2)
                .setTimeStep(0.25);
    }

    private double value(String text, MutableCell cell) {
        TauProvider provider = TauFile.read(bench.write("mine.tau", text.replace("\\n", "\n")));
        return new Simulator(Workbench.plugins(provider))
                .tau(Method.defaults().withTau("mine"))
                .tau(cell);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h / (2*speed)                                 | 0.25
            size + diffusion + mu + area + corners        | 18
            Pe + peclet + reaction                        | 32
            dt + time_step                                | 0.5
            size = shortest-edge\\nh + h_diameter         | 8
            a = 2 *\\n  h  # twice\\nb = (a\\n+ 1)\\na*b  | 110
            tau = h\\n  # more\\n  + 1\\n                 | 6
            """)
    void namesAreTheCellsQuantities(String text, double expected) {
        assertEquals(expected, value(text, cell().setReaction(7)), 1e-14);
    }

    @Test
    void otherProvidersAnswerWithTheirOwnSizes() {
        double codina = new Codina().tau(cell().setSize(Size.DIAMETER));
        double oneDimensional = new Generalized1d().tau(cell().setSize(Size.STREAMLINE));
        assertEquals(codina + oneDimensional, value("codina + generalized_1d", cell()));
        assertEquals(oneDimensional, value("tau(\"generalized-1d\")", cell()));
        assertEquals(new Codina().tau(cell().setSize(Size.AREA)), value("tau('codina', 'area')", cell()));
        assertEquals(oneDimensional, value("size = streamline\nh/(2*speed) * (coth(Pe) - 1/Pe)", cell()), 1e-15);
    }

    @Test
    void aFormulaThatDividesByTheSpeedIsZeroAtRest() {
        assertEquals(0, value("h/(2*speed) * (coth(Pe) - 1/Pe)", cell().setVelocity(0, 0)));
    }

    @Test
    void theFileDescribesItself() {
        TauProvider plain = TauFile.read(bench.write("Half.tau", "# A comment\r\ncodina/2\r\n"));
        assertEquals("half", plain.name());
        assertEquals(Optional.empty(), plain.defaultSize());
        TauProvider full = TauFile.read(bench.write("b.tau", "description = \"No. #1\"\nsize = \"area\" # why\nh"));
        assertEquals("No. #1", full.description());
        assertEquals(Optional.of(Size.AREA), full.defaultSize());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `# only a comment`           | mine.tau & no formula
            `#\\nh / (2*sped)`           | mine.tau:2 & "sped" at column 8 & Did you mean "speed"
            tau("codena")                | mine.tau:1 & Did you mean "codina"
            2*generalized-1d             | write generalized_1d
            generalised_1d               | Did you mean "generalized_1d"
            tau(codina)                  | in quotes
            a = h +* 2\\na               | mine.tau:1 & column 8
            h\\ntau = h                  | mine.tau:2 & second formula
            size = diametre\\nh          | mine.tau:1 & "diameter"
            mine / 2                     | circle
            java.lang.Runtime()          | column 5
            """)
    void aFaultIsPlaced(String text, String parts) {
        assertRefused(parts, () -> value(text, cell()));
    }
}
