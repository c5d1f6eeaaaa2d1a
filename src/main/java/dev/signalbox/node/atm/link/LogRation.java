package dev.signalbox.node.atm.link;

import dev.signalbox.time.Scheduler;
import java.time.Duration;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Lets through a few log lines a minute, since a peer decides how often there is something to say. */
final class LogRation {
    private static final Logger LOG = LogManager.getLogger(Line.class);
    private static final int LINES_A_PERIOD = 20;
    private static final Duration PERIOD = Duration.ofMinutes(1);

    private final Scheduler scheduler;
    private long lines;

    LogRation(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    void info(String pattern, Object... arguments) {
        if (lines == 0) {
            scheduler.schedule(PERIOD, this::endPeriod);
        }
        if (++lines <= LINES_A_PERIOD) {
            LOG.info(pattern, arguments);
        }
    }

    private void endPeriod() {
        if (lines > LINES_A_PERIOD) {
            LOG.info("{} more lines about a signalling connection were left out", lines - LINES_A_PERIOD);
        }
        lines = 0;
    }
}
