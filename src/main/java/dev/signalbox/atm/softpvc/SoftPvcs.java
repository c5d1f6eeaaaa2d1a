package dev.signalbox.atm.softpvc;

import dev.signalbox.atm.call.CallControl;
import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.settings.SoftPvc;
import dev.signalbox.atm.status.SoftPvcRunStatus;
import dev.signalbox.atm.status.SoftPvcStatus;
import dev.signalbox.atm.status.Totals;
import dev.signalbox.atm.work.Backlog;
import dev.signalbox.view.View;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** All the soft PVCs that start at this switch. */
public final class SoftPvcs {
    private final Fabric fabric;
    private final CallControl callControl;
    /** Changes are made in the order given, so a channel that one frees is free for the next. */
    private final Backlog changes;

    private final NavigableMap<String, Run> runs = new ConcurrentSkipListMap<>();
    private final NavigableMap<Endpoint, Circuit> channels = new ConcurrentSkipListMap<>();
    private final NavigableMap<Endpoint, Circuit> paths = new ConcurrentSkipListMap<>();
    private final long startedAt;

    public SoftPvcs(Fabric fabric, CallControl callControl) {
        this.fabric = fabric;
        this.callControl = callControl;
        changes = new Backlog(fabric.scheduler());
        startedAt = fabric.scheduler().nanos();
    }

    public void put(SoftPvc settings) {
        Run old = runs.get(settings.name());
        if (old != null && old.settings().equals(settings)) {
            return;
        }
        int kept = 0;
        Run run;
        if (old != null && old.differsOnlyInCountFrom(settings)) {
            kept = Math.min(old.settings().count(), settings.count());
            retire(old, kept);
            run = old;
            run.setSettings(settings);
        } else {
            if (old != null) {
                retire(old, 0);
            }
            run = new Run(this, settings);
            runs.put(settings.name(), run);
        }
        changes.addEach(IntStream.range(kept, settings.count()).iterator(), index -> create(run, index));
        changes.add(run::tryNow);
        changes.runSlice();
    }

    public void remove(String name) {
        Run run = runs.remove(name);
        if (run != null) {
            retire(run, 0);
            changes.runSlice();
        }
    }

    private void create(Run run, int index) {
        var circuit = new Circuit(run, index);
        // Where two runs overlap, the newer has the channel.
        Circuit displaced = tableFor(circuit.endpoint()).get(circuit.endpoint());
        if (displaced != null) {
            delete(displaced);
        }
        tableFor(circuit.endpoint()).put(circuit.endpoint(), circuit);
        fabric.ledger().add(Totals.Count.SOFT_PVCS, 1);
        circuit.portChanged();
    }

    private void retire(Run run, int from) {
        forEachIn(run, from, this::delete);
        changes.add(run::forgetDeleted);
    }

    private void delete(Circuit circuit) {
        tableFor(circuit.endpoint()).remove(circuit.endpoint());
        fabric.ledger().add(Totals.Count.SOFT_PVCS, -1);
        circuit.delete();
    }

    /** After a port has been enabled, disabled, added, replaced or removed. */
    public void portChanged(int ifIndex) {
        for (Run run : runs.values()) {
            if (run.settings().first().ifIndex() == ifIndex) {
                forEachIn(run, 0, Circuit::portChanged);
                changes.add(run::tryNow);
            }
        }
        changes.runSlice();
    }

    /** A link has come up, so there is no point in waiting. */
    public void tryNow() {
        changes.addEach(runs.values().iterator(), Run::tryNow);
    }

    private void forEachIn(Run run, int from, Consumer<Circuit> work) {
        Endpoint first = run.settings().first();
        changes.addEach(IntStream.range(from, run.settings().count()).iterator(), index -> {
            Circuit circuit = tableFor(first).get(first.plus(index));
            if (circuit != null && circuit.belongsTo(run)) {
                work.accept(circuit);
            }
        });
    }

    /** Links come up in any order at start-up, and a call that took the first way open would stay on it. */
    boolean isSettling() {
        return fabric.scheduler().nanos() - startedAt
                < fabric.settings().timers().settling().toNanos();
    }

    Fabric fabric() {
        return fabric;
    }

    CallControl callControl() {
        return callControl;
    }

    public View<String, SoftPvcRunStatus> runs() {
        return View.of(runs);
    }

    public View<Endpoint, SoftPvcStatus> channels() {
        return View.of(channels);
    }

    public View<Endpoint, SoftPvcStatus> paths() {
        return View.of(paths);
    }

    private NavigableMap<Endpoint, Circuit> tableFor(Endpoint endpoint) {
        return endpoint.isPath() ? paths : channels;
    }
}
