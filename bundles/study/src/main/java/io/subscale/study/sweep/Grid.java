package io.subscale.study.sweep;

import io.subscale.api.InputException;
import io.subscale.casefile.Case;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every combination of the values of some keys. Its points are numbered from 1, and the last key changes fastest. */
public final class Grid {
    private static final int MOST_POINTS = 1_000_000;

    private final Map<String, List<String>> axes = new LinkedHashMap<>();
    private final int size;

    /**
     * Reads entries of the form {@code KEY=V1,V2}. A comma within brackets or quotes belongs to its value.
     *
     * @param place where the entries come from, for messages
     */
    public Grid(List<String> entries, String place) {
        long points = 1;
        for (String entry : entries) {
            String[] parts = entry.split("=", 2);
            List<String> values = parts.length < 2 ? List.of() : Case.splitValues(parts[1]);
            if (parts[0].isBlank() || values.isEmpty() || values.stream().anyMatch(String::isBlank)) {
                throw new InputException(
                        place, "\"" + entry + "\" is not KEY=V1,V2,...", "Write it as in parameters.mu=1e-2,1e-3.");
            }
            if (axes.put(parts[0].strip(), values.stream().map(String::strip).toList()) != null) {
                throw new InputException(place, parts[0].strip() + " is varied twice", "List its values together.");
            }
            points *= values.size();
            if (points > MOST_POINTS) {
                throw new InputException(place, "there are over " + MOST_POINTS + " points", "Give fewer values.");
            }
        }
        size = (int) points;
    }

    public int size() {
        return size;
    }

    public List<String> keys() {
        return List.copyOf(axes.keySet());
    }

    /** The value of each key at a point, as it was written. */
    public List<String> values(int point) {
        List<String> values = new ArrayList<>();
        int stride = size;
        for (List<String> axis : axes.values()) {
            stride /= axis.size();
            values.add(axis.get((point - 1) / stride % axis.size()));
        }
        return values;
    }

    /** A point as {@code KEY=VALUE} settings. */
    public List<String> settings(int point) {
        List<String> values = values(point);
        List<String> settings = new ArrayList<>();
        for (String key : axes.keySet()) {
            settings.add(key + "=" + values.get(settings.size()));
        }
        return settings;
    }
}
