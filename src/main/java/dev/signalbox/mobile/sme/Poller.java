package dev.signalbox.mobile.sme;

import dev.signalbox.clnp.Snpa;
import dev.signalbox.mobile.Polling;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.List;

/** Calls the addresses on a subnetwork's poll list in turn, while there are too few circuits (route initiation 2.3.3.3). */
final class Poller {
    private final Attachment subnetwork;
    private final Scheduler scheduler;
    private Timer next = Timer.STOPPED;
    private int position;

    Poller(Attachment subnetwork, Scheduler scheduler) {
        this.subnetwork = subnetwork;
        this.scheduler = scheduler;
    }

    void start() {
        stop();
        if (!subnetwork.settings().polling().addresses().isEmpty()) {
            next = scheduler.schedule(Duration.ZERO, this::poll);
        }
    }

    void stop() {
        next.cancel();
    }

    private void poll() {
        Polling polling = subnetwork.settings().polling();
        next = scheduler.schedule(subnetwork.settings().timers().pollInterval(), this::poll);
        if (subnetwork.linkCount() >= polling.enough()) {
            return;
        }
        List<Snpa> addresses = polling.addresses();
        for (int tried = 0; tried < addresses.size(); tried++) {
            Snpa dte = addresses.get(position % addresses.size());
            position = (position + 1) % addresses.size();
            if (!subnetwork.hasCircuit(dte)) {
                subnetwork.call(dte);
                return;
            }
        }
    }
}
