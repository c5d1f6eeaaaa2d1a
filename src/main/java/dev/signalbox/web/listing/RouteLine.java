package dev.signalbox.web.listing;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.manage.idrp.IdrpManager;
import dev.signalbox.web.http.JsonText;
import dev.signalbox.web.status.Names;
import dev.signalbox.web.status.ShownNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A route in a Loc-RIB.
 *
 * @param rib its RIB-Att, as a configuration file spells it
 * @param subnetworks the air/ground subnetwork types in its security tags
 */
public record RouteLine(
        String node,
        String prefix,
        String rib,
        String nextHop,
        RouteRow.Origin origin,
        int hops,
        int preference,
        @Nullable AtscClass atscClass,
        List<String> subnetworks)
        implements Line {

    public static List<Source<?, ?>> sources(ShownNode node, Names names) {
        return node.router().stream()
                .<Source<?, ?>>map(router ->
                        new Source<>(router.bis().locRib(), Keys.ROUTE, (key, route) -> of(node, router, names, route)))
                .toList();
    }

    @Override
    public void offer(Search search) {
        search.in(node).in(prefix).in(rib).in(nextHop).in(origin).in(subnetworks);
    }

    private static RouteLine of(ShownNode node, IdrpManager router, Names names, RouteRow route) {
        PathAttributes attributes = route.attributes();
        return new RouteLine(
                node.name(),
                route.prefix().toString(),
                IdrpValues.RIB_ATT.print(attributes.ribAtt()),
                names.of(route.nextHop(), router),
                route.origin(),
                attributes.hopCount(),
                route.preference(),
                attributes.security().atscClass(),
                attributes.security().subnetworks().stream()
                        .map(tag -> tag.type().map(JsonText::word).orElseGet(() -> "type-" + tag.typeCode()))
                        .toList());
    }
}
