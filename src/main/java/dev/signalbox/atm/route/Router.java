package dev.signalbox.atm.route;

import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.DrainNotice;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.NodeId;
import dev.signalbox.atm.q2931.TransitList;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.Route;
import dev.signalbox.atm.work.Cache;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers one switch's questions about the topology, and remembers the answers. */
public final class Router {
    public static final int NO_MATCH = -1;
    private static final int ADDRESS_WITHOUT_SELECTOR = 19;

    private final Topology topology;
    private final Topology.Switch self;
    private final NodeId selfId;
    private final Graph graph;
    private final Delays domainTotal;
    private final Cache<AtmAddress, Location> locations = new Cache<>();
    private final Cache<PathQuery, Optional<Path>> answers = new Cache<>();
    private final Cache<List<String>, Path> paths = new Cache<>();
    private final Cache<Path, Path> domainParts = new Cache<>();
    private final Cache<Element, Optional<Onward>> transitLists = new Cache<>();
    private final Cache<DrainNotice, List<String>> drainedLinks = new Cache<>();

    /**
     * Who reaches an address, with match lengths in octets.
     *
     * @param switches the other switches with the longest match, which is {@code length}
     */
    public record Location(Set<String> switches, int length, int ownLength) {}

    public Router(Topology topology, Topology.Switch self) {
        this.topology = topology;
        this.self = self;
        selfId = NodeId.of(self.address());
        graph = new Graph(topology);
        domainTotal = topology.switches().stream()
                .filter(this::isInDomain)
                .flatMap(node -> graph.linksAt(node).stream().filter(link -> isInDomain(graph.across(link, node))))
                .distinct()
                .map(link -> Delays.of(link.delay(), link.delayVariation()))
                .reduce(Delays.ZERO, Delays::plus);
    }

    public Topology.Switch self() {
        return self;
    }

    public NodeId selfId() {
        return selfId;
    }

    public Topology.Switch neighbourOn(Topology.Link link) {
        return graph.across(link, self);
    }

    /** More than any path inside this rerouting domain can add. */
    public Delays domainTotal() {
        return domainTotal;
    }

    public Location locate(AtmAddress address) {
        return locations.get(address, this::longestMatches);
    }

    private Location longestMatches(AtmAddress address) {
        Set<String> best = new HashSet<>();
        int longest = NO_MATCH;
        for (Topology.Switch node : topology.switches()) {
            int length = node.equals(self) ? NO_MATCH : matchLength(node, address);
            if (length > longest) {
                best.clear();
                longest = length;
            }
            if (length == longest && length != NO_MATCH) {
                best.add(node.name());
            }
        }
        return new Location(Set.copyOf(best), longest, matchLength(self, address));
    }

    private static int matchLength(Topology.Switch node, AtmAddress address) {
        List<Octets> own = List.of(
                node.networkPrefix(), node.portPrefix(), node.address().octets().slice(0, ADDRESS_WITHOUT_SELECTOR));
        return Math.max(matchLength(own, address), matchLength(node.reaches(), address));
    }

    public static int matchLength(List<Octets> prefixes, AtmAddress address) {
        int longest = NO_MATCH;
        for (Octets prefix : prefixes) {
            if (address.octets().startsWith(prefix)) {
                longest = Math.max(longest, prefix.length());
            }
        }
        return longest;
    }

    public @Nullable Path find(PathQuery query) {
        return answers.get(query, asked -> PathSearch.find(graph, self, asked).map(this::share))
                .orElse(null);
    }

    /** The path up to where it first leaves this rerouting domain. */
    public Path withinDomain(Path path) {
        return domainParts.get(path, whole -> walkWithinDomain(whole.route().links()));
    }

    /** Null unless the list points at this switch. */
    public @Nullable Onward follow(Element transitList) {
        return transitLists.get(transitList, this::read).orElse(null);
    }

    private Optional<Onward> read(Element element) {
        TransitList list = Objects.requireNonNull(element.as(TransitList.TYPE));
        List<TransitList.Transit> transits = list.transits();
        int here = list.current();
        if (!transits.get(here).node().equals(selfId)) {
            return Optional.empty();
        }
        List<Topology.Link> ahead = linksAlong(transits, here, 1);
        boolean last = here == transits.size() - 1;
        return Optional.of(new Onward(
                last ? null : transits.get(here + 1).node(),
                transits.get(here).port(),
                last ? List.of() : linksAfter(transits, here),
                last ? element : new TransitList(here + 1, transits).toElement(),
                walkWithinDomain(ahead),
                walkWithinDomain(linksAlong(transits, here - 1, -1)),
                ahead.stream()
                        .map(link -> Delays.of(link.delay(), link.delayVariation()))
                        .reduce(Delays.ZERO, Delays::plus)));
    }

    /** The links after each transit in turn, as far as the topology knows them. */
    private List<Topology.Link> linksAlong(List<TransitList.Transit> transits, int first, int step) {
        List<Topology.Link> links = new ArrayList<>();
        for (int i = first; i >= 0 && i < transits.size() - 1; i += step) {
            List<Topology.Link> candidates = linksAfter(transits, i);
            if (candidates.isEmpty()) {
                break;
            }
            links.add(candidates.get(0));
        }
        return links;
    }

    private List<Topology.Link> linksAfter(List<TransitList.Transit> transits, int index) {
        TransitList.Transit transit = transits.get(index);
        return graph.linksOut(
                transit.node(), transit.port(), transits.get(index + 1).node());
    }

    private Path walkWithinDomain(List<Topology.Link> links) {
        List<Topology.Switch> switches = new ArrayList<>(List.of(self));
        for (Topology.Link link : links) {
            Topology.Switch next = graph.across(link, switches.get(switches.size() - 1));
            if (!isInDomain(next)) {
                break;
            }
            switches.add(next);
        }
        return share(new Route(switches, links.subList(0, switches.size() - 1)));
    }

    /** The names of the links that a crankback rules out, given the path that it came back along. */
    public List<String> linksBlockedBy(Crankback.Blocked blocked, Path tried) {
        List<Topology.Link> links = List.of(tried.firstLink());
        if (blocked instanceof Crankback.BlockedLink link) {
            links = graph.linksOut(link.from(), link.port(), link.to());
        } else if (blocked instanceof Crankback.BlockedNode node) {
            links = graph.linksAt(node.node());
        }
        return links.stream().map(Topology.Link::name).toList();
    }

    public List<String> linksNamedBy(DrainNotice notice) {
        return drainedLinks.get(
                notice,
                named -> graph.linksOut(named.node(), named.port(), null).stream()
                        .map(Topology.Link::name)
                        .toList());
    }

    private boolean isInDomain(Topology.Switch node) {
        return node.domain().equals(self.domain());
    }

    private Path share(Route route) {
        return paths.get(route.linkNames(), names -> new Path(route));
    }
}
