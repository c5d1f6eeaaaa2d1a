package dev.signalbox.idrp.engine;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.BispduSender;
import dev.signalbox.idrp.connection.ReorderBudget;
import dev.signalbox.idrp.rib.Routing;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.log.SparingLog;
import java.time.Duration;
import org.apache.logging.log4j.Level;

/** What all the neighbours of one BIS have in common. */
final class Shared {
    final EventLoop loop;
    final BispduSender sender;
    final ReorderBudget reorderBudget = new ReorderBudget();
    volatile BisSettings settings;
    volatile Routing routing;
    private final SparingLog log;

    Shared(BisSettings settings, EventLoop loop, BispduSender sender) {
        this.settings = settings;
        this.loop = loop;
        this.sender = sender;
        log = new SparingLog(Bis.class, loop, 20, Duration.ofMillis(500));
        routing = new Routing(settings, loop);
    }

    void log(Level level, Nsap peer, String what) {
        log.log(level, () -> "BIS " + peer + ": " + what);
    }
}
