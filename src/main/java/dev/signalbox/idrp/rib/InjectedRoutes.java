package dev.signalbox.idrp.rib;

import dev.signalbox.clnp.Nsap;
import dev.signalbox.idrp.RouteRow;
import dev.signalbox.idrp.pdu.Update;
import dev.signalbox.idrp.route.PathAttributes;
import dev.signalbox.idrp.route.RdPath;
import dev.signalbox.idrp.route.RibAtt;
import dev.signalbox.idrp.rules.Domain;
import dev.signalbox.idrp.rules.Link;
import dev.signalbox.idrp.rules.Peer;
import dev.signalbox.idrp.settings.ExternalRoute;
import dev.signalbox.idrp.settings.ImportPolicy;
import dev.signalbox.idrp.settings.Subnetwork;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Routes that enter IDRP at this BIS: those to its own systems, or those through one system that lacks IDRP. */
final class InjectedRoutes {
    /** The leading octets of an ATN address that name its routing domain. */
    private static final int DOMAIN_OCTETS = 11;

    private record Wanted(Peer peer, Update.Announcement announced) {}

    private final LocRib locRib;
    private final Supply supply = new Supply();
    private final Map<RouteKey, Route> routes = new LinkedHashMap<>();
    private long latest;

    InjectedRoutes(LocRib locRib) {
        this.locRib = locRib;
    }

    void originate() {
        Domain domain = locRib.domain;
        Link nowhere = Link.of(List.of(), Subnetwork.ALL_TRAFFIC, null);
        Peer self = Peer.outsideIdrp(domain, domain.settings().net(), RouteRow.Origin.LOCAL, nowhere);
        Map<RouteKey, Wanted> wanted = new LinkedHashMap<>();
        for (RibAtt ribAtt : domain.settings().ribAtts()) {
            int rib = domain.ribOf(ribAtt);
            var route = new Wanted(
                    self,
                    new Update.Announcement(
                            0,
                            ImportPolicy.MAX_PREFERENCE,
                            PathAttributes.builder(ribAtt).build()));
            domain.settings().internalSystems().forEach(prefix -> wanted.put(new RouteKey(rib, prefix), route));
        }
        replace(wanted);
    }

    /** As if {@code via} had advertised them from its own domain (ATN SARPs 5.3.5.2.12). */
    void derive(Nsap via, List<ExternalRoute> derived, List<Subnetwork> subnetworks) {
        Domain domain = locRib.domain;
        var rdi = new Nsap(via.octets().slice(0, Math.min(DOMAIN_OCTETS, via.length())));
        RdPath path = domain.identities().contains(rdi) ? RdPath.EMPTY : RdPath.through(rdi);
        List<Subnetwork> paths =
                subnetworks.isEmpty() ? List.of(new Subnetwork(null, Subnetwork.ALL_TRAFFIC, null)) : subnetworks;
        Map<RouteKey, Wanted> wanted = new LinkedHashMap<>();
        for (ExternalRoute route : derived) {
            Peer peer = Peer.outsideIdrp(domain, via, RouteRow.Origin.DERIVED, Link.of(paths, route.traffic(), null));
            for (RibAtt ribAtt : List.of(RibAtt.EMPTY, RibAtt.ATN)) {
                PathAttributes attributes = PathAttributes.builder(ribAtt)
                        .extInfo(true)
                        .path(path)
                        .hopCount(1)
                        .build();
                wanted.put(
                        new RouteKey(domain.ribOf(ribAtt), route.prefix()),
                        new Wanted(peer, new Update.Announcement(0, route.preference(), attributes)));
            }
        }
        replace(wanted);
    }

    private void replace(Map<RouteKey, Wanted> wanted) {
        long serial = locRib.nextSerial();
        latest = serial;
        Iterator<RouteKey> keys = Stream.concat(
                        wanted.keySet().stream(), routes.keySet().stream().filter(key -> !wanted.containsKey(key)))
                .toList()
                .iterator();
        WorkQueue.Job job = WorkQueue.Job.forEach(keys, key -> set(key, wanted.get(key), serial));
        locRib.work.begin(() -> latest == serial && job.step());
    }

    private void set(RouteKey key, @Nullable Wanted wanted, long serial) {
        Route old = routes.get(key);
        if (old != null && new Wanted(old.peer, old.announced).equals(wanted)) {
            return;
        }
        if (old != null) {
            routes.remove(key);
            locRib.retract(old);
        }
        if (wanted != null) {
            var route = new Route(supply, locRib.domain, wanted.peer, wanted.announced, List.of(key.prefix()), serial);
            routes.put(key, route);
            locRib.offer(route);
        }
        locRib.decide();
    }
}
