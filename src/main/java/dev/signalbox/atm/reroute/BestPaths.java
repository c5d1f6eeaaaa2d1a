package dev.signalbox.atm.reroute;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.fabric.RouteChoice;
import dev.signalbox.atm.link.Traffic;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.route.Path;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.work.Backlog;
import dev.signalbox.time.Timer;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Returns calls to their best path. Nothing announces that a distant link is back, so at each interval one scout tries
 * the way for each group of like calls, and the rest follow only if it gets there.
 */
public final class BestPaths {
    private final Fabric fabric;
    private final Backlog sweeps;
    private final Set<Group> scouted = new HashSet<>();
    private final Set<Group> proven = new HashSet<>();
    private volatile Duration interval = Duration.ZERO;
    private Timer next = Timer.STOPPED;
    private boolean sweepQueued;

    private record Group(List<String> from, List<String> to, Traffic traffic) {}

    public BestPaths(Fabric fabric) {
        this.fabric = fabric;
        sweeps = new Backlog(fabric.scheduler());
    }

    public Duration interval() {
        return interval;
    }

    /** Zero turns it off. */
    public void setInterval(Duration changed) {
        if (!changed.equals(interval)) {
            interval = changed;
            checkNow();
        }
    }

    public void checkNow() {
        next.cancel();
        if (!interval.isZero()) {
            scouted.clear();
            proven.clear();
            sweep();
            next = fabric.scheduler().schedule(interval, this::checkNow);
        }
    }

    /** At most one sweep waits behind the one that is running. */
    private void sweep() {
        if (!sweepQueued) {
            sweepQueued = true;
            sweeps.add(() -> {
                sweepQueued = false;
                sweeps.addEach(fabric.calls().channels().all(), row -> consider(row.getValue()));
                sweeps.addEach(fabric.calls().paths().all(), row -> consider(row.getValue()));
            });
        }
    }

    private void consider(CallStatus row) {
        if (!(row instanceof EdgeCall call) || interval.isZero() || !call.isSource() || !call.canSoftReroute()) {
            return;
        }
        Connection current = call.incumbent();
        if (current == null || call.state() != ReroutingState.REROUTING_IDLE) {
            return;
        }
        Terms terms = call.terms();
        Path best =
                new RouteChoice(fabric, terms.remoteNode(), true).next(terms.traffic(), Delays.slackIn(terms.setup()));
        if (best == null || best.cost() >= current.path().cost()) {
            return;
        }
        var group = new Group(current.path().links(), best.links(), terms.traffic());
        if (proven.contains(group) || scouted.add(group)) {
            call.softReroute(new Trigger(List.of(), true, () -> {
                if (proven.add(group)) {
                    sweep();
                }
            }));
        }
    }
}
