package dev.signalbox.atm.route;

import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.NodeId;
import dev.signalbox.atm.q2931.TransitList;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.Route;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A way from this switch, shared by all the calls that take it. */
public final class Path {
    private final Route route;
    private final Route reversed;
    private final List<String> links;
    private final long cost;
    private final Element transitList;

    Path(Route route) {
        this.route = route;
        reversed = new Route(reverse(route.switches()), reverse(route.links()));
        links = route.linkNames();
        cost = route.cost();
        List<TransitList.Transit> transits = new ArrayList<>();
        for (int i = 0; i < route.switches().size(); i++) {
            Topology.Switch node = route.switches().get(i);
            long port =
                    i < links.size() ? route.links().get(i).endAt(node.name()).ifIndex() : TransitList.ANY_PORT;
            transits.add(new TransitList.Transit(NodeId.of(node.address()), port));
        }
        transitList = new TransitList(1, transits).toElement();
    }

    private static <T> List<T> reverse(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    public Route route() {
        return route;
    }

    public Route reversed() {
        return reversed;
    }

    public List<String> links() {
        return links;
    }

    public long cost() {
        return cost;
    }

    public Topology.Link firstLink() {
        return route.links().get(0);
    }

    public Topology.Switch lastSwitch() {
        return reversed.switches().get(0);
    }

    /** As it is sent to the second switch. */
    public Element transitList() {
        return transitList;
    }
}
