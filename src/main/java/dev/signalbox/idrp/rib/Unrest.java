package dev.signalbox.idrp.rib;

import dev.signalbox.idrp.route.RdPath;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts how many times in a row a route that takes part in aggregation is lost or comes back. A count outlasts its
 * destination, since an aggregate's path can bar it altogether for a while. {@link Composer} and {@link Bundler}
 * aggregate less as it rises.
 */
final class Unrest {
    private static final Duration CALM_AFTER = Duration.ofMinutes(1);
    private static final int MOST_REMEMBERED = 16_384;

    private record Count(int changes, long lastAt) {}

    /** The one that changed longest ago comes first. */
    private final Map<RouteKey, Count> counts = new LinkedHashMap<>();

    int of(RouteKey key) {
        Count count = counts.isEmpty() ? null : counts.get(key);
        return count == null ? 0 : count.changes;
    }

    void note(RouteKey key, List<Route> before, List<Route> after, long now, Duration advertisementInterval) {
        if (after.containsAll(before) && !before.isEmpty()) {
            return;
        }
        Count count = counts.remove(key);
        if (count != null && now - count.lastAt > CALM_AFTER.toNanos() + 4 * advertisementInterval.toNanos()) {
            count = null;
        }
        if (involvesAggregation(before) || involvesAggregation(after)) {
            count = new Count(count == null ? 1 : Math.min(count.changes + 1, Composer.UNREST_FOR_ONE_ROUTE), now);
        }
        if (count != null) {
            counts.put(key, count);
        }
        if (counts.size() > MOST_REMEMBERED) {
            Lists.takeFirst(counts.keySet());
        }
    }

    private static boolean involvesAggregation(List<Route> routes) {
        return routes.size() > 1
                || (!routes.isEmpty() && routes.get(0).received().path().has(RdPath.Kind.RD_SET));
    }
}
