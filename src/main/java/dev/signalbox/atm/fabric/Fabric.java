package dev.signalbox.atm.fabric;

import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.route.Router;
import dev.signalbox.atm.settings.ReroutingOptions;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.AtmEvent;
import dev.signalbox.atm.work.Backlog;
import dev.signalbox.atm.work.Pacer;
import dev.signalbox.time.Scheduler;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The parts of a switch that every call uses. */
public final class Fabric {
    private final Scheduler scheduler;
    private final Backlog backlog;
    private final Pacer pacer;
    private final Ledger ledger;
    private final EventDigest events;
    private final Suspects suspects;
    private final Interfaces interfaces = new Interfaces();
    private final Filters filters = new Filters();
    private final CallTable calls = new CallTable();
    private volatile SwitchSettings settings;
    private Router router;

    /** It has no interfaces until it is {@link #configure configured}. */
    public Fabric(SwitchSettings settings, Scheduler scheduler, Consumer<AtmEvent> listener) {
        this.settings = settings;
        this.scheduler = scheduler;
        router = new Router(settings.topology(), settings.self());
        backlog = new Backlog(scheduler);
        pacer = new Pacer(scheduler);
        ledger = new Ledger(scheduler);
        suspects = new Suspects(scheduler);
        events = new EventDigest(scheduler, () -> options().summaryThreshold(), listener);
    }

    /** Gives the links that are gone or were replaced. */
    public List<Link> configure(SwitchSettings changed, Link.Host host) {
        if (!changed.topology().equals(settings.topology()) || !changed.name().equals(settings.name())) {
            router = new Router(changed.topology(), changed.self());
        }
        settings = changed;
        return interfaces.configure(changed, router, host);
    }

    /** Our end of a link of the topology. */
    public Link trunk(Topology.Link link) {
        return Objects.requireNonNull(interfaces.get(link.endAt(settings.name()).ifIndex()));
    }

    public boolean accumulatesWeights() {
        return options().hasFeature() && options().accumulatesWeights();
    }

    public ReroutingOptions options() {
        return settings.rerouting();
    }

    public SwitchSettings settings() {
        return settings;
    }

    public Router router() {
        return router;
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    public Backlog backlog() {
        return backlog;
    }

    public Pacer pacer() {
        return pacer;
    }

    public Ledger ledger() {
        return ledger;
    }

    public EventDigest events() {
        return events;
    }

    Suspects suspects() {
        return suspects;
    }

    public Interfaces interfaces() {
        return interfaces;
    }

    public Filters filters() {
        return filters;
    }

    public CallTable calls() {
        return calls;
    }
}
