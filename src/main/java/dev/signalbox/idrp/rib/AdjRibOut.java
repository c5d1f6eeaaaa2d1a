package dev.signalbox.idrp.rib;

import dev.signalbox.idrp.pdu.Open;
import dev.signalbox.idrp.rules.Peer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Phase 3 for one connection: notes which destinations have changed, and tells the neighbour as credit allows. */
final class AdjRibOut {
    /** An offer that stands. */
    private static final class Standing {
        Offer offer;
        /** Null if it is part of a policy aggregate. */
        @Nullable
        Advertisement alone;

        long quietUntil;
        /** The aggregation rules it was last placed under. */
        @Nullable
        Bundler placedBy;

        Standing(Offer offer) {
            this.offer = offer;
        }
    }

    final Ledger ledger;
    final Pacing pacing;
    final Refresher refresher;
    private final LocRib locRib;
    private final Outlet outlet;
    private final int maxPduSize;
    private final BitSet ribs = new BitSet();
    private final Map<RouteKey, Standing> standing = new HashMap<>();
    /** Destinations the neighbour has a route to. They may hold bad news, so they go first. */
    private final Set<RouteKey> changed = new LinkedHashSet<>();

    private final Set<RouteKey> fresh = new LinkedHashSet<>();
    private Peer peer;
    private Audiences.Interest interest;
    private Bundler bundler;
    private boolean urgent;
    private boolean awake;
    private boolean closed;

    AdjRibOut(LocRib locRib, Peer peer, Open open, int maxPduSize, Outlet outlet) {
        this.locRib = locRib;
        this.peer = peer;
        this.maxPduSize = maxPduSize;
        this.outlet = outlet;
        ledger = new Ledger(outlet, maxPduSize);
        refresher = new Refresher(locRib, ledger, outlet);
        bundler = new Bundler(new Bundler.Limits(locRib.domain, peer, maxPduSize), ledger);
        interest = Audiences.Interest.of(peer, locRib.domain);
        pacing = new Pacing(locRib, peer.net(), key -> changed(key, true));
        for (int rib = 1; rib <= locRib.domain.ribCount(); rib++) {
            ribs.set(rib, open.supports(locRib.domain.ribAtt(rib)));
        }
        join();
    }

    /** Works everything out again, after a change of policy, subnetworks or settings. */
    void review(Peer changedPeer) {
        Audiences.Interest before = interest;
        if (!changedPeer.exports().aggregations().equals(peer.exports().aggregations())) {
            bundler.withdrawAll();
            bundler = new Bundler(new Bundler.Limits(locRib.domain, changedPeer, maxPduSize), ledger);
        }
        peer = changedPeer;
        interest = Audiences.Interest.of(peer, locRib.domain);
        changed.addAll(standing.keySet());
        join();
        if (!interest.equals(before)) {
            locRib.audiences.leave(this, before);
        }
    }

    void changed(RouteKey key, boolean wanted) {
        if (standing.containsKey(key)) {
            changed.add(key);
        } else if (wanted && ribs.get(key.rib())) {
            fresh.add(key);
        } else {
            fresh.remove(key);
            pacing.forget(key);
        }
        wake();
    }

    void wake() {
        if (!awake && hasWork() && outlet.canSend()) {
            awake = true;
            locRib.work.add(() -> awake = !closed && outlet.canSend() && step());
        }
    }

    void close() {
        closed = true;
        pacing.close();
        locRib.audiences.leave(this, interest);
    }

    private void join() {
        for (RouteKey key : locRib.audiences.join(this, interest, locRib.domain)) {
            changed(key, true);
        }
        wake();
    }

    private boolean hasWork() {
        return !changed.isEmpty()
                || !fresh.isEmpty()
                || bundler.hasUnsent()
                || ledger.hasWithdrawals()
                || refresher.hasWork();
    }

    /** Sends one BISPDU at most. A replacement goes before the withdrawal of what it replaces. */
    private boolean step() {
        if (ledger.hasFullUpdateOfWithdrawals()) {
            ledger.sendWithdrawals();
        } else if (!changed.isEmpty()) {
            urgent = true;
            reconsider(Lists.takeFirst(changed));
        } else if (bundler.hasUnsent() && (urgent || fresh.isEmpty())) {
            bundler.sendOne();
        } else if (ledger.hasWithdrawals()) {
            ledger.sendWithdrawals();
        } else if (!fresh.isEmpty()) {
            urgent = false;
            reconsider(Lists.takeFirst(fresh));
        } else {
            return refresher.step();
        }
        return true;
    }

    private void reconsider(RouteKey key) {
        Destination destination = locRib.destinations.get(key);
        int unrest = locRib.unrest.of(key);
        Offer offer = destination != null && interest.wants(destination, locRib.domain)
                ? Composer.compose(destination, unrest, locRib.domain, peer, maxPduSize)
                : null;
        Standing old = standing.get(key);
        if (offer == null) {
            if (old != null) {
                withdraw(key, old, destination == null);
            }
        } else if (old != null && bundler.equals(old.placedBy) && offer.saysTheSameAs(old.offer)) {
            old.offer = new Offer(old.offer.attributes(), offer.preference(), offer.basis());
        } else if (!mustWait(key, offer, old)) {
            announce(key, offer, standing.computeIfAbsent(key, unused -> new Standing(offer)), unrest);
        }
    }

    private boolean mustWait(RouteKey key, Offer offer, @Nullable Standing old) {
        Route first = offer.basis().get(0);
        if (old == null && first.peer.isLocal()) {
            return !pacing.mayOriginate(key, first);
        }
        if (!isPaced(offer)) {
            return false;
        }
        return old == null
                ? pacing.isWaiting(key)
                : bundler.equals(old.placedBy)
                        && offer.isGoodNewsAfter(old.offer)
                        && pacing.waitUntil(old.quietUntil, key);
    }

    /** The advertisement interval is for what passes from one other domain to another. */
    private boolean isPaced(Offer offer) {
        return !peer.isInternal() && !offer.isOfThisDomain();
    }

    private void announce(RouteKey key, Offer offer, Standing entry, int unrest) {
        entry.offer = offer;
        entry.placedBy = bundler;
        entry.quietUntil = isPaced(offer) ? pacing.advertised() : 0;
        if (bundler.put(key, offer.attributes(), unrest)) {
            withdrawAlone(key, entry);
        } else {
            entry.alone = ledger.announce(
                    key.rib(), entry.alone, offer.preference(), offer.attributes(), List.of(key.prefix()));
        }
    }

    private void withdraw(RouteKey key, Standing old, boolean unreachable) {
        standing.remove(key);
        bundler.remove(key);
        withdrawAlone(key, old);
        if (unreachable) {
            pacing.withdrawn(key, old.quietUntil);
        }
    }

    private void withdrawAlone(RouteKey key, Standing entry) {
        if (entry.alone != null) {
            ledger.withdraw(key.rib(), entry.alone);
            entry.alone = null;
        }
    }
}
