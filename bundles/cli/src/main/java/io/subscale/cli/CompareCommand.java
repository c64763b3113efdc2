package io.subscale.cli;

import io.subscale.api.InputException;
import io.subscale.api.Progress;
import io.subscale.api.problem.Method;
import io.subscale.api.tau.Size;
import io.subscale.casefile.Case;
import io.subscale.cli.output.OutputFolder;
import io.subscale.cli.syntax.Arguments;
import io.subscale.cli.syntax.Flag;
import io.subscale.cli.syntax.Syntax;
import io.subscale.engine.plugin.Plugins;
import io.subscale.study.Comparison;
import io.subscale.study.Contender;
import io.subscale.study.Ranking;
import io.subscale.study.RankingPage;
import io.subscale.study.reference.Norm;
import io.subscale.study.reference.Reference;
import io.subscale.study.reference.Refinement;
import java.util.List;
import java.util.Optional;

/** Ranks tau providers on one case. */
final class CompareCommand implements Command {
    private static final Flag TAU = Flag.repeated(
            "--tau", "A,B,C:SIZE", "The providers, each with a size, \"all\" or its own (default: every one)");
    private static final Flag NORM = Flag.optional("--norm", "NORM", "Rank by nodal_l2 (the default), l2 or nodal_max");
    private static final Flag REFINE =
            Flag.optional("--refine", "N", "Compute the reference on the mesh refined N times (default: as needed)");

    @Override
    public Syntax syntax() {
        return new Syntax(
                "compare",
                "Rank the tau providers on a case by their errors",
                CaseArguments.OPERANDS,
                List.of(TAU, NORM, REFINE, CaseArguments.SET, CaseArguments.OUT),
                """
                The reference is the case's exact solution. If it has none, one that favours no provider is
                computed on a much finer mesh, with an estimate of its own error. The report is compare.html.
                Examples:
                  subscale compare examples/rotating.toml
                  subscale compare examples/rotating.toml --tau spectral,codina:area,generalized-1d:all
                """);
    }

    @Override
    public void run(Arguments arguments, Host host) {
        CaseArguments target = CaseArguments.of(arguments);
        Norm norm = Norm.named(arguments.value(NORM).orElse(Norm.NODAL_L2.key()), NORM.name());
        Optional<Integer> refinements = arguments.integer(REFINE, 1, Refinement.MOST);
        Progress progress = host.console().progress();
        Stopwatch stopwatch = new Stopwatch();
        try (Plugins plugins = host.plugins().take()) {
            Case input = target.read(plugins);
            List<Contender> contenders = contenders(arguments, input.problem().method(), plugins);
            stopwatch.lap("input");
            try (OutputFolder folder = OutputFolder.open(target.out())) {
                Comparison comparison = new Comparison(input.problem(), contenders, plugins, progress);
                stopwatch.lap("providers");
                Reference reference = refinements.map(comparison::reference).orElseGet(comparison::reference);
                Ranking ranking = comparison.rank(reference, norm);
                stopwatch.lap("reference");
                Compared outcome = new Compared(input, ranking, stopwatch, folder);
                progress.report("writing the report", 0);
                folder.write(
                        "compare.html",
                        RankingPage.of(ranking, input.title(), CaseArguments.listing(input), outcome.warnings())
                                ::writeTo);
                stopwatch.lap("report");
                host.console().show(outcome);
            } catch (InputException fault) {
                throw input.locate(fault);
            }
        }
    }

    /** A size in the case file belongs to that file's tau; one that is set on the command line is meant for all. */
    private static List<Contender> contenders(Arguments arguments, Method method, Plugins plugins) {
        boolean sizeIsSet = arguments.all(CaseArguments.SET).stream()
                .anyMatch(setting -> setting.matches("\\s*method\\.size\\s*=.*"));
        Optional<Size> common = sizeIsSet ? method.size() : Optional.empty();
        List<Contender> named = arguments.has(TAU)
                ? Contender.parse(String.join(",", arguments.all(TAU)), plugins, TAU.name())
                : Contender.all(plugins, method);
        return named.stream().map(contender -> contender.orSize(common)).toList();
    }
}
