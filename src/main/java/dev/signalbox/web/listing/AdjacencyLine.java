package dev.signalbox.web.listing;

import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.manage.idrp.NeighborRow;
import dev.signalbox.web.status.Names;
import dev.signalbox.web.status.ShownNode;
import java.util.List;

/**
 * A router's neighbour, configured or met by route initiation.
 *
 * @param started false for one that is stopped or out of service
 * @param seconds in its present state
 */
public record AdjacencyLine(
        String node,
        String neighbor,
        String net,
        ConnectionState state,
        boolean started,
        long seconds,
        int routesIn,
        int routesOut)
        implements Line {

    public static List<Source<?, ?>> sources(ShownNode node, Names names) {
        return node.router().stream()
                .<Source<?, ?>>map(router -> new Source<>(
                        router.neighbors().view(),
                        IdrpValues.NSAP,
                        (net, row) -> of(node.name(), names.of(net, router), row)))
                .toList();
    }

    @Override
    public void offer(Search search) {
        search.in(node).in(neighbor).in(net).in(state).in(started ? null : "stopped");
    }

    private static AdjacencyLine of(String node, String neighbor, NeighborRow row) {
        Adjacency live = row.live();
        String net = row.net().toString();
        return live == null
                ? new AdjacencyLine(node, neighbor, net, row.state(), false, 0, 0, 0)
                : new AdjacencyLine(
                        node,
                        neighbor,
                        net,
                        row.state(),
                        live.isStarted(),
                        live.connection().timeInState().toSeconds(),
                        live.acceptedRoutes(),
                        live.advertisedRoutes());
    }
}
