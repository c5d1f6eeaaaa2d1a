package dev.signalbox.manage.idrp;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.config.idrp.BisConfig;
import dev.signalbox.config.idrp.Neighbor;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.Bis;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.manage.Refusal;
import dev.signalbox.manage.Refusal.Reason;
import dev.signalbox.manage.StoredTable;
import dev.signalbox.manage.Transaction;
import dev.signalbox.store.Store;
import dev.signalbox.view.View;
import java.net.InetSocketAddress;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The adjacentBIS objects: those of the file, those that managers create, and those of route initiation. */
public final class Neighbors {
    private static final long MAX_SEQUENCE = 0xffff_ffffL;

    private final Bis bis;
    private final @Nullable InetSocketAddress listen;
    private final NeighborLinks links;
    private final Reports reports;
    private final StoredTable<Nsap, Neighbor> configured;
    private final NavigableMap<Nsap, NeighborRow> rows = new ConcurrentSkipListMap<>();
    private volatile Map<Nsap, Neighbor> inFile;

    Neighbors(Store store, BisConfig config, Bis bis, NeighborLinks links, Reports reports) {
        this.bis = bis;
        this.links = links;
        this.reports = reports;
        listen = config.listen();
        inFile = config.neighbors();
        configured = new StoredTable<>(
                store, new NeighborFormat(), Comparator.naturalOrder(), BisConfig.MAX_NEIGHBORS, config.neighbors());
        configured.onChange(change -> apply(change.key(), change.before(), change.after()));
    }

    public View<Nsap, NeighborRow> view() {
        return View.of(rows);
    }

    /** The configured neighbour with this NET, as the transaction would leave it so far. */
    public @Nullable Neighbor get(Transaction transaction, Nsap net) {
        return configured.get(transaction, net);
    }

    /**
     * Adds a neighbour.
     *
     * @param setUp is given {@link Neighbor#blank}, and may throw IllegalArgumentException to refuse
     */
    public void create(Transaction transaction, Nsap net, UnaryOperator<Neighbor> setUp) throws Refusal {
        if (get(transaction, net) != null || isDynamic(net)) {
            throw new Refusal(Reason.ALREADY_EXISTS, "neighbour " + net + " exists already");
        }
        Neighbor replaced = inFile.get(net);
        put(transaction, replaced == null ? Neighbor.blank(net) : keepingPolicy(replaced), setUp);
    }

    /**
     * Changes any of the name, RDI, address, mode, ATSC settings, preference, route limit and service state.
     *
     * @param change may throw IllegalArgumentException to refuse
     */
    public void change(Transaction transaction, Nsap net, UnaryOperator<Neighbor> change) throws Refusal {
        put(transaction, requireConfigured(transaction, net), change);
    }

    public void destroy(Transaction transaction, Nsap net) throws Refusal {
        configured.remove(transaction, requireConfigured(transaction, net).net());
    }

    /** The start event. For a configured neighbour it is stored. */
    public void start(Transaction transaction, Nsap net) throws Refusal {
        setStarted(transaction, net, true);
    }

    /** The stop event. A configured neighbour stays down, across restarts too, until it is started. */
    public void stop(Transaction transaction, Nsap net) throws Refusal {
        setStarted(transaction, net, false);
    }

    /** Asks an established neighbour to send all its routes again. */
    public void refresh(Transaction transaction, Nsap net) throws Refusal {
        if (requireRow(net).state() != ConnectionState.ESTABLISHED) {
            throw new Refusal(Reason.INCONSISTENT, "neighbour " + net + " is not established");
        }
        transaction.onCommit(() -> bis.refresh(net));
    }

    /** Not stored: the end of the next connection overwrites it. */
    public void setLastPriorSequence(Transaction transaction, Nsap net, long sequence) throws Refusal {
        Nsap known = requireRow(net).net();
        if (sequence < 0 || sequence > MAX_SEQUENCE) {
            throw new Refusal(Reason.WRONG_VALUE, "a sequence number is from 0 to " + MAX_SEQUENCE);
        }
        transaction.onCommit(() -> bis.setLastPriorSequence(known, sequence));
    }

    void startAll() {
        configured.view().rows().forEach(neighbor -> apply(neighbor.net(), null, neighbor));
    }

    void reload(Transaction transaction, BisConfig config) throws Refusal {
        configured.reload(transaction, config.neighbors());
        transaction.onCommit(() -> inFile = config.neighbors());
    }

    /** Brings a row up to date with the store and the engine. */
    void update(Nsap net) {
        Neighbor stored = configured.view().get(net);
        Adjacency live = bis.adjacencies().get(net);
        if (stored == null && live == null) {
            rows.remove(net);
        } else {
            rows.put(net, new NeighborRow(net, stored, live));
        }
    }

    /** A row that takes the place of one of the file's still has that one's password and filters, as after a restart. */
    private static Neighbor keepingPolicy(Neighbor inFile) {
        var format = new NeighborFormat();
        Neighbor outOfService = inFile.withInService(false).with(settings -> settings.learnsRdi(true));
        return format.fromFields(inFile.net(), format.toFields(Neighbor.blank(inFile.net())), outOfService);
    }

    private void put(Transaction transaction, Neighbor before, UnaryOperator<Neighbor> change) throws Refusal {
        configured.put(transaction, before.net(), Checks.consistent(() -> {
            Neighbor after = change.apply(before);
            after.requireUsableFrom(bis.settings().net(), listen);
            return after;
        }));
    }

    private void setStarted(Transaction transaction, Nsap net, boolean start) throws Refusal {
        if (!isDynamic(net)) {
            Neighbor neighbor = requireConfigured(transaction, net);
            if (start && !neighbor.inService()) {
                throw new Refusal(Reason.INCONSISTENT, "neighbour " + net + " is not in service");
            }
            if (neighbor.started() != start) {
                configured.put(transaction, net, neighbor.withStarted(start));
                return;
            }
        }
        transaction.onCommit(() -> signal(net, start));
    }

    private void signal(Nsap net, boolean start) {
        reports.expectNews(net);
        if (start) {
            bis.start(net);
        } else {
            bis.stop(net);
        }
    }

    private void apply(Nsap net, @Nullable Neighbor before, @Nullable Neighbor after) {
        if (after != null && after.inService()) {
            boolean wasStarted = before != null && before.inService() && before.started();
            bis.putNeighbor(after.settings());
            links.connect(after);
            if (after.started() != wasStarted) {
                signal(net, after.started());
            }
        } else if (before != null && before.inService()) {
            bis.removeNeighbor(net);
            links.disconnect(net);
        }
        update(net);
    }

    private boolean isDynamic(Nsap net) {
        NeighborRow row = rows.get(net);
        return row != null && row.configured() == null;
    }

    private NeighborRow requireRow(Nsap net) throws Refusal {
        NeighborRow row = rows.get(net);
        if (row == null) {
            throw noSuchNeighbor(net);
        }
        return row;
    }

    private Neighbor requireConfigured(Transaction transaction, Nsap net) throws Refusal {
        Neighbor neighbor = get(transaction, net);
        if (neighbor == null) {
            throw isDynamic(net)
                    ? new Refusal(Reason.INCONSISTENT, "neighbour " + net + " belongs to route initiation")
                    : noSuchNeighbor(net);
        }
        return neighbor;
    }

    private static Refusal noSuchNeighbor(Nsap net) {
        return new Refusal(Reason.NO_SUCH_OBJECT, "there is no neighbour " + net);
    }
}
