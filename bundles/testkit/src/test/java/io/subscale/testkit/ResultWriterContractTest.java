package io.subscale.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.subscale.api.result.ResultWriter;
import io.subscale.api.result.Solution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

final class ResultWriterContractTest extends Faults<ResultWriter> {
    private interface Writer extends ResultWriter, Named {}

    @Override
    PluginContract<ResultWriter> contract(ResultWriter plugin) {
        return new ResultWriterContract() {
            @Override
            protected ResultWriter plugin() {
                return plugin;
            }
        };
    }

    @Override
    List<ResultWriter> sound() {
        return List.of(text(solution -> Arrays.toString(solution.values())));
    }

    @Override
    List<Fault<ResultWriter>> faults() {
        AtomicInteger calls = new AtomicInteger();
        String files = "writesFilesIntoItsDestination";
        String unusual = "copesWithUnusualSolutions";
        Writer silent = (solution, destination) -> {};
        Writer straying = (solution, destination) -> destination.write("../u.txt", stream -> stream.write(1));
        Writer wrapping = (solution, destination) -> {
            try {
                destination.write("u.txt", stream -> stream.write(1));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        };
        return List.of(
                fault(files, "Destination.write", silent),
                fault(files, "within the output folder", straying),
                fault(files, "Flush", text(solution -> "")),
                fault("writesTheValuesOfTheSolution", "same files", text(solution -> Arrays.toString(solution.x()))),
                fault(
                        unusual,
                        "NaN for a constant",
                        text(solution ->
                                "u " + solution.values()[3] / solution.summary().max())),
                fault(
                        unusual,
                        "quadratic",
                        text(solution -> "x " + solution.mesh().x(solution.nodeCount() - 1))),
                fault("letsAFailureToWriteBeKnown", "disk was full", wrapping),
                fault(
                        "writesAlikeInEveryLocale",
                        "Locale.ROOT",
                        text(solution -> String.format("%f", solution.at(1, 1)))),
                fault("isRepeatableOnManyThreads", "no state", text(solution -> "run " + calls.incrementAndGet())));
    }

    private static Writer text(Function<Solution, String> content) {
        return (solution, destination) -> destination.write(
                "solution.txt", stream -> stream.write(content.apply(solution).getBytes(UTF_8)));
    }
}
