package dev.signalbox.atm.fabric;

import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.link.LinkProfile;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.route.Router;
import dev.signalbox.atm.settings.Port;
import dev.signalbox.atm.settings.SwitchSettings;
import dev.signalbox.atm.settings.Topology;
import dev.signalbox.atm.status.InterfaceStatus;
import dev.signalbox.view.View;
import dev.signalbox.wire.Octets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** A switch's links and ports, kept in step with its settings. */
public final class Interfaces {
    private final NavigableMap<Integer, Link> links = new ConcurrentSkipListMap<>();
    private final Map<Integer, Identity> identities = new HashMap<>();
    /** The same links, for the loop's own look-up at every message. */
    private Map<Integer, Link> byIndex = Map.of();

    private List<Link> trunks = List.of();
    private List<Exit> exits = List.of();

    /** A port, and the addresses behind it. */
    public record Exit(Link link, Port port, Octets ownPrefix) {
        public boolean isAddressedBy(AtmAddress address) {
            return address.octets().startsWith(ownPrefix);
        }

        public int matchLength(AtmAddress address) {
            return isAddressedBy(address) ? ownPrefix.length() : Router.matchLength(port.reaches(), address);
        }
    }

    /** What cannot change under a standing call. */
    private record Identity(
            LinkProfile.Side side,
            boolean interDomain,
            boolean assignsChannels,
            boolean knowsRerouting,
            AtmAddress self,
            @Nullable AtmAddress neighbour,
            int neighbourPort) {}

    /** Gives the links that are gone or were replaced; the caller has their calls to clear. */
    List<Link> configure(SwitchSettings settings, Router router, Link.Host host) {
        Map<Integer, Link> retired = new TreeMap<>(links);
        List<Link> newTrunks = new ArrayList<>();
        List<Exit> newExits = new ArrayList<>();
        for (Topology.Link trunk : settings.topology().linksAt(settings.name())) {
            newTrunks.add(keepOrReplace(profile(settings, trunk, router), router, host, retired));
        }
        for (Port port : settings.ports()) {
            Octets address = router.self().portAddress(port.ifIndex()).octets();
            Link link = keepOrReplace(profile(settings, port), router, host, retired);
            newExits.add(new Exit(link, port, address.slice(0, address.length() - 1)));
        }
        retired.forEach(links::remove);
        identities.keySet().retainAll(links.keySet());
        byIndex = Map.copyOf(links);
        trunks = List.copyOf(newTrunks);
        exits = List.copyOf(newExits);
        return List.copyOf(retired.values());
    }

    private Link keepOrReplace(LinkProfile profile, Router router, Link.Host host, Map<Integer, Link> retired) {
        Topology.Link trunk = profile.trunk();
        var identity = new Identity(
                profile.side(),
                profile.interDomain(),
                profile.assignsChannels(),
                profile.knowsRerouting(),
                router.self().address(),
                trunk == null ? null : router.neighbourOn(trunk).address(),
                trunk == null ? 0 : trunk.endAwayFrom(router.self().name()).ifIndex());
        Link old = links.get(profile.ifIndex());
        if (identity.equals(identities.put(profile.ifIndex(), identity)) && old != null) {
            retired.remove(profile.ifIndex());
            old.setProfile(profile);
            return old;
        }
        var link = new Link(profile, host);
        if (old != null && old.side() == link.side()) {
            link.setEnabled(old.isEnabled());
            link.setDraining(old.isDraining());
        }
        links.put(profile.ifIndex(), link);
        return link;
    }

    private static LinkProfile profile(SwitchSettings settings, Topology.Link trunk, Router router) {
        Topology.Switch neighbour = router.neighbourOn(trunk);
        return new LinkProfile(
                trunk.endAt(settings.name()).ifIndex(),
                LinkProfile.Side.PNNI,
                !neighbour.domain().equals(router.self().domain()),
                router.self().address().octets().compareTo(neighbour.address().octets()) > 0,
                settings.rerouting().hasFeature(),
                trunk.capacity(),
                2 * settings.maxCalls(),
                settings.timers(),
                trunk);
    }

    private static LinkProfile profile(SwitchSettings settings, Port port) {
        boolean uni = port.kind() == InterfaceKind.UNI;
        return new LinkProfile(
                port.ifIndex(),
                uni ? LinkProfile.Side.NETWORK : LinkProfile.Side.AINI,
                true,
                uni || port.assignsChannels(),
                settings.rerouting().hasFeature(),
                port.capacity(),
                port.maxCalls(),
                settings.timers(),
                null);
    }

    public @Nullable Link get(int ifIndex) {
        return byIndex.get(ifIndex);
    }

    public List<Link> trunks() {
        return trunks;
    }

    public List<Exit> exits() {
        return exits;
    }

    public View<Integer, InterfaceStatus> view() {
        return View.of(links);
    }
}
