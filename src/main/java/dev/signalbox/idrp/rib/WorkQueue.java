package dev.signalbox.idrp.rib;

import dev.signalbox.idrp.TimerReading;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs long jobs in turn and in slices, so that input and timers are served between them. */
final class WorkQueue {
    private static final int STEPS_A_TURN = 64;
    private static final int STEPS_A_SLICE = 512;
    private static final Duration OVERLOADED_AFTER = Duration.ofSeconds(1);
    private static final Duration MAX_CPU_OVERLOAD_PERIOD = Duration.ofHours(1);
    private static final long IDLE = Long.MIN_VALUE;

    @FunctionalInterface
    interface Job {
        /** Does a little, and says whether there may be more to do. */
        boolean step();

        static <T> Job forEach(Iterator<T> items, Consumer<T> action) {
            return () -> {
                if (items.hasNext()) {
                    action.accept(items.next());
                }
                return items.hasNext();
            };
        }

        /** Makes the next job only once this one is done. */
        default Job then(Supplier<Job> next) {
            Job first = this;
            return new Job() {
                private @Nullable Job second;

                @Override
                public boolean step() {
                    if (second != null) {
                        return second.step();
                    }
                    if (!first.step()) {
                        second = next.get();
                    }
                    return true;
                }
            };
        }
    }

    private final Scheduler scheduler;
    private final Deque<Job> jobs = new ArrayDeque<>(2);
    private Timer nextSlice = Timer.STOPPED;
    private volatile long busySince = IDLE;

    WorkQueue(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** A small job is done before this returns. */
    void begin(Job job) {
        if (takeTurn(job)) {
            add(job);
        }
    }

    void add(Job job) {
        jobs.add(job);
        if (busySince == IDLE) {
            busySince = scheduler.nanos();
            nextSlice = scheduler.schedule(Duration.ZERO, this::runSlice);
        }
    }

    void clear() {
        jobs.clear();
        nextSlice.cancel();
        busySince = IDLE;
    }

    TimerReading overload() {
        long since = busySince;
        Duration elapsed = since == IDLE ? Duration.ZERO : Duration.ofNanos(scheduler.nanos() - since);
        Duration overloaded = elapsed.minus(OVERLOADED_AFTER);
        Duration remaining = MAX_CPU_OVERLOAD_PERIOD.minus(overloaded);
        return overloaded.isNegative()
                ? TimerReading.STOPPED
                : new TimerReading(true, overloaded, remaining.isNegative() ? Duration.ZERO : remaining);
    }

    private void runSlice() {
        try {
            for (int steps = 0; steps < STEPS_A_SLICE && !jobs.isEmpty(); steps += STEPS_A_TURN) {
                Job job = jobs.remove();
                if (takeTurn(job)) {
                    jobs.add(job);
                }
            }
        } finally {
            if (jobs.isEmpty()) {
                busySince = IDLE;
            } else {
                nextSlice = scheduler.schedule(Duration.ZERO, this::runSlice);
            }
        }
    }

    private static boolean takeTurn(Job job) {
        for (int i = 0; i < STEPS_A_TURN; i++) {
            if (!job.step()) {
                return false;
            }
        }
        return true;
    }
}
