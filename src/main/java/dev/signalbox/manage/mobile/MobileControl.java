package dev.signalbox.manage.mobile;

import dev.signalbox.config.mobile.MobileConfig;
import dev.signalbox.manage.StoredValue;
import dev.signalbox.manage.Transaction;
import dev.signalbox.mobile.Capacity;
import dev.signalbox.mobile.CircuitKey;
import dev.signalbox.mobile.sme.IsSme;
import dev.signalbox.store.Store;
import java.time.Duration;

/** The IS-SME's stored settings and its commands. */
public final class MobileControl {
    private final IsSme sme;
    private final StoredValue<Integer> maxAircraft;
    private final StoredValue<Duration> retention;

    public MobileControl(Store store, IsSme sme, Capacity inFile) {
        this.sme = sme;
        maxAircraft =
                new StoredValue<>(store, "mobile", "max-aircraft", MobileConfig.MAX_AIRCRAFT, inFile.maxAircraft());
        retention = new StoredValue<>(store, "mobile", "retention", MobileConfig.RETENTION, inFile.retention());
        maxAircraft.onChange(unused -> apply());
        retention.onChange(unused -> apply());
    }

    /** Gives the engine the settings. Call it on the loop. */
    public void apply() {
        sme.setCapacity(new Capacity(maxAircraft.get(), retention.get()));
    }

    public void reload(Transaction transaction, Capacity inFile) {
        maxAircraft.reload(transaction, inFile.maxAircraft());
        retention.reload(transaction, inFile.retention());
    }

    public void clear(Transaction transaction, CircuitKey circuit) {
        transaction.onCommit(() -> sme.clear(circuit));
    }

    public StoredValue<Integer> maxAircraft() {
        return maxAircraft;
    }

    public StoredValue<Duration> retention() {
        return retention;
    }
}
