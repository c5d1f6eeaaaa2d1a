package dev.signalbox.atm.route;

import dev.signalbox.atm.q2931.NodeId;
import dev.signalbox.atm.q2931.TransitList;
import dev.signalbox.atm.settings.Topology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The topology, indexed. */
final class Graph {
    private final Map<String, Topology.Switch> byName = new HashMap<>();
    private final Map<NodeId, Topology.Switch> byId = new HashMap<>();
    private final Map<String, List<Topology.Link>> links = new HashMap<>();

    Graph(Topology topology) {
        for (Topology.Switch node : topology.switches()) {
            byName.put(node.name(), node);
            byId.put(NodeId.of(node.address()), node);
        }
        for (Topology.Link link : topology.links()) {
            for (Topology.End end : List.of(link.a(), link.b())) {
                links.computeIfAbsent(end.switchName(), name -> new ArrayList<>())
                        .add(link);
            }
        }
    }

    List<Topology.Link> linksAt(Topology.Switch node) {
        return links.getOrDefault(node.name(), List.of());
    }

    List<Topology.Link> linksAt(NodeId id) {
        Topology.Switch node = byId.get(id);
        return node == null ? List.of() : linksAt(node);
    }

    Topology.Switch across(Topology.Link link, Topology.Switch from) {
        return Objects.requireNonNull(byName.get(link.endAwayFrom(from.name()).switchName()));
    }

    /** The links out of a port, or out of any port, to the given node or to any; the lightest first. */
    List<Topology.Link> linksOut(NodeId fromId, long port, @Nullable NodeId toId) {
        Topology.Switch from = byId.get(fromId);
        if (from == null) {
            return List.of();
        }
        return linksAt(from).stream()
                .filter(link ->
                        port == TransitList.ANY_PORT || link.endAt(from.name()).ifIndex() == port)
                .filter(link -> toId == null || across(link, from).equals(byId.get(toId)))
                .sorted(Comparator.comparingInt(Topology.Link::weight))
                .toList();
    }
}
