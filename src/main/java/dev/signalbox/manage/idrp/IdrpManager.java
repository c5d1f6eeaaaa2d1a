package dev.signalbox.manage.idrp;

import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Transaction;
import dev.signalbox.store.Store;
import dev.signalbox.time.Clock;
import dev.signalbox.view.Broadcast;

/** One router's face towards SNMP and CMIP. Reads go straight to {@link #bis()}; changes are staged on the parts. */
public final class IdrpManager {
    private final Bis bis;
    private final Broadcast<IdrpEvent> news = new Broadcast<>();
    private final Reports reports;
    private final LocalBis local;
    private final Neighbors neighbors;
    private volatile BisConfig inFile;

    /** @param events all that {@code bis} emits */
    public IdrpManager(
            Store store, Clock clock, BisConfig config, Bis bis, Broadcast<IdrpEvent> events, NeighborLinks links) {
        this.bis = bis;
        inFile = config;
        reports = new Reports(clock, news);
        local = new LocalBis(store, config.bis(), bis);
        neighbors = new Neighbors(store, config, bis, links, reports);
        events.subscribe(event -> {
            if (event instanceof IdrpEvent.NeighborAdded || event instanceof IdrpEvent.NeighborRemoved) {
                neighbors.update(event.net());
            }
            reports.accept(event);
        });
    }

    /** Gives the engine its stored settings and its neighbours. Call it once, on the loop. */
    public void start() {
        local.configureEngine();
        neighbors.startAll();
    }

    /** Stages what a changed file means. What managers have set still wins. */
    public void reload(Transaction transaction, BisConfig config) throws Refusal {
        local.reload(transaction, config.bis());
        neighbors.reload(transaction, config);
        transaction.onCommit(() -> inFile = config);
    }

    /** For its views, settings and timers only. */
    public Bis bis() {
        return bis;
    }

    public LocalBis local() {
        return local;
    }

    public Neighbors neighbors() {
        return neighbors;
    }

    /** What the file says, whatever managers have set since. */
    public BisConfig inFile() {
        return inFile;
    }

    /** The engine's events, less those that only repeat a failure already reported. They come on the loop. */
    public Broadcast<IdrpEvent> news() {
        return news;
    }

    /** How many events were left out of {@link #news}. */
    public long repeatsSuppressed() {
        return reports.repeats();
    }
}
