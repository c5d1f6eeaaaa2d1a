package dev.signalbox.atm;

import dev.signalbox.atm.call.CallControl;
import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.reroute.BestPaths;
import dev.signalbox.atm.reroute.Drains;
import dev.signalbox.atm.reroute.Edge;
import dev.signalbox.atm.settings.Filter;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.softpvc.SoftPvcs;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.ClearedCall;
import dev.signalbox.atm.status.InterfaceStatus;
import dev.signalbox.atm.status.SoftPvcRunStatus;
import dev.signalbox.atm.status.SoftPvcStatus;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.atm.work.TimerLanes;
import dev.signalbox.time.Scheduler;
import dev.signalbox.view.View;
import java.time.Duration;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * One switch's call control. Commands belong to the scheduler's thread; any thread may use the views and getters. A
 * command about an interface that does not exist does nothing.
 */
public final class AtmSwitch {
    private final Fabric fabric;
    private final Edge edge;
    private final CallControl callControl;
    private final SoftPvcs softPvcs;
    private final Drains drains;
    private final BestPaths bestPaths;
    private final Link.Host host;
    private final Consumer<AtmEvent> listener;

    /** Carries messages to peers, in order. It must not call back into the switch. */
    @FunctionalInterface
    public interface Output {
        void send(int ifIndex, byte[] message);
    }

    public AtmSwitch(
            SwitchSettings settings,
            Scheduler scheduler,
            RandomGenerator random,
            Output output,
            Consumer<AtmEvent> listener) {
        this.listener = listener;
        fabric = new Fabric(settings, new TimerLanes(scheduler), listener);
        edge = new Edge(fabric, random);
        callControl = new CallControl(edge);
        softPvcs = new SoftPvcs(fabric, callControl);
        drains = new Drains(fabric, listener);
        bestPaths = new BestPaths(fabric);
        host = new Link.Host(fabric.scheduler(), fabric.backlog(), output::send, callControl::offered);
        fabric.configure(settings, host);
    }

    /** Keeps the calls of every interface that is still the same one, and gives the ifIndexes of the others. */
    public Set<Integer> configure(SwitchSettings changed) {
        Set<Integer> retired = new TreeSet<>();
        Set<Integer> newPorts = new TreeSet<>();
        changed.ports().forEach(port -> newPorts.add(port.ifIndex()));
        settings().ports().forEach(port -> newPorts.remove(port.ifIndex()));
        for (Link link : fabric.configure(changed, host)) {
            retired.add(link.ifIndex());
            link.fail();
            callControl.portDown(link);
        }
        Stream.concat(retired.stream(), newPorts.stream()).distinct().forEach(softPvcs::portChanged);
        softPvcs.tryNow();
        bestPaths.checkNow();
        return retired;
    }

    /** The signalling connection of a link or a port is open. Each starts closed. */
    public void linkUp(int ifIndex) {
        at(ifIndex, link -> {
            boolean newWay = !link.isSignallingUp() && !link.side().isUni();
            link.signallingUp();
            if (newWay) {
                softPvcs.tryNow();
                bestPaths.checkNow();
            }
        });
    }

    public void linkDown(int ifIndex) {
        at(ifIndex, Link::signallingDown);
    }

    /** As {@link #linkDown}, when a manager is the cause: no call waits for T309. */
    public void failLink(int ifIndex) {
        at(ifIndex, Link::fail);
    }

    /** Takes one whole message, whatever it holds. */
    public void receive(int ifIndex, byte[] message) {
        Link link = fabric.interfaces().get(ifIndex);
        if (link != null) {
            link.receive(message);
        }
    }

    /** A port's administrative state. Soft PVCs need only this, and no signalling connection. */
    public void setPortEnabled(int ifIndex, boolean enabled) {
        at(ifIndex, link -> {
            if (link.isEnabled() != enabled) {
                link.setEnabled(enabled);
                softPvcs.portChanged(ifIndex);
                if (!enabled) {
                    callControl.portDown(link);
                }
            }
        });
    }

    /** A draining link takes no new calls, and its calls are soft rerouted wherever their source nodes are. */
    public void setDraining(int ifIndex, boolean draining) {
        at(ifIndex, link -> drains.set(link, draining));
    }

    /** Clears every signalled call on an interface, at both its ends. */
    public void restart(int ifIndex) {
        at(ifIndex, link -> link.restart(() -> listener.accept(new AtmEvent.RestartUnanswered(ifIndex))));
    }

    /** Asks the peer about every call on an interface, and clears those that it does not have. */
    public void audit(int ifIndex) {
        at(ifIndex, Link::audit);
    }

    /** For new calls only. */
    public void setFilters(Collection<Filter> active) {
        fabric.filters().set(active);
    }

    /** For timers started later; zero for no limit. */
    public void setHardReroutingTime(Duration time) {
        edge.setHardReroutingTime(time);
    }

    /** How often calls look for a lighter path; zero for never. */
    public void setReturnToBestPath(Duration interval) {
        bestPaths.setInterval(interval);
    }

    /** Adds a run, or replaces the one of the same name. If only its count changes, the rest stay connected. */
    public void putSoftPvc(SoftPvc run) {
        softPvcs.put(run);
    }

    public void removeSoftPvc(String name) {
        softPvcs.remove(name);
    }

    /** Moves a call to the best path other than its present one. False if the trigger is disregarded. */
    public boolean softReroute(Endpoint endpoint) {
        return edge.softReroute(endpoint);
    }

    public SwitchSettings settings() {
        return fabric.settings();
    }

    public Duration hardReroutingTime() {
        return edge.hardReroutingTime();
    }

    public Duration returnToBestPath() {
        return bestPaths.interval();
    }

    public Totals totals() {
        return fabric.ledger();
    }

    public View<Endpoint, CallStatus> channels() {
        return fabric.calls().channels();
    }

    public View<Endpoint, CallStatus> paths() {
        return fabric.calls().paths();
    }

    public View<Endpoint, SoftPvcStatus> softPvcs() {
        return softPvcs.channels();
    }

    public View<Endpoint, SoftPvcStatus> softPvps() {
        return softPvcs.paths();
    }

    public View<String, SoftPvcRunStatus> softPvcRuns() {
        return softPvcs.runs();
    }

    public View<Integer, InterfaceStatus> interfaces() {
        return fabric.interfaces().view();
    }

    /** The latest 256. */
    public View<Long, ClearedCall> clearedCalls() {
        return fabric.ledger().clearedCalls();
    }

    private void at(int ifIndex, Consumer<Link> command) {
        Link link = fabric.interfaces().get(ifIndex);
        if (link != null) {
            command.accept(link);
        }
    }
}
