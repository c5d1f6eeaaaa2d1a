package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.pdu.Update;
import dev.signalbox.idrp.pdu.UpdateEncoder;
import dev.signalbox.idrp.route.PathAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** What a neighbour has been told, and the identifiers it knows those routes by. */
final class Ledger {
    private final Outlet outlet;
    private final int withdrawalsAnUpdate;
    private final ConcurrentSkipListMap<RouteKey, Advertisement> sent = new ConcurrentSkipListMap<>();
    private final Deque<Long> toWithdraw = new ArrayDeque<>(0);
    /** Reusing identifiers means that they never wrap round onto a route that still stands. */
    private final Deque<Long> freeIds = new ArrayDeque<>(0);

    private long highestId;

    Ledger(Outlet outlet, int maxPduSize) {
        this.outlet = outlet;
        withdrawalsAnUpdate = UpdateEncoder.withdrawalsFitting(maxPduSize);
    }

    /** Any thread may read it. */
    NavigableMap<RouteKey, Advertisement> sent() {
        return sent;
    }

    /** Sends one UPDATE. With other NLRI it is another route, and the old one is withdrawn after it (7.18.2.1). */
    Advertisement announce(
            int rib, @Nullable Advertisement old, int preference, PathAttributes attributes, List<Prefix> nlri) {
        Advertisement replaced = old != null && old.nlri().equals(nlri) ? old : null;
        var route = new Advertisement(replaced == null ? newId() : replaced.id(), preference, attributes, nlri);
        nlri.forEach(prefix -> sent.put(new RouteKey(rib, prefix), route));
        if (old != null && replaced == null) {
            withdraw(rib, old);
        }
        outlet.send(route.toUpdate());
        return route;
    }

    /** The UPDATE goes with the next {@link #sendWithdrawals}. */
    void withdraw(int rib, Advertisement route) {
        route.nlri().forEach(prefix -> sent.remove(new RouteKey(rib, prefix), route));
        toWithdraw.add(route.id());
    }

    boolean hasWithdrawals() {
        return !toWithdraw.isEmpty();
    }

    boolean hasFullUpdateOfWithdrawals() {
        return toWithdraw.size() >= withdrawalsAnUpdate;
    }

    void sendWithdrawals() {
        List<Long> ids = new ArrayList<>();
        while (hasWithdrawals() && ids.size() < withdrawalsAnUpdate) {
            ids.add(toWithdraw.remove());
        }
        outlet.send(Update.withdrawing(ids));
        freeIds.addAll(ids);
    }

    private long newId() {
        return freeIds.isEmpty() ? ++highestId : freeIds.remove();
    }
}
