package dev.signalbox.atm.route;

import dev.signalbox.atm.q2931.Delays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a path must satisfy.
 *
 * @param targets the switches that it may end at
 * @param rate in cells a second; no link's whole capacity may be less
 * @param delay in microseconds, or {@link Delays#ANY}; likewise {@code variation}
 * @param avoid the names of links not to use
 * @param otherThan the links of a path that will not do; empty if any will
 */
public record PathQuery(
        Set<String> targets,
        int rate,
        int delay,
        int variation,
        Set<String> avoid,
        boolean withinDomain,
        List<String> otherThan) {

    public static PathQuery unconstrained(Set<String> targets, boolean withinDomain) {
        return new PathQuery(targets, 0, Delays.ANY, Delays.ANY, Set.of(), withinDomain, List.of());
    }

    public PathQuery needing(int newRate, Delays slack) {
        Delays bounds = slack.orElse(new Delays(Delays.ANY, Delays.ANY, Delays.ANY));
        int eachWay = Math.min(bounds.forwardVariation(), bounds.backwardVariation());
        return new PathQuery(targets, newRate, bounds.transit(), eachWay, avoid, withinDomain, otherThan);
    }

    public PathQuery alsoAvoiding(Collection<String> links) {
        if (avoid.containsAll(links)) {
            return this;
        }
        Set<String> all = new HashSet<>(avoid);
        all.addAll(links);
        return new PathQuery(targets, rate, delay, variation, all, withinDomain, otherThan);
    }

    public PathQuery otherThan(List<String> links) {
        return new PathQuery(targets, rate, delay, variation, avoid, withinDomain, links);
    }
}
