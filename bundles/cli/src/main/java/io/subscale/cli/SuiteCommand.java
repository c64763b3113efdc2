package io.subscale.cli;

import io.subscale.api.InputException;
import io.subscale.cli.output.OutputFolder;
import io.subscale.cli.syntax.Arguments;
import io.subscale.cli.syntax.Flag;
import io.subscale.cli.syntax.Syntax;
import io.subscale.engine.plugin.Plugins;
import io.subscale.study.Contender;
import io.subscale.study.suite.Benchmarks;
import io.subscale.study.suite.Leaderboard;
import io.subscale.study.suite.MeshKind;
import io.subscale.study.suite.Suite;
import io.subscale.study.suite.SuitePage;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Ranks tau providers on the standard problems. */
final class SuiteCommand implements Command {
    private static final Flag TAU = Flag.repeated(
            "--tau", "A,B,C:SIZE", "The providers, each with a size, \"all\" or its own (default: all with all)");
    private static final Flag PROBLEM = Flag.repeated("--problem", "A,B", "The problems (default: all)");
    private static final Flag MESH =
            Flag.repeated("--mesh", "A,B", "Of falling, rising, unstructured, quadrilateral, distorted (default: all)");
    private static final Flag PECLET =
            Flag.repeated("--peclet", "A,B", "Péclet numbers from 1 to 1e6 (default: 1,3,10,100,1e4,1e6)");
    private static final Flag CELLS = Flag.optional("--cells", "N", "Cells across a domain, 8 to 64 (default: 40)");
    private static final Flag OUT = Flag.optional("--out", "DIR", "Write the files here (default: out/suite)");

    @Override
    public Syntax syntax() {
        return new Syntax(
                "suite",
                "Rank the tau providers on the standard problems",
                List.of(),
                List.of(TAU, PROBLEM, MESH, PECLET, CELLS, OUT),
                """
                Every provider, dropped-in ones too, solves every problem on every mesh at every Péclet number
                that has a trustworthy reference. The files are suite.csv and suite.html.
                Examples:
                  subscale suite
                  subscale suite --problem two-layers,eriksson-johnson --mesh unstructured --peclet 10,1e6
                """);
    }

    @Override
    public void run(Arguments arguments, Host host) {
        Path out = arguments.value(OUT).map(Arguments::path).orElse(Path.of("out", "suite"));
        Stopwatch stopwatch = new Stopwatch();
        try (Plugins plugins = host.plugins().take()) {
            Suite suite = new Suite(plan(arguments, plugins), plugins);
            try (OutputFolder folder = OutputFolder.open(out)) {
                Leaderboard board = suite.run(host.console().progress());
                stopwatch.lap("providers");
                folder.write("suite.csv", board::writeCsv);
                folder.write("suite.html", SuitePage.of(board)::writeTo);
                stopwatch.lap("report");
                host.console().show(new Ranked(board, stopwatch, folder.files()));
            }
        }
    }

    private static Suite.Plan plan(Arguments arguments, Plugins plugins) {
        return new Suite.Plan(
                arguments.has(TAU)
                        ? Contender.parse(String.join(",", arguments.all(TAU)), plugins, TAU.name())
                        : Suite.everyone(plugins),
                chosen(arguments, PROBLEM, Benchmarks::named, Benchmarks.all()),
                chosen(arguments, MESH, MeshKind::labelled, List.of(MeshKind.values())),
                chosen(arguments, PECLET, SuiteCommand::peclet, Suite.PECLET_NUMBERS),
                arguments.integer(CELLS, 8, 64).orElse(Suite.ROWS));
    }

    private static <T> List<T> chosen(Arguments arguments, Flag flag, BiFunction<String, String, T> read, List<T> all) {
        if (!arguments.has(flag)) {
            return all;
        }
        return Stream.of(String.join(",", arguments.all(flag)).split(",", -1))
                .map(String::strip)
                .distinct()
                .map(word -> read.apply(word, flag.name()))
                .distinct()
                .toList();
    }

    private static double peclet(String word, String place) {
        double peclet;
        try {
            peclet = new BigDecimal(word).doubleValue();
        } catch (NumberFormatException malformed) {
            peclet = Double.NaN;
        }
        if (!(peclet >= 1 && peclet <= 1e6)) {
            throw new InputException(
                    place, "\"" + word + "\" is not a number from 1 to 1e6", "Give a list such as 1,100,1e6.");
        }
        return peclet;
    }
}
