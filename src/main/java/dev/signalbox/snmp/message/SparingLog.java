package dev.signalbox.snmp.message;

import dev.signalbox.time.Clock;
import dev.signalbox.wire.Octets;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Logs what peers can cause at will: a few lines of each kind at once, and then one every ten seconds. */
public final class SparingLog {
    private static final Logger LOG = LogManager.getLogger();
    private static final Duration INTERVAL = Duration.ofSeconds(10);
    private static final int BURST = 5;

    private record Kind(RateLimit limit, AtomicLong unlogged) {}

    private final Clock clock;
    private final Map<String, Kind> kinds = new ConcurrentHashMap<>();

    public SparingLog(Clock clock) {
        this.clock = clock;
    }

    /** @param cause one of a fixed few, never a peer's text */
    public void warn(Supplier<String> event, String cause) {
        Kind kind = kinds.computeIfAbsent(cause, unused -> new Kind(new RateLimit(clock), new AtomicLong()));
        if (kind.limit.admits(INTERVAL, BURST)) {
            long skipped = kind.unlogged.getAndSet(0);
            LOG.warn("{}: {}{}", event.get(), cause, skipped == 0 ? "" : " (and " + skipped + " more like it)");
        } else {
            kind.unlogged.incrementAndGet();
        }
    }

    /** A peer's octets, made safe for a log: printable ASCII in quotes, or else hex. */
    public static String quote(Octets octets, int maxOctets) {
        Octets shown = octets.slice(0, Math.min(octets.length(), maxOctets));
        String text = new String(shown.toArray(), StandardCharsets.ISO_8859_1);
        boolean plain = text.chars().allMatch(c -> c >= ' ' && c <= '~' && c != '"' && c != '\\');
        return (plain ? '"' + text + '"' : "0x" + shown.toHex()) + (shown.equals(octets) ? "" : "...");
    }
}
