package dev.signalbox.snmp.usm;

import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.manage.StoredValue;
import dev.signalbox.snmp.message.EngineIdentity;
import dev.signalbox.store.Store;
import dev.signalbox.time.Clock;
import dev.signalbox.wire.Octets;
import java.security.SecureRandom;
import java.util.Optional;

/** Gives the engine its identity for this run. */
public final class Boot {
    private static final String ENGINE_ID = "snmp-engine-id";
    private static final String BOOTS = "snmp-engine-boots";
    private static final ValueType<Integer> COUNT = Values.integer(1, Integer.MAX_VALUE);

    /** Enterprise 32473, then format 5: octets that mean nothing (RFC 3411 section 5). */
    private static final Octets PREFIX = Octets.hex("80007ed9 05");

    private static final int RANDOM_OCTETS = 12;

    private Boot() {}

    /** The ID and the raised count of boots are on disk when this returns; otherwise it throws a StoreFailure. */
    public static EngineIdentity next(Store store, Optional<Octets> configuredId, Clock clock) {
        Octets id = configuredId
                .or(() -> StoredValue.recall(store, ENGINE_ID, Values.HEX))
                .orElseGet(() -> generate(store));
        int boots = (int) Math.min(StoredValue.recall(store, BOOTS, COUNT).orElse(0) + 1L, Integer.MAX_VALUE);
        StoredValue.remember(store, BOOTS, COUNT, boots);
        return new EngineIdentity(id, boots, clock);
    }

    private static Octets generate(Store store) {
        byte[] random = new byte[RANDOM_OCTETS];
        new SecureRandom().nextBytes(random);
        Octets id = PREFIX.concat(Octets.copyOf(random));
        StoredValue.remember(store, ENGINE_ID, Values.HEX, id);
        return id;
    }
}
