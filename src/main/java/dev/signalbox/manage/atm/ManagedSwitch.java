package dev.signalbox.manage.atm;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.InterfaceStatus;
import dev.signalbox.config.atm.AtmValues;
import dev.signalbox.config.atm.SwitchConfig;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.StoredValue;
import dev.signalbox.manage.Transaction;
import dev.signalbox.store.Store;
import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;

/** A switch as managers see it: the engine's views to read, and checked, stored ways to change it. */
public final class ManagedSwitch {
    private final AtmSwitch engine;
    private final Filters filters;
    private final SoftPvcs softPvcs;
    private final Drains drains;
    private final StoredValue<Duration> hardReroutingTime;
    private final StoredValue<Duration> returnToBestPath;

    public ManagedSwitch(Store store, SwitchConfig config, AtmSwitch engine) {
        this.engine = engine;
        filters = new Filters(
                store, config.filters(), () -> engine.settings().rerouting().capabilities(), engine::setFilters);
        softPvcs = new SoftPvcs(store, config.softPvcs(), engine);
        drains = new Drains(store, engine);
        hardReroutingTime = new StoredValue<>(
                store, "atm", SwitchConfig.HARD_REROUTING_TIME, AtmValues.MILLISECONDS, config.hardReroutingTime());
        returnToBestPath = new StoredValue<>(
                store, "atm", SwitchConfig.RETURN_TO_BEST_PATH, AtmValues.PROBE_INTERVAL, config.returnToBestPath());
        hardReroutingTime.onChange(engine::setHardReroutingTime);
        returnToBestPath.onChange(engine::setReturnToBestPath);
    }

    /** Hands the engine its settings, on the loop. */
    public void start() {
        engine.setHardReroutingTime(hardReroutingTime.get());
        engine.setReturnToBestPath(returnToBestPath.get());
        filters.start();
        drains.synchronise();
        softPvcs.synchronise();
    }

    /** For its views only: its commands belong to the loop. */
    public AtmSwitch engine() {
        return engine;
    }

    public Filters filters() {
        return filters;
    }

    public SoftPvcs softPvcs() {
        return softPvcs;
    }

    public Drains drains() {
        return drains;
    }

    public StoredValue<Duration> hardReroutingTime() {
        return hardReroutingTime;
    }

    public StoredValue<Duration> returnToBestPath() {
        return returnToBestPath;
    }

    public void softReroute(Transaction transaction, CallStatus call) throws Refusal {
        if (!call.canSoftReroute()) {
            throw new Refusal(
                    Refusal.Reason.INCONSISTENT,
                    "call " + call.endpoint() + " has no soft rerouting service that this switch may begin");
        }
        transaction.onCommit(() -> engine.softReroute(call.endpoint()));
    }

    /** Clears every call on the interface with a RESTART. */
    public void restart(Transaction transaction, InterfaceStatus target) throws Refusal {
        requireSignalling(target);
        transaction.onCommit(() -> engine.restart(target.ifIndex()));
    }

    /** Checks every call on the interface with a STATUS ENQUIRY. */
    public void audit(Transaction transaction, InterfaceStatus target) throws Refusal {
        requireSignalling(target);
        transaction.onCommit(() -> engine.audit(target.ifIndex()));
    }

    /** @param rebuilt told, on the loop, of the interfaces that the engine has removed or built anew */
    public void reload(Transaction transaction, SwitchConfig next, Consumer<Set<Integer>> rebuilt) throws Refusal {
        filters.reload(transaction, next.filters());
        hardReroutingTime.reload(transaction, next.hardReroutingTime());
        returnToBestPath.reload(transaction, next.returnToBestPath());
        transaction.onCommit(() -> {
            rebuilt.accept(engine.configure(next.settings()));
            drains.synchronise();
        });
        softPvcs.reload(transaction, next.softPvcs(), next.settings());
    }

    private static void requireSignalling(InterfaceStatus target) throws Refusal {
        if (!target.isSignallingUp()) {
            throw new Refusal(Refusal.Reason.INCONSISTENT, "interface " + target.ifIndex() + " has no peer");
        }
    }
}
