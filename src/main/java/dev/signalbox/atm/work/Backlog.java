package dev.signalbox.atm.work;

import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Work done in order, a slice at a time, so that input and keepalives are served in between. */
public final class Backlog {
    private static final int SLICE = 256;

    private final Scheduler scheduler;
    /** Each call of a job does one step, and says whether there may be another. */
    private final Deque<BooleanSupplier> jobs = new ArrayDeque<>();

    private Timer next = Timer.STOPPED;

    public Backlog(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public void add(Runnable work) {
        addJob(() -> {
            work.run();
            return false;
        });
    }

    public <T> void addEach(Iterator<T> items, Consumer<? super T> work) {
        addJob(() -> {
            if (!items.hasNext()) {
                return false;
            }
            work.accept(items.next());
            return true;
        });
    }

    /** Does a slice at once, so that a small change is whole before its command returns. */
    public void runSlice() {
        try {
            for (int step = 0; step < SLICE && !jobs.isEmpty(); step++) {
                BooleanSupplier job = jobs.removeFirst();
                if (job.getAsBoolean()) {
                    jobs.addFirst(job);
                }
            }
        } finally {
            wake();
        }
    }

    private void addJob(BooleanSupplier job) {
        jobs.addLast(job);
        wake();
    }

    private void wake() {
        if (!jobs.isEmpty() && !next.isRunning()) {
            next = scheduler.schedule(Duration.ZERO, this::runSlice);
        }
    }
}
