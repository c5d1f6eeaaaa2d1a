package dev.signalbox.clnp.forward;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.pdu.ClnpPdu;
import dev.signalbox.clnp.pdu.DiscardReason;
import dev.signalbox.clnp.pdu.Header;
import dev.signalbox.clnp.pdu.Header.Segment;
import dev.signalbox.time.Scheduler;
import dev.signalbox.time.Timer;
import dev.signalbox.wire.Octets;
import java.time.Duration;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Puts segments back together, in any order and with any overlap. When room runs out, the oldest unit gives way. */
final class Reassembler {
    static final int MAX_UNITS = 1024;
    static final int MAX_OCTETS = 4 << 20;

    private static final Duration LIFETIME_UNIT = Duration.ofMillis(500);

    private record Key(Nsap source, Nsap destination, int unit) {}

    private static final class Unit {
        private final ClnpPdu firstSeen;
        private final byte[] data;
        private final BitSet filled = new BitSet();
        private final Timer lifetime;

        Unit(ClnpPdu firstSeen, int length, Timer lifetime) {
            this.firstSeen = firstSeen;
            this.lifetime = lifetime;
            data = new byte[length];
        }
    }

    private final Scheduler scheduler;
    private final BiConsumer<ClnpPdu, DiscardReason> onFailure;
    private final Map<Key, Unit> oldestFirst = new LinkedHashMap<>();
    private int octetsHeld;

    /** @param onFailure is given one segment of each unit that is abandoned */
    Reassembler(Scheduler scheduler, BiConsumer<ClnpPdu, DiscardReason> onFailure) {
        this.scheduler = scheduler;
        this.onFailure = onFailure;
    }

    /** The whole PDU if this segment completes it. */
    @Nullable
    ClnpPdu add(ClnpPdu pdu) {
        Header header = pdu.header();
        Segment segment = Objects.requireNonNull(header.segment());
        var key = new Key(header.source(), header.destination(), segment.unit());
        int length = segment.totalLength() - header.length();
        Unit unit = oldestFirst.get(key);
        if (unit != null && unit.data.length != length) {
            abandon(key, DiscardReason.REASSEMBLY_INTERFERENCE);
            return null;
        }
        if (unit == null) {
            unit = begin(key, pdu, length);
        }
        pdu.data().copyTo(unit.data, segment.offset());
        unit.filled.set(segment.offset(), segment.offset() + pdu.data().length());
        if (unit.filled.nextClearBit(0) < length) {
            return null;
        }
        release(key);
        return new ClnpPdu(header, Octets.copyOf(unit.data)).permittingSegmentation(segment.unit());
    }

    void clear() {
        oldestFirst.values().forEach(unit -> unit.lifetime.cancel());
        oldestFirst.clear();
        octetsHeld = 0;
    }

    private Unit begin(Key key, ClnpPdu pdu, int length) {
        while (oldestFirst.size() >= MAX_UNITS || octetsHeld + length > MAX_OCTETS) {
            abandon(oldestFirst.keySet().iterator().next(), DiscardReason.CONGESTION);
        }
        Timer lifetime = scheduler.schedule(
                LIFETIME_UNIT.multipliedBy(Math.max(1, pdu.header().lifetime())),
                () -> abandon(key, DiscardReason.REASSEMBLY_EXPIRED));
        var unit = new Unit(pdu, length, lifetime);
        oldestFirst.put(key, unit);
        octetsHeld += length;
        return unit;
    }

    private void abandon(Key key, DiscardReason reason) {
        onFailure.accept(release(key).firstSeen, reason);
    }

    private Unit release(Key key) {
        Unit unit = Objects.requireNonNull(oldestFirst.remove(key));
        unit.lifetime.cancel();
        octetsHeld -= unit.data.length;
        return unit;
    }
}
