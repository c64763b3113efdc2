package io.subscale.solver.multifrontal;

import io.subscale.library.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares a tree among threads, as whole subtrees and the single fronts above them. The arithmetic of a front
 * never depends on its task, so results do not depend on the number of threads.
 */
final class Schedule {
    private static final int TASKS_PER_THREAD = 6;

    /** Less work than this many unknowns is not worth a thread. */
    private static final int LEAST_SUBTREE = 16_384;

    /** Keeps the factors of a task well within one array. */
    private static final int LARGEST_SUBTREE = 1 << 19;

    /** Fronts for one thread to take in turn: a subtree with children before parents, or a single front. */
    static final class Task {
        final int index;
        final Front[] fronts;
        private @Nullable Task parent;

        private Task(int index, List<Front> fronts) {
            this.index = index;
            this.fronts = fronts.toArray(new Front[0]);
        }

        Front top() {
            return fronts[fronts.length - 1];
        }
    }

    private final Front root;
    private final int subtreeLimit;
    private final List<Task> tasks = new ArrayList<>();
    private final List<List<Task>> stages = new ArrayList<>();
    private int frontCount;

    Schedule(Front root) {
        this.root = root;
        this.subtreeLimit = subtreeLimit(root.unknowns());
        plan(root);
    }

    /** The most unknowns in a subtree that one thread takes whole. */
    static int subtreeLimit(int unknowns) {
        return Math.min(LARGEST_SUBTREE, Math.max(LEAST_SUBTREE, unknowns / (TASKS_PER_THREAD * Parallel.threads())));
    }

    Front root() {
        return root;
    }

    /** Every task after those below it. */
    List<Task> tasks() {
        return tasks;
    }

    int frontCount() {
        return frontCount;
    }

    /** Whether the subtrees of the children may be worked on at the same time. */
    boolean forks(Front front) {
        return front.unknowns() > subtreeLimit;
    }

    /**
     * Runs every task after those below it. Whoever finishes the second of two goes on with their parent, so few results wait
     * at any time.
     */
    void upward(Consumer<Task> work) {
        AtomicIntegerArray arrivals = new AtomicIntegerArray(tasks.size());
        run(stages.get(0), subtree -> {
            Task task = subtree;
            do {
                work.accept(task);
                task = task.parent;
            } while (task != null && arrivals.incrementAndGet(task.index) == 2);
        });
    }

    /** As {@link #upward(Consumer)}, lending each task some scratch memory that no other is using. */
    <W> void upward(Supplier<W> newWorkspace, BiConsumer<W, Task> work) {
        Queue<W> idle = new ConcurrentLinkedQueue<>();
        upward(task -> {
            W spare = idle.poll();
            W workspace = spare != null ? spare : newWorkspace.get();
            work.accept(workspace, task);
            idle.add(workspace);
        });
    }

    /** Runs every task after those above it. */
    void downward(Consumer<Task> work) {
        for (int stage = stages.size() - 1; stage >= 0; stage--) {
            run(stages.get(stage), work);
        }
    }

    private static void run(List<Task> stage, Consumer<Task> work) {
        Parallel.parts(stage.size(), index -> work.accept(stage.get(index)));
    }

    /** Makes the tasks of a subtree and returns the stage of its top, which is the last of them. */
    private int plan(Front front) {
        List<Front> fronts = new ArrayList<>();
        List<Task> children = new ArrayList<>();
        int stage = 0;
        if (forks(front) && front.left != null && front.right != null) {
            for (Front child : List.of(front.left, front.right)) {
                stage = Math.max(stage, 1 + plan(child));
                children.add(tasks.get(tasks.size() - 1));
            }
            add(front, fronts);
        } else {
            addSubtree(front, fronts);
        }
        if (stage == stages.size()) {
            stages.add(new ArrayList<>());
        }
        Task task = new Task(tasks.size(), fronts);
        children.forEach(child -> child.parent = task);
        tasks.add(task);
        stages.get(stage).add(task);
        return stage;
    }

    private void addSubtree(Front front, List<Front> fronts) {
        if (front.left != null && front.right != null) {
            addSubtree(front.left, fronts);
            addSubtree(front.right, fronts);
        }
        add(front, fronts);
    }

    private void add(Front front, List<Front> fronts) {
        front.index = frontCount++;
        fronts.add(front);
    }
}
