package io.subscale.api.mesh;

import java.util.Arrays;

/** A growing array of ints. */
final class IntList {
    private int[] items = new int[8];
    private int size;

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    int[] sortedDistinct() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        int count = 0;
        for (int item : sorted) {
            if (count == 0 || sorted[count - 1] != item) {
                sorted[count++] = item;
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
