package io.subscale.solver.multifrontal;

import io.subscale.library.parallel.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Shares a tree among threads: first whole subtrees, then the fronts above them by height. The arithmetic of a front
 * never depends on its task, so results do not depend on the number of threads.
 */
final class Schedule {
    private static final int TASKS_PER_THREAD = 6;

    /** Less work than this many unknowns is not worth a thread. */
    private static final int LEAST_SUBTREE = 8192;

    /** Keeps the factors of a task well within one array. */
    private static final int LARGEST_SUBTREE = 1 << 19;

    /** Fronts for one thread to take in turn: a subtree with children before parents, or a single front. */
    static final class Task {
        final int index;
        final Front[] fronts;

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

    /** Runs every task after those below it. */
    void upward(Consumer<Task> work) {
        stages.forEach(stage -> run(stage, work));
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

    /** Makes the tasks of a subtree and returns the stage of its top. */
    private int plan(Front front) {
        List<Front> fronts = new ArrayList<>();
        int stage = 0;
        if (forks(front) && front.left != null && front.right != null) {
            stage = 1 + Math.max(plan(front.left), plan(front.right));
            add(front, fronts);
        } else {
            addSubtree(front, fronts);
        }
        if (stage == stages.size()) {
            stages.add(new ArrayList<>());
        }
        Task task = new Task(tasks.size(), fronts);
        tasks.add(task);
        insertLargestFirst(task, stages.get(stage));
        return stage;
    }

    private static void insertLargestFirst(Task task, List<Task> stage) {
        int place = stage.size();
        while (place > 0 && stage.get(place - 1).top().unknowns() < task.top().unknowns()) {
            place--;
        }
        stage.add(place, task);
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
