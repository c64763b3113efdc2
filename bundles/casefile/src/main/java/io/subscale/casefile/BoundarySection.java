package io.subscale.casefile;

import io.subscale.api.problem.Boundary;
import io.subscale.api.problem.Condition;
import io.subscale.api.problem.Field;
import io.subscale.casefile.data.Support;
import java.util.ArrayList;
import java.util.List;

/** Reads the tables {@code [[boundary]]}. */
final class BoundarySection {
    private static final String ONE_CONDITION = "Give one of value, flux, transfer (with ambient) and inflow";

    private final Parameters parameters;
    private final Coefficients coefficients;

    BoundarySection(Parameters parameters, Coefficients coefficients) {
        this.parameters = parameters;
        this.coefficients = coefficients;
    }

    List<Boundary> read(Setting root) {
        List<Boundary> boundaries = new ArrayList<>();
        for (Setting entry : root.has("boundary") ? root.get("boundary").oneOrMore() : List.<Setting>of()) {
            List<String> groups = entry.has("where") && !entry.has("on")
                    ? List.of("all")
                    : groups(entry.require("on", "Say where it holds: on = \"all\", or groups by name or number."));
            Field where = entry.has("where") ? parameters.steadyField(entry.get("where")) : Field.of(1);
            boundaries.add(new Boundary(groups, where, condition(entry, Support.edges(groups, where))));
        }
        return boundaries;
    }

    private static List<String> groups(Setting on) {
        List<String> groups = new ArrayList<>();
        for (Setting group : on.oneOrMore()) {
            if (!(group.content() instanceof String || group.content() instanceof Long)) {
                throw group.mustBe("the name or the number of a group", "List the groups with: subscale mesh FILE.");
            }
            groups.add(group.content().toString());
        }
        if (groups.isEmpty()) {
            throw on.fault("the list of groups is empty", "Name a group, or remove this entry.");
        }
        return groups;
    }

    private Condition condition(Setting entry, Support support) {
        String kind = kind(entry);
        Field given = coefficients.scalar(entry.get(kind), support, kind.equals("transfer"));
        return switch (kind) {
            case "value" -> new Condition.Value(given);
            case "flux" -> new Condition.Flux(given);
            case "inflow" -> new Condition.Inflow(given);
            default -> {
                Setting ambient = entry.require("ambient", "With transfer, give the value outside: ambient = 0.");
                yield new Condition.Transfer(given, coefficients.scalar(ambient, support, false));
            }
        };
    }

    private static String kind(Setting entry) {
        List<String> kinds = new ArrayList<>(entry.names());
        kinds.retainAll(Keys.CONDITIONS);
        if (kinds.size() > 1) {
            throw entry.get(kinds.get(1))
                    .fault(
                            kinds.get(1) + " conflicts with " + kinds.get(0) + " in the same entry",
                            ONE_CONDITION + "; start another entry with [[boundary]].");
        }
        if (entry.has("ambient") && !entry.has("transfer")) {
            throw entry.get("ambient").fault("ambient is given without transfer", ONE_CONDITION + ".");
        }
        if (kinds.isEmpty()) {
            throw entry.fault("the entry has no condition", ONE_CONDITION + "; flux = 0 is a free boundary.");
        }
        return kinds.get(0);
    }
}
