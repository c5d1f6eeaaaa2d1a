package dev.signalbox.idrp.engine;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.Bis;
import dev.signalbox.time.Clock;
import java.time.Duration;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Logs what peers cause, but no more than a few lines in a while, so that none can flood the log. */
final class PeerLog {
    private static final Logger LOG = LogManager.getLogger(Bis.class);
    private static final long PERIOD_NANOS = Duration.ofSeconds(10).toNanos();
    private static final int LINES_A_PERIOD = 20;

    private final Clock clock;
    private long periodStart;
    private long lines;

    PeerLog(Clock clock) {
        this.clock = clock;
    }

    void log(Level level, Nsap peer, String what) {
        if (!LOG.isEnabled(level)) {
            return;
        }
        if (clock.nanos() - periodStart >= PERIOD_NANOS) {
            if (lines > LINES_A_PERIOD) {
                LOG.warn("{} more IDRP messages were not logged", lines - LINES_A_PERIOD);
            }
            periodStart = clock.nanos();
            lines = 0;
        }
        if (++lines <= LINES_A_PERIOD) {
            LOG.log(level, "BIS {}: {}", peer, what);
        }
    }
}
