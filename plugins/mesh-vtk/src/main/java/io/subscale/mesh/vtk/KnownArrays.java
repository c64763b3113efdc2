package io.subscale.mesh.vtk;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The arrays of a series' mesh, known again by how they are stored. Every file repeats them, and decoding them would be most of
 * the work of reading it. Any number of threads may use it; no one may change the arrays.
 */
final class KnownArrays {
    /** For a file that is read once. */
    static final KnownArrays NONE = new KnownArrays(Map.of(), false);

    private final Map<String, Object> arrays;
    private final boolean learns;

    private KnownArrays(Map<String, Object> arrays, boolean learns) {
        this.arrays = arrays;
        this.learns = learns;
    }

    /** One that keeps what is decoded. */
    static KnownArrays learning() {
        return new KnownArrays(new ConcurrentHashMap<>(), true);
    }

    /** One that knows what this has kept, and keeps no more. */
    KnownArrays settled() {
        return new KnownArrays(Map.copyOf(arrays), false);
    }

    /** {@code storage} gives a text that is equal only for arrays that decode alike. */
    <A> A find(Class<A> type, Supplier<String> storage, Supplier<A> decoding) {
        if (!learns && arrays.isEmpty()) {
            return decoding.get();
        }
        String key = type.getName() + storage.get();
        Object known = arrays.get(key);
        if (known != null) {
            return type.cast(known);
        }
        A decoded = decoding.get();
        if (learns) {
            arrays.put(key, decoded);
        }
        return decoded;
    }
}
