package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.idrp.pdu.UpdateEncoder;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.rules.Aggregator;
import dev.signalbox.idrp.rules.Domain;
import dev.signalbox.idrp.rules.ExportRules;
import dev.signalbox.idrp.rules.Peer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a neighbour's one route to a destination, by true aggregation of those it may have (ATN SARPs 5.8.3.2.6.3).
 *
 * <p>Aggregating all of them need not converge. Each part adds its domains to the RD_PATH, which bars the whole route
 * from those domains; round a ring of three routers that hold different tags, each route then switches the next on and
 * off for ever. So local policy narrows while a destination keeps changing: first to the routes that serve some
 * further traffic, and at last to the single best, which is plain path-vector routing.
 */
final class Composer {
    static final int UNREST_FOR_USEFUL_ROUTES = 4;
    static final int UNREST_FOR_ONE_ROUTE = 24;

    private static final Comparator<Offer> HIGHEST_CLASS = Comparator.comparing(
            offer -> offer.attributes().security().atscClass(),
            Comparator.nullsLast(Comparator.<AtscClass>naturalOrder()));

    private Composer() {}

    /** Null if the neighbour may have no route. */
    static @Nullable Offer compose(Destination destination, int unrest, Domain domain, Peer to, int maxPduSize) {
        List<Route> routes = to.isInternal()
                ? Selection.bestExternal(destination.candidates, domain.settings())
                : destination.selected;
        int prefixOctets = UpdateEncoder.lengthOf(destination.key.prefix());
        List<Offer> parts = new ArrayList<>(routes.size());
        for (Route route : routes) {
            boolean echo = route.peer.net().equals(to.net());
            PathAttributes sent = echo ? null : ExportRules.apply(route.attributes(), route.peer, domain, to);
            if (sent != null && UpdateEncoder.fits(sent, prefixOctets, maxPduSize)) {
                parts.add(new Offer(sent, to.isInternal() ? route.preference : 0, List.of(route)));
            }
        }
        if (parts.size() <= 1) {
            return parts.isEmpty() ? null : parts.get(0);
        }
        parts.sort(HIGHEST_CLASS);
        Offer whole = parts.get(0);
        for (Offer part : parts.subList(1, parts.size())) {
            PathAttributes merged = isWanted(part.attributes(), whole.attributes(), unrest, to)
                    ? Aggregator.merge(List.of(whole.attributes(), part.attributes()), true, domain, to)
                    : null;
            if (merged != null && UpdateEncoder.fits(merged, prefixOctets, maxPduSize)) {
                whole = new Offer(
                        merged,
                        Math.max(whole.preference(), part.preference()),
                        Lists.with(whole.basis(), part.basis().get(0)));
            }
        }
        return whole;
    }

    private static boolean isWanted(PathAttributes part, PathAttributes whole, int unrest, Peer to) {
        boolean useful = !whole.security().covers(part.security()) || part.priority() < whole.priority();
        return useful
                ? unrest < UNREST_FOR_ONE_ROUTE
                : to.exports().redundantRoutes() && unrest < UNREST_FOR_USEFUL_ROUTES;
    }
}
