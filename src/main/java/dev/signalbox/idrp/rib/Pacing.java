package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.TimerReading;
import dev.signalbox.idrp.connection.Deadline;
import dev.signalbox.idrp.settings.Timers;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** The two advertisement intervals for one neighbour (7.17.3). Neither ever holds back bad news. */
final class Pacing {
    private static final double JITTER = 0.25;
    private static final long JITTER_STEP_MILLIS = 100;
    private static final int MOST_REMEMBERED = 16_384;

    private final LocRib locRib;
    private final Consumer<RouteKey> release;
    private final SplittableRandom random;
    private final Map<RouteKey, Timer> waiting = new HashMap<>();
    private final Set<RouteKey> waitingToOriginate = new LinkedHashSet<>();
    private final Deadline advertisement;
    private final Deadline origination;
    /** Our own routes up to this serial are no longer news. */
    private long originatedUpTo;

    Pacing(LocRib locRib, Nsap neighbor, Consumer<RouteKey> release) {
        this.locRib = locRib;
        this.release = release;
        random = new SplittableRandom(Objects.hash(locRib.domain.settings().net(), neighbor));
        advertisement = new Deadline(locRib.scheduler, () -> {});
        origination = new Deadline(locRib.scheduler, this::originationIntervalEnded);
        originatedUpTo = locRib.nextSerial();
    }

    TimerReading advertisementTimer() {
        return advertisement.read();
    }

    TimerReading originationTimer() {
        return origination.read();
    }

    /** Whether a route to this BIS's own systems may go now. If not, its key is released when it may. */
    boolean mayOriginate(RouteKey key, Route route) {
        Duration interval = timers().minRdOrigination();
        if (route.serial <= originatedUpTo || interval.isZero()) {
            return true;
        }
        if (origination.isRunning()) {
            waitingToOriginate.add(key);
            return false;
        }
        originatedUpTo = locRib.nextSerial();
        origination.start(jittered(interval));
        return true;
    }

    /** Notes that a route learnt from another domain goes out, and gives the instant its destination may speak again. */
    long advertised() {
        Duration interval = jittered(timers().minRouteAdvertisement());
        if (!interval.isZero()) {
            advertisement.start(interval);
        }
        return locRib.scheduler.nanos() + interval.toNanos();
    }

    /** Whether that instant is still to come. If so, the key is released then. */
    boolean waitUntil(long instant, RouteKey key) {
        long delay = instant - locRib.scheduler.nanos();
        if (delay > 0 && !isWaiting(key)) {
            waiting.put(key, locRib.scheduler.schedule(Duration.ofNanos(delay), () -> {
                waiting.remove(key);
                release.accept(key);
            }));
        }
        return delay > 0;
    }

    /** A destination that comes straight back after its withdrawal is flapping, and sits out the rest of its interval. */
    void withdrawn(RouteKey key, long quietUntil) {
        if (waiting.size() < MOST_REMEMBERED) {
            waitUntil(quietUntil, key);
        }
    }

    boolean isWaiting(RouteKey key) {
        return waiting.containsKey(key);
    }

    /** The destination has no route to originate any more. */
    void forget(RouteKey key) {
        waitingToOriginate.remove(key);
    }

    /** Lets a shortened origination interval take effect now. */
    void settingsChanged() {
        TimerReading timer = origination.read();
        if (timer.running() && timer.remaining().compareTo(timers().minRdOrigination()) > 0) {
            origination.start(timers().minRdOrigination());
        }
    }

    void close() {
        waiting.values().forEach(Timer::cancel);
        advertisement.stop();
        origination.stop();
    }

    private void originationIntervalEnded() {
        waitingToOriginate.forEach(release);
        waitingToOriginate.clear();
    }

    private Duration jittered(Duration interval) {
        double steps = (double) interval.toMillis() * (1 - JITTER * random.nextDouble()) / JITTER_STEP_MILLIS;
        return Duration.ofMillis(Math.min(interval.toMillis(), (long) Math.ceil(steps) * JITTER_STEP_MILLIS));
    }

    private Timers timers() {
        return locRib.domain.settings().timers();
    }
}
