package io.subscale.library.scan;

import io.subscale.api.InputException;
import java.util.Arrays;

/** Leads from the ids that a file gives its nodes or cells to their positions. Consecutive ids take no memory. */
public final class IdMap {
    private final String kind;
    private long first;
    private int size;

    /** How many ids at the start count up from the first. */
    private int consecutive;

    /** The ids after those. */
    private long[] others = new long[0];

    /** An open-addressing table of 1 + an index into {@link #others}, filled at the first look-up. */
    private int[] slots = new int[0];

    private int indexed;

    /** A map of the ids of {@code "node"}s or {@code "element"}s. */
    public IdMap(String kind) {
        this.kind = kind;
    }

    public int size() {
        return size;
    }

    /** Gives the next position to an id. */
    public void add(long id) {
        if (size == 0) {
            first = id;
        }
        if (size == consecutive && id == first + size) {
            consecutive++;
        } else {
            int at = size - consecutive;
            if (at == others.length) {
                others = Arrays.copyOf(others, at + at / 2 + 16);
            }
            others[at] = id;
        }
        size++;
    }

    /** The position of an id, or -1. Refuses the file if two ids are the same. */
    public int find(long id) {
        if (indexed < size - consecutive) {
            index();
        }
        if (isConsecutive(id)) {
            return (int) (id - first);
        }
        int entry = indexed == 0 ? 0 : slots[slot(id)];
        return entry == 0 ? -1 : consecutive + entry - 1;
    }

    /** The position of an id that the cursor has just read. */
    public int require(long id, Cursor cursor) {
        int position = find(id);
        if (position < 0) {
            throw cursor.fault(kind + " " + id + " is used but the file does not define it", Cursor.DAMAGED);
        }
        return position;
    }

    private boolean isConsecutive(long id) {
        return id - first >= 0 && id - first < consecutive;
    }

    private void index() {
        int count = size - consecutive;
        if (slots.length < 3L * count / 2 + 1) {
            slots = new int[2 * Integer.highestOneBit(count + count / 2 + 1)];
            indexed = 0;
        }
        for (; indexed < count; indexed++) {
            long id = others[indexed];
            int slot = slot(id);
            if (slots[slot] != 0 || isConsecutive(id)) {
                throw new InputException(
                        "", kind + " " + id + " is defined twice", "Give every " + kind + " its own number.");
            }
            slots[slot] = indexed + 1;
        }
    }

    /** The slot that holds an id, or the free one where it belongs. */
    private int slot(long id) {
        long mixed = id * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
        int slot = (int) (mixed >>> 33) & (slots.length - 1);
        while (slots[slot] != 0 && others[slots[slot] - 1] != id) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
