package io.subscale.api.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The numbered and perhaps named groups of one dimension, while a mesh is built. */
final class Labels {
    private final SortedMap<Integer, IntList> members = new TreeMap<>();
    private final Map<Integer, String> names = new HashMap<>();

    /** Files list the members of a group together, so most calls ask for the same one again. */
    private @Nullable IntList latest;

    private int latestId;

    IntList members(int id) {
        if (latest == null || id != latestId) {
            latest = members.computeIfAbsent(id, absent -> new IntList());
            latestId = id;
        }
        return latest;
    }

    SortedMap<Integer, IntList> all() {
        return members;
    }

    void name(int id, String name) {
        members.putIfAbsent(id, new IntList());
        names.put(id, name);
    }

    String name(int id) {
        return names.getOrDefault(id, "");
    }
}
