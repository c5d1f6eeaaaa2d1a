package dev.signalbox.idrp.engine;

import dev.signalbox.idrp.BispduSender;
import dev.signalbox.idrp.connection.ReorderBudget;
import dev.signalbox.idrp.rib.Routing;
import dev.signalbox.idrp.settings.BisSettings;

/** What all the neighbours of one BIS have in common. */
final class Shared {
    final EventLoop loop;
    final BispduSender sender;
    final PeerLog log;
    final ReorderBudget reorderBudget = new ReorderBudget();
    volatile BisSettings settings;
    volatile Routing routing;

    Shared(BisSettings settings, EventLoop loop, BispduSender sender) {
        this.settings = settings;
        this.loop = loop;
        this.sender = sender;
        log = new PeerLog(loop);
        routing = new Routing(settings, loop);
    }
}
