package dev.signalbox.atm.work;

import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Holds a switch's own SETUPs to a window of unanswered ones. Queues downstream then stay short, so T303 does not fire
 * under a mass event, and what the first crankback teaches is used for the calls still waiting.
 */
public final class Pacer {
    public static final int WINDOW = 512;
    /** A window that is full and still for this long has met a silent node, and must not hold up other calls. */
    private static final Duration STALL = Duration.ofMillis(500);

    private final Scheduler scheduler;
    private final Map<Priority, Deque<Consumer<Slot>>> waiting = new EnumMap<>(Priority.class);
    private Timer next = Timer.STOPPED;
    private Timer stallWatch = Timer.STOPPED;
    private int queued;
    private int inFlight;
    private int generation;
    private boolean moved;

    /** Most urgent first. */
    public enum Priority {
        HARD_REROUTE,
        SOFT_REROUTE,
        NEW_CALL
    }

    /** A place in the window. */
    public final class Slot {
        private final int issuedIn = generation;
        private boolean held = true;

        /** To be called once the SETUP has its outcome, or if none is sent. Harmless if repeated. */
        public void free() {
            if (held && issuedIn == generation) {
                inFlight--;
                moved = true;
                wake();
            }
            held = false;
        }
    }

    public Pacer(Scheduler scheduler) {
        this.scheduler = scheduler;
        for (Priority priority : Priority.values()) {
            waiting.put(priority, new ArrayDeque<>());
        }
    }

    /** Runs {@code start} later, when there is room. */
    public void submit(Priority priority, Consumer<Slot> start) {
        Objects.requireNonNull(waiting.get(priority)).addLast(start);
        queued++;
        wake();
    }

    /** Whether a mass event is under way. */
    public boolean isCrowded() {
        return queued + inFlight > WINDOW / 8;
    }

    private void wake() {
        if (queued == 0) {
            stallWatch.cancel();
        } else if (inFlight < WINDOW && !next.isRunning()) {
            next = scheduler.schedule(Duration.ZERO, this::run);
        } else if (inFlight >= WINDOW && !stallWatch.isRunning()) {
            moved = false;
            stallWatch = scheduler.schedule(STALL, this::checkForStall);
        }
    }

    private void run() {
        int budget = WINDOW;
        try {
            for (Deque<Consumer<Slot>> queue : waiting.values()) {
                for (; budget > 0 && inFlight < WINDOW && !queue.isEmpty(); budget--) {
                    queued--;
                    inFlight++;
                    queue.removeFirst().accept(new Slot());
                }
            }
        } finally {
            wake();
        }
    }

    private void checkForStall() {
        if (!moved) {
            generation++;
            inFlight = 0;
        }
        wake();
    }
}
