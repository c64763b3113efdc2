package io.subscale.cli;

import io.subscale.api.InputException;
import io.subscale.api.Progress;
import io.subscale.api.result.Solution;
import io.subscale.casefile.Case;
import io.subscale.cli.syntax.Arguments;
import io.subscale.cli.syntax.Syntax;
import io.subscale.engine.Simulator;
import io.subscale.engine.plugin.Plugins;
import java.util.List;

/** Solves a case and writes its results. */
final class SolveCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "solve",
                "Solve a case, write its results and print a summary",
                CaseArguments.OPERANDS,
                List.of(CaseArguments.SET, CaseArguments.OUT),
                """
                CASE is a TOML file. Examples:
                  subscale solve examples/rotating.toml
                  subscale solve examples/rotating.toml --set method.tau=codina --set 'mesh.cells=[200, 100]'
                """);
    }

    @Override
    public void run(Arguments arguments, Host host) {
        host.console().show(solve(CaseArguments.of(arguments), host));
    }

    /** One whole run on the plugins of this moment. What it returns holds none of them. */
    static Outcome solve(CaseArguments arguments, Host host) {
        Progress progress = host.console().progress();
        Stopwatch stopwatch = new Stopwatch();
        try (Plugins plugins = host.plugins().take()) {
            Case input = arguments.read(plugins);
            stopwatch.lap("input");
            try (ResultFiles files = new ResultFiles(input, plugins, arguments.out(), progress)) {
                Solution solution = new Simulator(plugins).solve(input.problem(), files);
                stopwatch.lap(solution.summary().seconds());
                files.finish(solution);
                stopwatch.lap("output");
                List<String> warnings = CaseArguments.warnings(input);
                warnings.addAll(solution.summary().warnings());
                return new Solved(input.title(), solution, stopwatch.seconds(), files.written(), warnings);
            } catch (InputException fault) {
                throw input.locate(fault);
            }
        }
    }
}
