package dev.signalbox.mobile.sme;

import dev.signalbox.clnp.Snpa;
import dev.signalbox.mobile.LeaveCause;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The addresses that join events have put within reach. Each is called, and called again, until its lifetime ends. */
final class Coverage {
    private final Attachment subnetwork;
    private final Scheduler scheduler;
    private final Map<Snpa, Timer> lifetimes = new ConcurrentHashMap<>();
    private final Map<Snpa, Timer> recalls = new HashMap<>();

    Coverage(Attachment subnetwork, Scheduler scheduler) {
        this.subnetwork = subnetwork;
        this.scheduler = scheduler;
    }

    int size() {
        return lifetimes.size();
    }

    boolean includes(Snpa dte) {
        return lifetimes.containsKey(dte);
    }

    /** Any thread may ask. */
    Duration lifetimeLeft(Snpa dte) {
        return lifetimes.getOrDefault(dte, Timer.STOPPED).remaining();
    }

    /** With no lifetime nothing is kept: the circuit lasts as long as it can, and is not called again. */
    void extend(Snpa dte, Duration lifetime) {
        forget(dte);
        if (!lifetime.isZero()) {
            lifetimes.put(dte, scheduler.schedule(lifetime, () -> {
                forget(dte);
                subnetwork.clear(dte, LeaveCause.LIFETIME);
            }));
        }
    }

    void callAgainLater(Snpa dte) {
        if (includes(dte) && !recalls.containsKey(dte)) {
            recalls.put(dte, scheduler.schedule(subnetwork.settings().timers().pollInterval(), () -> {
                recalls.remove(dte);
                subnetwork.call(dte);
            }));
        }
    }

    void forget(Snpa dte) {
        Objects.requireNonNullElse(lifetimes.remove(dte), Timer.STOPPED).cancel();
        Objects.requireNonNullElse(recalls.remove(dte), Timer.STOPPED).cancel();
    }

    void forgetAll() {
        lifetimes.keySet().forEach(this::forget);
    }
}
