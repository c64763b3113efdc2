package io.subscale.api.mesh;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The numbered and perhaps named groups of one dimension, while a mesh is built. */
final class Labels {
    private final SortedMap<Integer, IntList> members = new TreeMap<>();
    private final Map<Integer, String> names = new HashMap<>();

    IntList members(int id) {
        return members.computeIfAbsent(id, absent -> new IntList());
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
