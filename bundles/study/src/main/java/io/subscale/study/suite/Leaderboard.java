package io.subscale.study.suite;

import io.subscale.study.Contender;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * The results of the suite.
 *
 * @param rows the number of cells across the shorter side of each domain
 */
public record Leaderboard(List<Contender> contenders, List<Trial> trials, int rows) {
    /** What the columns mean. */
    public static final String LEGEND = "Errors are shares of the solution's range, in geometric mean; the overshoot is"
            + " an arithmetic mean. The baseline is the best of spectral, codina:diameter and generalized-1d with any"
            + " size, case by case. Gain is how many times lower the nodal L2 error is than the baseline's where there"
            + " are outflow layers. Worst is the greatest ratio to the baseline, and behind counts the ratios above"
            + " 1.25.";

    /** The cases that are ranked together. */
    public enum Group {
        ALL("All problems"),
        TUNING("Tuning problems"),
        HELD_OUT("Held-out problems");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Group of(Trial trial) {
            return trial.benchmark().isHeldOut() ? HELD_OUT : TUNING;
        }
    }

    /** The groups that have cases, but no two with the same ones. */
    public List<Group> groups() {
        List<Group> present = trials.stream().map(Group::of).distinct().toList();
        return present.size() == 1 ? present : List.of(Group.values());
    }

    public Leaderboard only(Group group) {
        return only(trial -> group == Group.ALL || group == Group.of(trial));
    }

    public Leaderboard only(Predicate<Trial> wanted) {
        return new Leaderboard(contenders, trials.stream().filter(wanted).toList(), rows);
    }

    /** Best first, by nodal L2 error. Those that failed come last, since they may have missed the hard cases. */
    public List<Standing> standings() {
        return contenders.stream()
                .map(contender -> Standing.of(contender, trials))
                .sorted(Comparator.comparingLong(Standing::failed).thenComparingDouble(Standing::nodalL2))
                .toList();
    }

    /** One for each contender that failed, with its first failure. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Contender contender : contenders) {
            List<Trial> failed =
                    only(trial -> trial.failures().containsKey(contender)).trials();
            if (!failed.isEmpty()) {
                Trial first = failed.get(0);
                warnings.add(contender.label() + " failed in " + failed.size() + " of " + trials.size()
                        + " cases, first in " + first.label() + ": "
                        + first.failures().get(contender));
            }
        }
        return warnings;
    }

    /** A row for each case and contender. No cell needs quotes. */
    public void writeCsv(OutputStream stream) throws IOException {
        StringBuilder text = new StringBuilder("problem,group,outflow_layers,mesh,peclet,reference,reference_error,"
                + "tau,size,status,nodal_l2,l2,overshoot,ratio\n");
        for (Trial trial : trials) {
            String common = String.join(
                    ",",
                    trial.benchmark().name(),
                    Group.of(trial).key(),
                    String.valueOf(trial.benchmark().hasOutflowLayers()),
                    trial.mesh().label(),
                    Suite.text(trial.peclet()),
                    trial.benchmark().source(trial.peclet()).label(),
                    String.valueOf(trial.uncertainty()));
            for (Contender contender : contenders) {
                Score score = trial.scores().get(contender);
                String figures = score == null
                        ? "failed,,,,"
                        : "ok," + score.nodalL2() + "," + score.l2() + "," + score.overshoot() + ","
                                + trial.ratio(score);
                text.append(String.join(",", common, contender.tau(), contender.sizeLabel(), figures))
                        .append('\n');
            }
        }
        stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
