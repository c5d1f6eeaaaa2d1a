package dev.signalbox.node.idrp;

import dev.signalbox.clnp.AtscClass;
import dev.signalbox.clnp.Classification;
import dev.signalbox.clnp.Nsap;
import dev.signalbox.clnp.SecurityLabel;
import dev.signalbox.clnp.Snpa;
import dev.signalbox.clnp.TrafficType;
import dev.signalbox.clnp.forward.Link;
import dev.signalbox.config.idrp.Neighbor;
import dev.signalbox.idrp.settings.NeighborSettings;
import dev.signalbox.idrp.settings.Role;
import dev.signalbox.manage.idrp.NeighborLinks;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** The link from the router's port to each configured neighbour's address. All of them fail when the port does. */
final class GroundLinks implements NeighborLinks {
    private static final Logger LOG = LogManager.getLogger();

    private final Router router;
    private final BiConsumer<Snpa, byte[]> port;
    private final Map<Nsap, GroundLink> links = new HashMap<>();
    private final Map<InetAddress, Integer> linksByHost = new HashMap<>();
    private boolean up;

    GroundLinks(Router router, BiConsumer<Snpa, byte[]> port) {
        this.router = router;
        this.port = port;
    }

    boolean leadTo(InetAddress host) {
        return linksByHost.containsKey(host);
    }

    void setUp(boolean nowUp) {
        if (up != nowUp) {
            up = nowUp;
            links.forEach(nowUp ? router::addLink : router::removeLink);
        }
    }

    @Override
    public void connect(Neighbor neighbor) {
        Nsap net = neighbor.net();
        Snpa address = neighbor.address();
        GroundLink link = links.get(net);
        if (address == null) {
            disconnect(net);
            if (router.bis().settings().role() == Role.GROUND) {
                LOG.warn("neighbour {} has no address, and stays closed until it is given one", net);
            }
        } else if (link == null) {
            add(new GroundLink(neighbor, address));
        } else {
            countHost(link.address, -1);
            countHost(address, 1);
            link.neighbor = neighbor;
            link.address = address;
        }
        if (!router.forwarder().hasLinkTo(net)) {
            router.bis().setReachable(net, false);
        } else if (link == null) {
            router.bis().setReachable(net, true);
        }
    }

    @Override
    public void disconnect(Nsap net) {
        GroundLink link = links.remove(net);
        if (link != null) {
            countHost(link.address, -1);
            router.removeLink(net, link);
        }
    }

    private void add(GroundLink link) {
        links.put(link.neighbor.net(), link);
        countHost(link.address, 1);
        if (up) {
            router.forwarder().addLink(link.neighbor.net(), link);
        }
    }

    private void countHost(Snpa address, int change) {
        linksByHost.merge(address.host(), change, (count, more) -> count + more == 0 ? null : count + more);
    }

    /** It changes in place, so that a new address or policy leaves the connection over it standing. */
    private final class GroundLink implements Link {
        private Neighbor neighbor;
        private Snpa address;

        GroundLink(Neighbor neighbor, Snpa address) {
            this.neighbor = neighbor;
            this.address = address;
        }

        @Override
        public void send(byte[] npdu) {
            port.accept(address, npdu);
        }

        @Override
        public int maxPduSize() {
            return neighbor.mtu();
        }

        /** A route's tags say what the far end approved. This holds traffic to what our end approved as well. */
        @Override
        public boolean permits(SecurityLabel label) {
            NeighborSettings settings = neighbor.settings();
            Classification needed = label.classification();
            Classification offered = settings.protection();
            if (needed != null && offered != null && needed.code() > offered.code()) {
                return false;
            }
            if (label.trafficType() != TrafficType.ATSC) {
                return !settings.atscOnly();
            }
            AtscClass approved = settings.atscClass();
            return approved != null && approved.satisfies(Objects.requireNonNullElse(label.atscClass(), AtscClass.H));
        }
    }
}
