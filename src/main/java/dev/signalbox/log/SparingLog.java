package dev.signalbox.log;

import dev.signalbox.time.Clock;
import dev.signalbox.time.RateLimit;
import dev.signalbox.wire.Octets;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Logs what peers can cause at will: a burst of each kind at once, and then a steady trickle. Any thread may log. */
public final class SparingLog {
    private static final int USUAL_BURST = 5;
    private static final Duration USUAL_INTERVAL = Duration.ofSeconds(10);

    private record Kind(RateLimit limit, AtomicLong unlogged) {}

    private final Logger logger;
    private final Clock clock;
    private final int burst;
    private final Duration interval;
    private final Map<String, Kind> kinds = new ConcurrentHashMap<>();

    public SparingLog(Class<?> owner, Clock clock) {
        this(owner, clock, USUAL_BURST, USUAL_INTERVAL);
    }

    /** @param interval between lines of one kind, once its burst is spent */
    public SparingLog(Class<?> owner, Clock clock, int burst, Duration interval) {
        this(LogManager.getLogger(owner), clock, burst, interval);
    }

    SparingLog(Logger logger, Clock clock, int burst, Duration interval) {
        this.logger = logger;
        this.clock = clock;
        this.burst = burst;
        this.interval = interval;
    }

    /** Each level is a kind, so that routine lines cannot crowd out an error. */
    public void log(Level level, Supplier<String> line) {
        log(level, level.name(), line);
    }

    /** @param cause ends the line and is its kind: one of a fixed few, never a peer's text */
    public void warn(Supplier<String> event, String cause) {
        log(Level.WARN, cause, () -> event.get() + ": " + cause);
    }

    private void log(Level level, String name, Supplier<String> line) {
        if (!logger.isEnabled(level)) {
            return;
        }
        Kind kind = kinds.computeIfAbsent(name, unused -> new Kind(new RateLimit(clock), new AtomicLong()));
        if (kind.limit.admits(interval, burst)) {
            long skipped = kind.unlogged.getAndSet(0);
            logger.log(level, "{}{}", line.get(), skipped == 0 ? "" : " (and " + skipped + " more like it)");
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
