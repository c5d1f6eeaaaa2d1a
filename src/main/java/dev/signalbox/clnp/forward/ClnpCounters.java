package dev.signalbox.clnp.forward;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** What has become of the PDUs that a forwarder met. Any thread may read them. */
public final class ClnpCounters {
    public enum Count {
        RECEIVED,
        MALFORMED,
        /** From a host that is neither a neighbour nor allowed to be an end system. */
        REFUSED,
        FORWARDED,
        DELIVERED,
        UNREACHABLE,
        EXPIRED,
        /** For any reason that has no count of its own. */
        DISCARDED,
        SEGMENTED,
        REASSEMBLED,
        REASSEMBLY_FAILED,
        ERROR_REPORTS_SENT,
        ECHOES_ANSWERED
    }

    private final Map<Count, AtomicLong> counts = new EnumMap<>(Count.class);

    ClnpCounters() {
        Stream.of(Count.values()).forEach(count -> counts.put(count, new AtomicLong()));
    }

    public long get(Count count) {
        return counter(count).get();
    }

    void add(Count count) {
        counter(count).incrementAndGet();
    }

    private AtomicLong counter(Count count) {
        return Objects.requireNonNull(counts.get(count));
    }
}
