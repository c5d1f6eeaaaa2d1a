package dev.signalbox.snmp.notify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.config.snmp.SnmpSettings;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.snmp.table.Notification;
import dev.signalbox.store.Store;
import dev.signalbox.testing.ManualClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotificationLogTest {
    private static final Oid OID = Oid.parse("1.3.6.1.3.99");
    private static final Notification EVENT = new Notification(
            new Notification.Type("event", OID, List.of(OID)), List.of(new Varbind(OID, new Value.Identifier(OID))));

    private final ManualClock clock = new ManualClock();

    @Test
    void entriesAndTheirVariablesAgeOutAfterADayAndAreNotCountedAsBumped(@TempDir Path folder) {
        try (Store store = Store.open(folder)) {
            var log = new NotificationLog(store, new SnmpSettings(Optional.empty(), "", "", true, 0, 1, 10), clock);
            log.start(clock);
            log.add(new Raised(EVENT, Duration.ofNanos(clock.nanos())));
            clock.advance(Duration.ofHours(24).minusMinutes(1));
            log.add(new Raised(EVENT, Duration.ofNanos(clock.nanos())));
            assertThat(log.entries).hasSize(2);

            clock.advance(Duration.ofMinutes(2));

            assertThat(log.entries.keySet())
                    .map(NotificationLog.LogIndex::entry)
                    .containsExactly(2L);
            assertThat(log.variables.keySet())
                    .map(NotificationLog.LogIndex::entry)
                    .containsExactly(2L);
            assertThat(log.bumped).hasValue(0);
        }
    }
}
