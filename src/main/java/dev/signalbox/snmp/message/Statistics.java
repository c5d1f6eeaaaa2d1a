package dev.signalbox.snmp.message;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.snmp4j.event.CounterEvent;
import org.snmp4j.event.CounterListener;
import org.snmp4j.mp.CounterSupport;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** One engine's counts. Any thread may read or add. */
public final class Statistics implements CounterListener {
    private static final Map<OID, Statistic> BY_INSTANCE =
            Arrays.stream(Statistic.values()).collect(Collectors.toMap(Statistic::instance, each -> each));

    private final Map<Statistic, AtomicLong> counts = new EnumMap<>(Statistic.class);

    public Statistics() {
        for (Statistic each : Statistic.values()) {
            counts.put(each, new AtomicLong());
        }
    }

    public long count(Statistic statistic) {
        return requireNonNull(counts.get(statistic)).incrementAndGet();
    }

    public long get(Statistic statistic) {
        return requireNonNull(counts.get(statistic)).get();
    }

    /** Counts, and gives the varbind that a Report PDU carries. */
    public VariableBinding report(Statistic statistic) {
        return new VariableBinding(statistic.instance(), counter(count(statistic)));
    }

    @Override
    public void incrementCounter(CounterEvent event) {
        Statistic statistic = BY_INSTANCE.get(event.getOid());
        if (statistic != null) {
            event.setCurrentValue(counter(count(statistic)));
        }
    }

    CounterSupport support() {
        CounterSupport support = new CounterSupport() {};
        support.addCounterListener(this);
        return support;
    }

    private static Counter32 counter(long count) {
        return new Counter32(count & 0xffffffffL);
    }
}
