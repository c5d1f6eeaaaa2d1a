package dev.signalbox.web.map;

import static java.util.Objects.requireNonNull;

import dev.signalbox.atm.AtmSwitch;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.InterfaceStatus;
import dev.signalbox.config.atm.AtmConfig;
import dev.signalbox.config.atm.EndSystemConfig;
import dev.signalbox.config.atm.PortConfig;
import dev.signalbox.config.atm.SwitchConfig;
import dev.signalbox.manage.Interface;
import dev.signalbox.web.map.Graph.Edge;
import dev.signalbox.web.map.Graph.Kind;
import dev.signalbox.web.map.Graph.State;
import dev.signalbox.web.map.Graph.Vertex;
import dev.signalbox.web.status.ShownNode;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The switches of every topology that a node here belongs to, and the ports that join nodes here to each other. */
public final class AtmMap {
    /** An interface of a node here. */
    private record End(ShownNode node, int ifIndex) {
        Optional<InterfaceStatus> status() {
            return node.switching().map(atm -> atm.engine().interfaces().get(ifIndex));
        }

        State state() {
            Interface row = node.interfaces().view().get(ifIndex);
            if (row == null) {
                return State.UNKNOWN;
            }
            if (!row.adminUp()) {
                return State.DISABLED;
            }
            if (!row.operUp()) {
                return State.DOWN;
            }
            return status().filter(InterfaceStatus::isDraining).isPresent() ? State.DRAINING : State.UP;
        }

        Edge report(Edge edge) {
            Integer calls = status().map(InterfaceStatus::connections).orElse(null);
            return new Edge(edge.id(), edge.from(), edge.to(), edge.name(), state(), calls);
        }
    }

    private final Sketch sketch = new Sketch();
    private final Map<InetSocketAddress, End> listening = new HashMap<>();
    private final List<Map.Entry<InetSocketAddress, End>> dialling = new ArrayList<>();

    private AtmMap() {}

    public static Graph of(List<ShownNode> nodes) {
        var map = new AtmMap();
        nodes.forEach(node -> node.config().get().atm().ifPresent(config -> map.addNode(node, config)));
        nodes.forEach(node -> node.switching().ifPresent(atm -> map.addOwnLinks(node, atm.engine())));
        map.dialling.forEach(dial -> map.addPortLink(dial.getValue(), dial.getKey()));
        nodes.stream()
                .flatMap(node -> node.switching().stream())
                .map(atm -> atm.engine().settings().topology())
                .distinct()
                .forEach(map::addRest);
        return map.sketch.toGraph();
    }

    private void addNode(ShownNode node, AtmConfig config) {
        if (config instanceof SwitchConfig atm) {
            sketch.add(new Vertex(id(node), atm.settings().name(), Kind.SWITCH, node.name()));
            for (PortConfig port : atm.ports()) {
                var end = new End(node, port.port().ifIndex());
                port.listen().ifPresent(address -> listening.put(address, end));
                port.connect().ifPresent(address -> dialling.add(Map.entry(address, end)));
            }
        } else if (config instanceof EndSystemConfig host) {
            sketch.add(new Vertex(id(node), node.name(), Kind.END_SYSTEM, node.name()));
            dialling.add(Map.entry(host.connect(), new End(node, EndSystemConfig.IF_INDEX)));
        }
    }

    private void addOwnLinks(ShownNode node, AtmSwitch engine) {
        SwitchSettings settings = engine.settings();
        Map<String, Vertex> switches = vertices(settings.topology());
        for (Topology.Link link : settings.topology().linksAt(settings.name())) {
            var end = new End(node, link.endAt(settings.name()).ifIndex());
            sketch.add(end.report(addEnds(link, switches)));
        }
    }

    private void addPortLink(End caller, InetSocketAddress address) {
        End called = listening.get(address);
        if (called != null) {
            String from = id(caller.node);
            String name = called.node.name() + " port " + called.ifIndex;
            var edge = new Edge(from + ":" + caller.ifIndex, from, id(called.node), name, State.UNKNOWN, null);
            sketch.add(caller.report(edge));
            sketch.add(called.report(edge));
        }
    }

    private void addRest(Topology topology) {
        Map<String, Vertex> switches = vertices(topology);
        topology.links().forEach(link -> sketch.add(addEnds(link, switches)));
        switches.values().forEach(sketch::add);
    }

    /** Gives the link with nothing yet known of its state. */
    private Edge addEnds(Topology.Link link, Map<String, Vertex> switches) {
        Vertex a = requireNonNull(switches.get(link.a().switchName()));
        Vertex b = requireNonNull(switches.get(link.b().switchName()));
        sketch.add(a);
        sketch.add(b);
        return new Edge(a.id() + ":" + link.a().ifIndex(), a.id(), b.id(), link.name(), State.UNKNOWN, null);
    }

    private static Map<String, Vertex> vertices(Topology topology) {
        Map<String, Vertex> byName = new HashMap<>();
        for (Topology.Switch each : topology.switches()) {
            byName.put(each.name(), new Vertex(each.address().toString(), each.name(), Kind.SWITCH, null));
        }
        return byName;
    }

    /** A switch goes by its address, because two topologies may use the same names. */
    private static String id(ShownNode node) {
        return node.switching()
                .map(atm -> atm.engine().settings().self().address().toString())
                .orElse("end-system/" + node.name());
    }
}
