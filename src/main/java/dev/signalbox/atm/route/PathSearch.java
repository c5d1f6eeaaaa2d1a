package dev.signalbox.atm.route;

import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.TransitList;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lightest path within bounds on delay, delay variation and hops. This is Dijkstra's search, but a switch is
 * reached again by a heavier path if that one is better in some bounded respect.
 */
final class PathSearch {
    /** The problem is NP-hard, so the trade-offs kept for one switch are limited. */
    private static final int MAX_LABELS = 64;

    private static final Comparator<Label> LIGHTEST =
            Comparator.comparingLong(Label::cost).thenComparingInt(Label::hops).thenComparingInt(Label::order);

    private final Graph graph;
    private final PathQuery query;
    private final PriorityQueue<Label> frontier = new PriorityQueue<>(LIGHTEST);
    private final Map<String, List<Label>> settled = new HashMap<>();
    private int labels;

    private record Label(
            Topology.Switch at,
            long cost,
            long delay,
            long variation,
            int hops,
            int order,
            @Nullable Step last) {
        boolean isNoWorseThan(Label other) {
            return delay <= other.delay && variation <= other.variation && hops <= other.hops;
        }
    }

    private record Step(Label from, Topology.Link link) {}

    private PathSearch(Graph graph, PathQuery query) {
        this.graph = graph;
        this.query = query;
    }

    static Optional<Route> find(Graph graph, Topology.Switch from, PathQuery query) {
        Optional<Route> best = new PathSearch(graph, query).search(from);
        if (best.isEmpty() || !best.get().linkNames().equals(query.otherThan())) {
            return best;
        }
        // Any other path lacks at least one of this one's links.
        return query.otherThan().stream()
                .flatMap(link -> new PathSearch(graph, query.alsoAvoiding(Set.of(link))).search(from).stream())
                .min(Comparator.comparingLong(Route::cost));
    }

    private Optional<Route> search(Topology.Switch from) {
        frontier.add(new Label(from, 0, 0, 0, 0, 0, null));
        while (!frontier.isEmpty()) {
            Label label = frontier.remove();
            if (label.hops() > 0 && query.targets().contains(label.at().name())) {
                return Optional.of(routeTo(label));
            }
            if (isWorthKeeping(label)) {
                settledAt(label).add(label);
                graph.linksAt(label.at()).forEach(link -> extend(label, link));
            }
        }
        return Optional.empty();
    }

    private void extend(Label from, Topology.Link link) {
        Topology.Switch next = graph.across(link, from.at());
        var label = new Label(
                next,
                from.cost() + link.weight(),
                query.delay() == Delays.ANY ? 0 : from.delay() + Delays.micros(link.delay()),
                query.variation() == Delays.ANY ? 0 : from.variation() + Delays.micros(link.delayVariation()),
                from.hops() + 1,
                ++labels,
                new Step(from, link));
        if (!query.avoid().contains(link.name())
                && link.capacity() >= query.rate()
                && (!query.withinDomain() || next.domain().equals(from.at().domain()))
                && label.delay() <= query.delay()
                && label.variation() <= query.variation()
                && label.hops() < TransitList.MAX_TRANSITS
                && isWorthKeeping(label)) {
            frontier.add(label);
        }
    }

    private boolean isWorthKeeping(Label label) {
        List<Label> lighter = settledAt(label);
        return lighter.size() < MAX_LABELS && lighter.stream().noneMatch(other -> other.isNoWorseThan(label));
    }

    private List<Label> settledAt(Label label) {
        return settled.computeIfAbsent(label.at().name(), name -> new ArrayList<>());
    }

    private static Route routeTo(Label end) {
        Deque<Topology.Switch> switches = new ArrayDeque<>(List.of(end.at()));
        Deque<Topology.Link> links = new ArrayDeque<>();
        for (Step step = end.last(); step != null; step = step.from().last()) {
            switches.addFirst(step.from().at());
            links.addFirst(step.link());
        }
        return new Route(List.copyOf(switches), List.copyOf(links));
    }
}
