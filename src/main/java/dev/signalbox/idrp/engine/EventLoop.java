package dev.signalbox.idrp.engine;

import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Holds events back until the command, BISPDU or timer that caused them is done, so that a listener may call back. */
final class EventLoop implements Scheduler {
    private final Scheduler scheduler;
    private final Consumer<IdrpEvent> listener;
    private final Deque<IdrpEvent> events = new ArrayDeque<>(2);
    private boolean running;

    EventLoop(Scheduler scheduler, Consumer<IdrpEvent> listener) {
        this.scheduler = scheduler;
        this.listener = listener;
    }

    void run(Runnable work) {
        if (running) {
            work.run();
            return;
        }
        running = true;
        try {
            work.run();
            while (!events.isEmpty()) {
                listener.accept(events.remove());
            }
        } finally {
            running = false;
        }
    }

    void report(IdrpEvent event) {
        events.add(event);
    }

    @Override
    public long nanos() {
        return scheduler.nanos();
    }

    @Override
    public Timer schedule(Duration delay, Runnable expiry) {
        return scheduler.schedule(delay, () -> run(expiry));
    }
}
