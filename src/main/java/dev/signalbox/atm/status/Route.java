package dev.signalbox.atm.status;

import dev.signalbox.atm.settings.Topology;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The way a connection takes.
 *
 * @param links one fewer than the switches
 */
public record Route(List<Topology.Switch> switches, List<Topology.Link> links) {
    public Route {
        switches = List.copyOf(switches);
        links = List.copyOf(links);
    }

    /** The sum of the links' administrative weights. */
    public long cost() {
        long cost = 0;
        for (Topology.Link link : links) {
            cost += link.weight();
        }
        return cost;
    }

    public Duration delay() {
        return links.stream().map(Topology.Link::delay).reduce(Duration.ZERO, Duration::plus);
    }

    public Duration delayVariation() {
        return links.stream().map(Topology.Link::delayVariation).reduce(Duration.ZERO, Duration::plus);
    }

    public List<String> linkNames() {
        return links.stream().map(Topology.Link::name).toList();
    }

    /** The switches' names, such as "a b c". */
    @Override
    public String toString() {
        return switches.stream().map(Topology.Switch::name).collect(Collectors.joining(" "));
    }
}
