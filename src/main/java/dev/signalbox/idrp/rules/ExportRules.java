package dev.signalbox.idrp.rules;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.idrp.route.DistributionList;
import dev.signalbox.idrp.route.NextHop;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.route.RdPath;
import dev.signalbox.idrp.route.SecurityTags;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.idrp.settings.DomainMetrics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What happens to a route as it is advertised (7.12, 7.16.3). */
public final class ExportRules {
    private static final int MAX_SHORT_METRIC = 0xffff;
    private static final long CERTAIN_ERROR = 0xffff_ffffL;

    private ExportRules() {}

    /** The attributes to send; null if the route must not go to this neighbour. */
    public static @Nullable PathAttributes apply(PathAttributes held, Peer from, Domain domain, Peer to) {
        PathAttributes.Builder sent = held.toBuilder().nextHop(null);
        if (held.ribAtt().hasSecurity()) {
            SecurityTags security = SecurityUpdate.advertised(held.security(), from.isLocal(), domain, to);
            if (security == null) {
                return null;
            }
            sent.security(security);
        } else if (!to.link().carries(TrafficType.GENERAL)) {
            return null;
        }
        if (to.isInternal()) {
            return sent.build();
        }
        RdPath path = ConfederationExit.leave(
                held.path(), to.unshared(), domain.settings().confederations());
        DistributionList distribution = distribution(held.distribution(), to);
        if (path.hasCrossedAny(to.identities())
                || (distribution != null && !distribution.admits(to.identities()))
                || (Boolean.FALSE.equals(held.hierarchicalRecording())
                        && !to.unshared().isEmpty())) {
            return null;
        }
        DomainMetrics own = domain.settings().metrics();
        return sent.path(path)
                .distribution(distribution)
                .hierarchicalRecording(hierarchicalRecording(held, domain, to))
                .nextHop(nextHop(held.nextHop(), from, domain.settings(), to))
                .multiExitDisc(to.exports().multiExitDisc())
                .hopCount(held.hopCount() + 1)
                .capacity(Math.max(held.capacity(), own.capacity()))
                .priority(held.ribAtt().priority() ? Math.max(held.priority(), own.priority()) : 0)
                .metric(metric(held, own))
                .build();
    }

    private static long metric(PathAttributes held, DomainMetrics own) {
        long metric = held.metric();
        return switch (held.ribAtt().qos()) {
            case NONE, LOCALLY_DEFINED -> metric;
            case TRANSIT_DELAY -> Math.min(MAX_SHORT_METRIC, metric + own.transitDelay());
            case EXPENSE -> Math.min(MAX_SHORT_METRIC, metric + own.expense());
            // K(1 - (1 - a/K)(1 - b/K)), rounded up, is a + b - floor(ab/K).
            case RESIDUAL_ERROR ->
                metric + own.residualError() - Long.divideUnsigned(metric * own.residualError(), CERTAIN_ERROR);
        };
    }

    private static @Nullable DistributionList distribution(@Nullable DistributionList held, Peer to) {
        DistributionList list = held;
        List<Nsap> only = to.exports().distributeOnlyTo();
        if (only != null) {
            List<Nsap> withNeighbor = Stream.concat(Stream.of(to.identities().get(0)), only.stream())
                    .distinct()
                    .toList();
            list = narrowed(list, new DistributionList(true, withNeighbor));
        }
        List<Nsap> never = to.exports().neverDistributeTo();
        return never.isEmpty() ? list : narrowed(list, new DistributionList(false, never));
    }

    private static DistributionList narrowed(@Nullable DistributionList list, DistributionList limit) {
        return list == null ? limit : list.and(limit);
    }

    /** 7.12.12: once a route has entered a confederation, it may not leave any. */
    private static @Nullable Boolean hierarchicalRecording(PathAttributes held, Domain domain, Peer to) {
        Boolean recorded = held.hierarchicalRecording();
        if (recorded == null && !(held.hopCount() == 0 && to.exports().hierarchicalRecording())) {
            return null;
        }
        List<Nsap> theirs = to.identities().subList(1, to.identities().size());
        if (Boolean.FALSE.equals(recorded) || !domain.confederations().containsAll(theirs)) {
            return false;
        }
        boolean exitsAll = theirs.isEmpty() && !to.unshared().isEmpty();
        return exitsAll ? null : true;
    }

    /** 7.12.4. Only ground neighbours can be taken to reach each other directly. */
    private static @Nullable NextHop nextHop(@Nullable NextHop held, Peer from, BisSettings settings, Peer to) {
        boolean onTheGround = !from.link().isAirGround() && !to.link().isAirGround();
        if (settings.routeServer()
                && onTheGround
                && held != null
                && held.serverAllowed()
                && !held.net().equals(to.net())) {
            return held;
        }
        return settings.routeServer() || to.exports().nextHop()
                ? new NextHop(settings.routeServer(), settings.net(), settings.localSnpas())
                : null;
    }
}
