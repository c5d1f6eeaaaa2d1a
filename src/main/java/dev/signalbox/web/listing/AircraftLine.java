package dev.signalbox.web.listing;

import dev.signalbox.clnp.SubnetworkType;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.idrp.Adjacency;
import dev.signalbox.idrp.ConnectionState;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.mobile.AircraftRow;
import dev.signalbox.mobile.CircuitRow;
import dev.signalbox.web.status.Names;
import dev.signalbox.web.status.ShownNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An aircraft as one air/ground router knows it.
 *
 * @param idrp the state of its adjacency; null if it does not run IDRP
 * @param links oldest first; none while its adjacency is only retained
 */
public record AircraftLine(
        String node, String aircraft, String net, @Nullable ConnectionState idrp, List<Link> links) implements Line {
    public record Link(String subnetwork, @Nullable SubnetworkType type, CircuitRow.State state) {}

    public static List<Source<?, ?>> sources(ShownNode node, Names names) {
        return node.mobility().stream()
                .<Source<?, ?>>map(mobility -> new Source<>(
                        mobility.engine().aircraft(), IdrpValues.NSAP, (net, row) -> of(node, mobility, names, row)))
                .toList();
    }

    @Override
    public void offer(Search search) {
        search.in(node).in(aircraft).in(net).in(idrp).in(links.isEmpty() ? "retained" : null);
        links.forEach(link -> search.in(link.subnetwork).in(link.type));
    }

    private static AircraftLine of(ShownNode node, ShownNode.Mobility mobility, Names names, AircraftRow row) {
        IdrpManager router = node.router().orElseThrow();
        Adjacency adjacency = router.bis().adjacencies().get(row.net());
        ConnectionState state = adjacency == null ? ConnectionState.CLOSED : adjacency.state();
        return new AircraftLine(
                node.name(),
                names.of(row.net(), router),
                row.net().toString(),
                row.usesIdrp() ? state : null,
                row.links().stream()
                        .map(link -> new Link(
                                mobility.subnetworkName(link.key().subnetwork()),
                                link.service().type(),
                                link.state()))
                        .toList());
    }
}
