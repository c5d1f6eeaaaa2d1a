package dev.signalbox.idrp.rib;

import static java.util.Objects.requireNonNull;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.Prefix;
import dev.signalbox.idrp.pdu.UpdateEncoder;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.rules.Aggregator;
import dev.signalbox.idrp.rules.Domain;
import dev.signalbox.idrp.rules.Peer;
import dev.signalbox.idrp.settings.Aggregation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Policy based aggregation and route information reduction for one neighbour (ATN SARPs 5.8.3.2.6.2). */
final class Bundler {
    /** How many of a rule's newest bundles a route tries before it starts another. */
    private static final int BUNDLES_TRIED = 8;

    private static final int UNREST_FOR_SENDING_ALONE = 8;
    private static final int LONGEST_PREFIX_OCTETS = 1 + Nsap.MAX_OCTETS;

    /** What bounds a bundle. There is always room left for a summary. */
    record Limits(Domain domain, Peer peer, int maxPduSize) {
        @Nullable
        PathAttributes merge(List<PathAttributes> parts) {
            return Aggregator.merge(parts, false, domain, peer);
        }

        boolean fit(PathAttributes attributes, int prefixOctets) {
            return UpdateEncoder.fits(attributes, prefixOctets + LONGEST_PREFIX_OCTETS, maxPduSize);
        }
    }

    /** One rule in one RIB. */
    private record Rule(int rib, int position) {}

    private record Placement(Rule rule, Bundle bundle) {}

    private final Limits limits;
    private final Ledger ledger;
    private final List<Aggregation> aggregations;
    private final Map<Rule, List<Bundle>> bundles = new HashMap<>();
    private final Map<Rule, Bundle> summarizers = new HashMap<>();
    private final Map<RouteKey, Placement> placements = new HashMap<>();
    private final Set<Placement> unsent = new LinkedHashSet<>();

    Bundler(Limits limits, Ledger ledger) {
        this.limits = limits;
        this.ledger = ledger;
        aggregations =
                limits.peer.isInternal() ? List.of() : limits.peer.exports().aggregations();
    }

    /**
     * Says whether a rule takes the route. If none does, it is left to be sent alone.
     *
     * <p>So is a destination that keeps changing. Each member changes the path and hop count of all the others, so
     * routers that aggregate each other's routes round a ring would otherwise never come to rest.
     */
    boolean put(RouteKey key, PathAttributes attributes, int unrest) {
        int position = positionOf(key.prefix());
        if (position < 0) {
            return false;
        }
        if (unrest >= UNREST_FOR_SENDING_ALONE
                && !key.prefix().equals(aggregations.get(position).summary())) {
            remove(key);
            return false;
        }
        var rule = new Rule(key.rib(), position);
        Placement before = placements.get(key);
        remove(key);
        List<Bundle> all = bundles.computeIfAbsent(rule, unused -> new ArrayList<>());
        Stream<Bundle> likely = Stream.of(summarizers.get(rule), before == null ? null : before.bundle)
                .filter(Objects::nonNull);
        List<Bundle> tried = Stream.concat(likely, all.stream().skip(Math.max(0, all.size() - BUNDLES_TRIED)))
                .distinct()
                .toList();
        for (Bundle bundle : tried) {
            if (bundle.add(key.prefix(), attributes, limits)) {
                place(key, new Placement(rule, bundle));
                return true;
            }
        }
        var bundle = new Bundle(key.rib(), attributes);
        bundle.add(key.prefix(), attributes, limits);
        all.add(bundle);
        place(key, new Placement(rule, bundle));
        return true;
    }

    void remove(RouteKey key) {
        Placement placement = aggregations.isEmpty() ? null : placements.remove(key);
        if (placement != null) {
            placement.bundle.remove(key.prefix());
            unsent.add(placement);
        }
    }

    boolean hasUnsent() {
        return !unsent.isEmpty();
    }

    /** Brings the neighbour up to date on one bundle, with one UPDATE at most. */
    void sendOne() {
        Placement next = Lists.takeFirst(unsent);
        Bundle bundle = next.bundle;
        Prefix summary = aggregations.get(next.rule.position).summary();
        if (summary != null && bundle.equals(summarizers.get(next.rule)) && !bundle.isSummarizing()) {
            handOnSummary(next, summary);
        }
        List<Prefix> nlri = bundle.nlri(summary);
        Advertisement old = bundle.sent;
        if (nlri.isEmpty()) {
            withdraw(bundle);
        } else if (old == null || !old.nlri().equals(nlri) || !old.attributes().equals(bundle.attributes(limits))) {
            bundle.sent = ledger.announce(bundle.rib, old, 0, bundle.attributes(limits), nlri);
        }
        if (bundle.isEmpty()) {
            requireNonNull(bundles.get(next.rule)).remove(bundle);
        }
    }

    void withdrawAll() {
        bundles.values().forEach(ofRule -> ofRule.forEach(this::withdraw));
    }

    private void withdraw(Bundle bundle) {
        if (bundle.sent != null) {
            ledger.withdraw(bundle.rib, bundle.sent);
            bundle.sent = null;
        }
    }

    /** Two routes with the summary as NLRI would replace each other, so only one bundle of a rule may have it. */
    private void place(RouteKey key, Placement placement) {
        placements.put(key, placement);
        unsent.add(placement);
        Prefix summary = aggregations.get(placement.rule.position).summary();
        if (summary != null
                && summary.covers(key.prefix())
                && summarizers.putIfAbsent(placement.rule, placement.bundle) == null) {
            placement.bundle.summarize(summary);
        }
    }

    private void handOnSummary(Placement from, Prefix summary) {
        from.bundle.summarize(null);
        summarizers.remove(from.rule);
        requireNonNull(bundles.get(from.rule)).stream()
                .filter(bundle -> bundle.lists(summary::covers))
                .findFirst()
                .ifPresent(heir -> {
                    heir.summarize(summary);
                    summarizers.put(from.rule, heir);
                    unsent.add(new Placement(from.rule, heir));
                });
    }

    private int positionOf(Prefix prefix) {
        int position = -1;
        for (int i = aggregations.size() - 1; i >= 0; i--) {
            if (prefix.equals(aggregations.get(i).summary())) {
                return i;
            }
            position = aggregations.get(i).filter().passes(prefix) ? i : position;
        }
        return position;
    }
}
