package dev.signalbox.web.status;

import dev.signalbox.atm.status.Totals;
import dev.signalbox.atm.status.Totals.Count;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.manage.idrp.NeighborRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node's totals. */
public record NodeSummary(
        String name,
        @Nullable Switch atm,
        boolean endSystem,
        @Nullable Router idrp) {
    /** @param calls transit calls included, so a call counts at each switch that it crosses */
    public record Switch(
            long calls, long softPvcs, long softPvcsConnected, long hardReroutes, long softReroutes, long callsLost) {}

    /** @param neighbors the configured ones, of which {@code established} are; aircraft are not among them */
    public record Router(String net, Role role, int neighbors, long established, int destinations, int aircraft) {}

    public static NodeSummary of(ShownNode node) {
        return new NodeSummary(
                node.name(),
                node.switching().map(atm -> of(atm.engine().totals())).orElse(null),
                node.endSystem().isPresent(),
                node.router().map(router -> of(node, router)).orElse(null));
    }

    private static Switch of(Totals totals) {
        return new Switch(
                totals.get(Count.CALLS),
                totals.get(Count.SOFT_PVCS),
                totals.get(Count.SOFT_PVCS_CONNECTED),
                totals.get(Count.HARD_REROUTES_SUCCEEDED),
                totals.get(Count.SOFT_REROUTES_SUCCEEDED),
                totals.get(Count.CALLS_LOST));
    }

    private static Router of(ShownNode node, IdrpManager router) {
        List<ConnectionState> states = router.neighbors()
                .view()
                .rows()
                .filter(row -> row.configured() != null)
                .map(NeighborRow::state)
                .toList();
        return new Router(
                router.bis().settings().net().toString(),
                router.bis().settings().role(),
                states.size(),
                states.stream().filter(ConnectionState.ESTABLISHED::equals).count(),
                router.bis().destinationCount(),
                node.aircraftInContact());
    }
}
