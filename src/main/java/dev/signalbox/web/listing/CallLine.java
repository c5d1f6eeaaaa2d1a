package dev.signalbox.web.listing;

import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.NodeRole;
import dev.signalbox.atm.model.ReroutingState;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.CallStatus;
import dev.signalbox.atm.status.Route;
import dev.signalbox.view.View;
import dev.signalbox.web.status.ShownNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A call at one of its edges.
 *
 * @param switches its way through this rerouting domain, like {@code links}; both are empty while it has none
 * @param reroutes the successful ones that this node began
 */
public record CallLine(
        String node,
        String endpoint,
        ConnectionKind kind,
        ServiceCategory category,
        NodeRole role,
        HardService hard,
        SoftService soft,
        ReroutingState.Phase state,
        List<String> switches,
        List<String> links,
        long reroutes)
        implements Line {

    public static List<Source<?, ?>> sources(ShownNode node) {
        return Stream.concat(
                        node.switching().stream()
                                .flatMap(atm -> Stream.of(
                                        atm.engine().channels(), atm.engine().paths())),
                        node.endSystem().stream().flatMap(host -> Stream.of(host.channels(), host.paths())))
                .<Source<?, ?>>map(view -> source(node.name(), view))
                .toList();
    }

    static Source<Endpoint, CallStatus> source(String node, View<Endpoint, CallStatus> calls) {
        return new Source<>(calls, Keys.ENDPOINT, (endpoint, call) -> of(node, call));
    }

    @Override
    public void offer(Search search) {
        search.in(node)
                .in(endpoint)
                .in(kind)
                .in(category)
                .in(role)
                .in(hard)
                .in(soft)
                .in(state);
        search.in(switches).in(links);
    }

    private static CallLine of(String node, CallStatus call) {
        List<String> switches = new ArrayList<>();
        List<String> links = new ArrayList<>();
        Route route = call.route();
        if (route != null) {
            for (Topology.Switch each : route.switches()) {
                switches.add(each.name());
            }
            for (Topology.Link each : route.links()) {
                links.add(each.name());
            }
        }
        return new CallLine(
                node,
                call.endpoint().toString(),
                call.kind(),
                call.category(),
                call.role(),
                call.hard(),
                call.soft(),
                call.state().phase(),
                switches,
                links,
                call.successes());
    }
}
