package dev.signalbox.idrp.rib;

import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.pdu.BispduType;
import dev.signalbox.idrp.pdu.Fault;
import dev.signalbox.idrp.pdu.ProtocolViolation;
import dev.signalbox.idrp.pdu.Update;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.rules.Domain;
import dev.signalbox.idrp.rules.ImportRules;
import dev.signalbox.idrp.rules.Peer;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The routes received on one connection. */
final class AdjRibIn {
    private static final int OCTETS_A_COPY = 450;
    /** The copies that other neighbours' routes need cannot deny a neighbour this fraction of the memory. */
    private static final int ASSURED_SHARE = 256;

    private final LocRib locRib;
    private final ConcurrentSkipListMap<Integer, RouteTable> tables = new ConcurrentSkipListMap<>();
    /** What a RIB refresh has brought so far; empty when none is under way. */
    private final Map<Integer, RouteTable> refreshed = new TreeMap<>();

    private Peer peer;
    private volatile int accepted;

    AdjRibIn(LocRib locRib, Peer peer) {
        this.locRib = locRib;
        this.peer = peer;
    }

    /** Any thread may read it. */
    NavigableMap<Integer, RouteTable> tables() {
        return tables;
    }

    int accepted() {
        return accepted;
    }

    /** Says whether the neighbour is still within its limits. If not, the caller must purge its routes. */
    boolean apply(Update update) throws ProtocolViolation {
        Domain domain = locRib.domain;
        if (!update.routes().isEmpty()
                && !ImportRules.agreesOnConfederations(
                        update.routes().get(0).attributes().path(), domain, peer)) {
            throw Fault.MISCONFIGURED_CONFEDERATIONS.violation();
        }
        long weightBefore = locRib.weight;
        for (long id : update.withdrawn()) {
            removeElsewhere(id, null);
        }
        for (Update.Announcement announced : update.routes()) {
            int rib = domain.ribOf(announced.attributes().ribAtt());
            RouteTable table = refreshed.containsKey(rib) ? refreshed.get(rib) : tableOf(rib);
            if (update.nlri().isEmpty()) {
                removeElsewhere(announced.id(), null);
            } else {
                removeElsewhere(announced.id(), rib);
                table.put(new Route(table.supply, domain, peer, announced, update.nlri(), locRib.nextSerial()));
            }
        }
        accepted = acceptedIn(tables);
        boolean grew = locRib.weight > weightBefore;
        if (!withinLimit() || (grew && (isTooLarge(tables) || isTooLarge(refreshed) || isTooLargeToPassOn()))) {
            return false;
        }
        locRib.decide();
        return true;
    }

    /** Applies new policy or subnetworks to the routes already held, and runs {@code done} for each table. */
    void review(Peer changed, Runnable done) {
        peer = changed;
        for (RouteTable table : List.copyOf(tables.values())) {
            // An earlier table may have broken the limit, and so have purged them all.
            if (!table.supply.lost) {
                locRib.work.begin(table.review(() -> peer).then(() -> recount(done)));
            }
        }
    }

    boolean withinLimit() {
        return Math.max(accepted, acceptedIn(refreshed)) <= peer.imports().maxRoutes();
    }

    /** 7.10.3: the routes in use stay as they are until the end. A second start discards what the first collected. */
    void startRefresh(List<RibAtt> ribAtts) {
        discard(refreshed);
        ribAtts.forEach(ribAtt -> refreshed.put(locRib.domain.ribOf(ribAtt), new RouteTable(locRib, false)));
    }

    void endRefresh() throws ProtocolViolation {
        if (refreshed.isEmpty()) {
            throw Fault.outOfTurn(BispduType.RIB_REFRESH, ConnectionState.ESTABLISHED);
        }
        refreshed.forEach((rib, table) -> {
            WorkQueue.Job clearOld = tableOf(rib).retire();
            tables.put(rib, table);
            locRib.work.begin(table.review(() -> peer).then(() -> clearOld));
        });
        refreshed.clear();
        accepted = acceptedIn(tables);
    }

    void check(Runnable corrupt) {
        List.copyOf(tables.values()).forEach(table -> locRib.work.begin(table.check(corrupt)));
    }

    /** Forgets the routes in use. A refresh that is under way goes on. */
    void purge() {
        discard(tables);
        accepted = 0;
        locRib.decide();
    }

    void close() {
        purge();
        discard(refreshed);
    }

    private WorkQueue.Job recount(Runnable done) {
        return () -> {
            accepted = acceptedIn(tables);
            done.run();
            return false;
        };
    }

    private void discard(Map<Integer, RouteTable> lost) {
        lost.values().forEach(table -> table.supply.lost = true);
        lost.values().forEach(table -> locRib.work.begin(table.retire()));
        lost.clear();
    }

    private RouteTable tableOf(int rib) {
        return tables.computeIfAbsent(rib, unused -> new RouteTable(locRib, true));
    }

    /** An identifier names one route on the whole connection, whatever its RIB-Att. */
    private void removeElsewhere(long id, @Nullable Integer keptRib) {
        BiConsumer<Integer, RouteTable> remove = (rib, table) -> {
            if (!rib.equals(keptRib)) {
                table.remove(id);
            }
        };
        tables.forEach(remove);
        refreshed.forEach(remove);
    }

    /** A neighbour may take half of the memory that the others leave, so that it can never shut them out. */
    private boolean isTooLarge(Map<Integer, RouteTable> some) {
        long others = locRib.weight - weightOf(tables) - weightOf(refreshed);
        for (RouteTable table : some.values()) {
            if (table.overlapsTooMuch()) {
                return true;
            }
        }
        return !some.isEmpty() && 2 * weightOf(some) > locRib.domain.settings().routeMemory() - others;
    }

    /** The same rule, counting the copies in the Adj-RIBs-Out. With many neighbours those outweigh the routes. */
    private boolean isTooLargeToPassOn() {
        long destinations = Math.max(1, locRib.reachable());
        // A route's weight covers one copy, and none goes back to its sender. Each further one adds about half.
        long further = Math.max(0, locRib.audiences.copies() - 2 * destinations);
        double own = (double) weightOf(tables) * (1 + (double) further / (double) destinations / 2);
        long memory = locRib.domain.settings().routeMemory();
        long free = memory - locRib.weight - further * OCTETS_A_COPY;
        return further > 0 && own > (double) Math.max(free, memory / ASSURED_SHARE);
    }

    private static long weightOf(Map<Integer, RouteTable> some) {
        long weight = 0;
        for (RouteTable table : some.values()) {
            weight += table.weight();
        }
        return weight;
    }

    private static int acceptedIn(Map<Integer, RouteTable> some) {
        int count = 0;
        for (RouteTable table : some.values()) {
            count += table.accepted();
        }
        return count;
    }
}
