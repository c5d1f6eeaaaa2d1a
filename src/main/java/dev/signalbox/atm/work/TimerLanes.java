package dev.signalbox.atm.work;

import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * Timers by the hundred thousand. Those of one length fall due in the order they were set, so each length is a list
 * behind one real timer: starting and stopping take constant time, and a mass expiry comes a slice at a time.
 */
public final class TimerLanes implements Scheduler {
    private static final int SLICE = 256;

    private final Scheduler scheduler;
    private final Map<Duration, Lane> lanes = new HashMap<>();

    public TimerLanes(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    @Override
    public long nanos() {
        return scheduler.nanos();
    }

    @Override
    public Timer schedule(Duration delay, Runnable expiry) {
        return delay.isZero()
                ? scheduler.schedule(delay, expiry)
                : lanes.computeIfAbsent(delay, Lane::new).add(expiry);
    }

    private final class Lane {
        private final Duration length;
        /** The list is a ring through this entry, which never expires. */
        private final Entry anchor = new Entry(this, 0, () -> {});

        private Timer alarm = Timer.STOPPED;
        private boolean expiring;

        Lane(Duration length) {
            this.length = length;
        }

        Entry add(Runnable expiry) {
            var entry = new Entry(this, nanos() + length.toNanos(), expiry);
            entry.insertBefore(anchor);
            update();
            return entry;
        }

        /** The alarm may ring early, for an entry that has since been stopped. It is then simply set again. */
        void update() {
            if (expiring) {
                return;
            }
            if (isEmpty()) {
                alarm.cancel();
                lanes.remove(length);
            } else if (!alarm.isRunning()) {
                alarm = scheduler.schedule(anchor.next.remaining(), this::expire);
            }
        }

        private boolean isEmpty() {
            return anchor.next.equals(anchor);
        }

        private void expire() {
            expiring = true;
            try {
                long now = nanos();
                for (int i = 0; i < SLICE && !isEmpty() && anchor.next.due <= now; i++) {
                    Entry entry = anchor.next;
                    entry.cancel();
                    entry.expiry.run();
                }
            } finally {
                expiring = false;
                update();
            }
        }
    }

    private final class Entry implements Timer {
        private final Lane lane;
        private final long due;
        private final Runnable expiry;
        private Entry previous = this;
        private Entry next = this;
        private volatile boolean running;

        Entry(Lane lane, long due, Runnable expiry) {
            this.lane = lane;
            this.due = due;
            this.expiry = expiry;
        }

        void insertBefore(Entry later) {
            previous = later.previous;
            next = later;
            previous.next = this;
            later.previous = this;
            running = true;
        }

        @Override
        public void cancel() {
            if (running) {
                running = false;
                previous.next = next;
                next.previous = previous;
                previous = this;
                next = this;
                lane.update();
            }
        }

        @Override
        public boolean isRunning() {
            return running;
        }

        @Override
        public Duration remaining() {
            return Duration.ofNanos(running ? Math.max(0, due - nanos()) : 0);
        }
    }
}
