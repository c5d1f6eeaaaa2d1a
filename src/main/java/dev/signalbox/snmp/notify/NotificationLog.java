package dev.signalbox.snmp.notify;

import dev.signalbox.config.ini.Values;
import dev.signalbox.config.snmp.SnmpSettings;
import dev.signalbox.manage.StoredValue;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.store.Store;
import dev.signalbox.time.Clock;
import dev.signalbox.time.Scheduler;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;

/** The default log of RFC 3014: the latest notifications, whoever they were sent to. Written on the agent's loop. */
final class NotificationLog {
    /** @param variable from 1; 0 in the key of an entry itself */
    record LogIndex(Octets log, long entry, long variable) {
        static final Comparator<LogIndex> ORDER = Comparator.comparing(LogIndex::log, Octets.LENGTH_FIRST)
                .thenComparingLong(LogIndex::entry)
                .thenComparingLong(LogIndex::variable);
    }

    record Logged(long index, Raised raised, Instant time) {}

    private static final long DEFAULT_AGE_OUT_MINUTES = 1440;
    private static final Duration BETWEEN_SWEEPS = Duration.ofSeconds(10);

    final StoredValue<Integer> limit;
    final StoredValue<Long> ageOutMinutes;
    final NavigableMap<LogIndex, Logged> entries = new ConcurrentSkipListMap<>(LogIndex.ORDER);
    final NavigableMap<LogIndex, Varbind> variables = new ConcurrentSkipListMap<>(LogIndex.ORDER);
    final AtomicLong logged = new AtomicLong();
    final AtomicLong bumped = new AtomicLong();

    private final Clock clock;
    private final Deque<Logged> oldestFirst = new ArrayDeque<>();

    NotificationLog(Store store, SnmpSettings settings, Clock clock) {
        this.clock = clock;
        limit = new StoredValue<>(
                store,
                "snmp",
                "notification-log-size",
                Values.integer(1, SnmpSettings.MAX_LOG_SIZE),
                settings.logSize());
        ageOutMinutes = new StoredValue<>(
                store,
                "snmp",
                "nlmConfigGlobalAgeOut",
                Values.number(0, Syntaxes.MAX_UNSIGNED32),
                DEFAULT_AGE_OUT_MINUTES);
    }

    /** Sweeps now and from now on. */
    void start(Scheduler timers) {
        trim();
        timers.schedule(BETWEEN_SWEEPS, () -> start(timers));
    }

    void add(Raised raised) {
        var entry = new Logged(logged.getAndIncrement() % Syntaxes.MAX_UNSIGNED32 + 1, raised, Instant.now());
        List<Varbind> varbinds = raised.notification().varbinds();
        for (int i = 0; i < varbinds.size(); i++) {
            variables.put(new LogIndex(Octets.EMPTY, entry.index, i + 1L), varbinds.get(i));
        }
        entries.put(new LogIndex(Octets.EMPTY, entry.index, 0), entry);
        oldestFirst.add(entry);
        trim();
    }

    void trim() {
        while (oldestFirst.size() > limit.get()) {
            removeOldest();
            bumped.incrementAndGet();
        }
        Duration cutOff = Duration.ofNanos(clock.nanos()).minusMinutes(ageOutMinutes.get());
        while (ageOutMinutes.get() > 0
                && !oldestFirst.isEmpty()
                && oldestFirst.element().raised.upTime().compareTo(cutOff) < 0) {
            removeOldest();
        }
    }

    private void removeOldest() {
        long index = oldestFirst.remove().index;
        var key = new LogIndex(Octets.EMPTY, index, 0);
        entries.remove(key);
        variables.subMap(key, new LogIndex(Octets.EMPTY, index + 1, 0)).clear();
    }
}
