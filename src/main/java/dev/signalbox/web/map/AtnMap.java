package dev.signalbox.web.map;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.settings.BisSettings;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.idrp.NeighborRow;
import dev.signalbox.manage.wording.LinkWording;
import dev.signalbox.mobile.AircraftRow;
import dev.signalbox.mobile.CircuitRow;
import dev.signalbox.web.map.Graph.Edge;
import dev.signalbox.web.map.Graph.Kind;
import dev.signalbox.web.map.Graph.State;
import dev.signalbox.web.map.Graph.Vertex;
import dev.signalbox.web.status.Names;
import dev.signalbox.web.status.ShownNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The routers here, their neighbours, and the aircraft in contact with them. */
public final class AtnMap {
    /** With more contacts than this in all, each router's aircraft are drawn as one fleet. */
    static final int MAX_CONTACTS = 16;

    private final Sketch sketch = new Sketch();
    private final Names names;

    private AtnMap(List<ShownNode> nodes) {
        names = new Names(nodes);
    }

    public static Graph of(List<ShownNode> nodes) {
        var map = new AtnMap(nodes);
        int contacts = nodes.stream().mapToInt(ShownNode::aircraftInContact).sum();
        nodes.forEach(node -> node.router()
                .ifPresent(router -> map.addRouter(node, router.bis().settings())));
        nodes.forEach(node -> node.router().ifPresent(map::addNeighbors));
        for (ShownNode node : nodes) {
            node.mobility().ifPresent(mobility -> map.addAircraft(node, mobility, contacts));
        }
        return map.sketch.toGraph();
    }

    private void addRouter(ShownNode node, BisSettings settings) {
        Kind kind = switch (settings.role()) {
            case GROUND -> Kind.GROUND;
            case AIR_GROUND -> Kind.AIR_GROUND;
            case AIRBORNE -> Kind.AIRCRAFT;
        };
        sketch.add(new Vertex(id(settings.net()), node.name(), kind, node.name()));
    }

    private void addNeighbors(IdrpManager router) {
        router.neighbors()
                .view()
                .rows()
                .filter(row -> row.configured() != null || isGroundContact(row))
                .forEach(row -> {
                    Kind kind = row.configured() == null ? Kind.AIR_GROUND : Kind.GROUND;
                    sketch.add(new Vertex(id(row.net()), names.of(row.net(), router), kind, null));
                    join(router, id(row.net()), "", state(row));
                });
    }

    /** A ground router that route initiation found, as an aircraft does. */
    private static boolean isGroundContact(NeighborRow row) {
        return !LinkWording.isAircraft(row.net()) && row.state() == ConnectionState.ESTABLISHED;
    }

    private void addAircraft(ShownNode node, ShownNode.Mobility mobility, int allContacts) {
        IdrpManager router = node.router().orElseThrow();
        int contacts = node.aircraftInContact();
        if (allContacts <= MAX_CONTACTS) {
            mobility.engine().aircraft().rows().forEach(aircraft -> addContact(router, mobility, aircraft));
        } else if (contacts > 0) {
            String fleet = "fleet/" + id(router.bis().settings().net());
            sketch.add(new Vertex(fleet, String.format(Locale.ROOT, "%,d aircraft", contacts), Kind.FLEET, null));
            join(router, fleet, "", State.UP);
        }
    }

    private void addContact(IdrpManager router, ShownNode.Mobility mobility, AircraftRow aircraft) {
        List<CircuitRow> links = aircraft.links();
        if (links.isEmpty()) {
            return;
        }
        String subnetworks = links.stream()
                .map(link -> mobility.subnetworkName(link.key().subnetwork()))
                .distinct()
                .collect(Collectors.joining(" + "));
        NeighborRow neighbor = router.neighbors().view().get(aircraft.net());
        sketch.add(new Vertex(id(aircraft.net()), LinkWording.name(aircraft.net()), Kind.AIRCRAFT, null));
        join(router, id(aircraft.net()), subnetworks, neighbor == null ? State.UP : state(neighbor));
    }

    private void join(IdrpManager router, String other, String name, State state) {
        String own = id(router.bis().settings().net());
        String id = own.compareTo(other) < 0 ? own + " " + other : other + " " + own;
        sketch.add(new Edge(id, own, other, name, state, null));
    }

    private static State state(NeighborRow row) {
        Adjacency live = row.live();
        if (live == null || !live.isStarted()) {
            return State.DISABLED;
        }
        return switch (live.state()) {
            case ESTABLISHED -> State.UP;
            case OPEN_SENT, OPEN_RCVD -> State.OPENING;
            case CLOSED, CLOSE_WAIT -> State.DOWN;
        };
    }

    /** An aircraft without IDRP announces another selector than its NET has. */
    private static String id(Nsap net) {
        return (LinkWording.isAircraft(net) ? net.withSelector(0) : net).toString();
    }
}
