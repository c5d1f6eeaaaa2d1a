package dev.signalbox.atm.call;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.fabric.Interfaces;
import dev.signalbox.atm.fabric.RouteChoice;
import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.link.LinkProfile;
import dev.signalbox.atm.model.InterfaceKind;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.NodeId;
import dev.signalbox.atm.q2931.SoftEndpoint;
import dev.signalbox.atm.route.Onward;
import dev.signalbox.atm.route.Path;
import dev.signalbox.atm.route.Router;
import dev.signalbox.atm.settings.Topology;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the next hop for one call, and the next after that when one is blocked (PNNI 1.0 annexes A and B). */
final class Forwarding {
    private final Fabric fabric;
    private final Request request;
    private final boolean bestPathOnly;
    private final Set<Link> tried = new HashSet<>();
    private @Nullable RouteChoice choice;
    /** The path of the present attempt, if this node wrote it. */
    private @Nullable Path authored;

    private @Nullable Clearing lastRefusal;

    Forwarding(Fabric fabric, Request request, boolean bestPathOnly) {
        this.fabric = fabric;
        this.request = request;
        this.bestPathOnly = bestPathOnly;
    }

    NextHop next() throws CallRefused {
        authored = null;
        Onward onward = request.onward();
        if (onward != null) {
            NodeId nextNode = onward.nextNode();
            return nextNode == null ? exit(longestExitMatch()) : follow(onward, nextNode);
        }
        Router.Location location = fabric.router().locate(request.called());
        int exitMatch = longestExitMatch();
        int ownMatch = Math.max(exitMatch, location.ownLength());
        boolean othersAsGood =
                location.length() >= ownMatch && !location.switches().isEmpty();
        if (othersAsGood && (location.length() > ownMatch || usableExit(exitMatch) == null)) {
            return route();
        }
        return exit(exitMatch);
    }

    /** Takes note of why a hop failed, and says whether to try {@link #next} again. */
    boolean tryAgainAfter(NextHop hop, Clearing clearing, boolean sent) {
        lastRefusal = clearing;
        tried.add(hop.link());
        if (authored != null) {
            if (!sent) {
                choice().avoid(List.of(authored.firstLink().name()));
            }
            return !bestPathOnly
                    && (!sent || !choice().learn(clearing, authored).isEmpty());
        }
        Crankback crankback = clearing.crankback();
        if (hop.transitList() == null) {
            return hop.link().side() == LinkProfile.Side.AINI && !hop.endsSoftPvc() && (!sent || crankback != null);
        }
        // A reroute SETUP may have got through before the link failed, and a crankback would have its number reused.
        return !sent
                || (crankback != null && crankback.blocked() instanceof Crankback.ThisLink)
                || (clearing.isLinkFailure() && !request.isReroute());
    }

    /** A crankback means something only to the nodes before us on the same transit list. */
    Clearing passBack(Clearing clearing) {
        return request.onward() == null ? clearing.without(Crankback.TYPE) : clearing;
    }

    /** What to name in a crankback for a hop that cannot be taken. */
    Crankback.Blocked blockedAhead() {
        Onward onward = request.onward();
        NodeId self = fabric.router().selfId();
        NodeId nextNode = onward == null ? null : onward.nextNode();
        return onward == null || nextNode == null
                ? new Crankback.BlockedNode(self)
                : new Crankback.BlockedLink(self, onward.port(), nextNode);
    }

    private NextHop follow(Onward onward, NodeId nextNode) throws CallRefused {
        // A transit list that is older than a reload of the topology may name links that are gone.
        for (Topology.Link candidate : onward.nextLinks()) {
            Link link = fabric.interfaces()
                    .get(candidate.endAt(fabric.settings().name()).ifIndex());
            if (link != null && link.side() == LinkProfile.Side.PNNI && link.takesNewCalls() && !tried.contains(link)) {
                return new NextHop(link, false, onward.transitList(), onward.ahead());
            }
        }
        var blocked = new Crankback.BlockedLink(fabric.router().selfId(), onward.port(), nextNode);
        if (lastRefusal == null || lastRefusal.local()) {
            throw new CallRefused(Clearing.crankback(CauseCode.NEXT_NODE_UNREACHABLE, blocked));
        }
        Crankback received = lastRefusal.crankback();
        int cause = received == null ? lastRefusal.cause().value() : received.cause();
        throw new CallRefused(lastRefusal.with(new Crankback(blocked, cause).toElement()));
    }

    private NextHop route() throws CallRefused {
        Delays slack = Delays.slackIn(request.setup());
        Path path = bestPathOnly ? choice().ideal(request.traffic(), slack) : choice().next(request.traffic(), slack);
        if (path == null) {
            throw new CallRefused(lastRefusal != null ? lastRefusal : Clearing.of(choice().whyNone(request.traffic())));
        }
        authored = path;
        return new NextHop(
                fabric.trunk(path.firstLink()),
                false,
                path.transitList(),
                fabric.router().withinDomain(path));
    }

    private RouteChoice choice() {
        if (choice == null) {
            choice = new RouteChoice(fabric, request.called(), false);
        }
        return choice;
    }

    private NextHop exit(int longest) throws CallRefused {
        if (longest == Router.NO_MATCH) {
            boolean ours = fabric.router().locate(request.called()).ownLength() != Router.NO_MATCH;
            throw new CallRefused(ours ? CauseCode.UNALLOCATED_NUMBER : CauseCode.NO_ROUTE_TO_DESTINATION);
        }
        Interfaces.Exit exit = usableExit(longest);
        if (exit != null) {
            return new NextHop(exit.link(), endsSoftPvc(exit), null, null);
        }
        var refused =
                new CallRefused(lastRefusal != null ? lastRefusal : Clearing.of(CauseCode.DESTINATION_OUT_OF_ORDER));
        // Another switch may reach the same prefix, but none can reach our own addresses.
        throw isOwnAddress()
                ? new CallRefused(refused.clearing().without(Crankback.TYPE))
                : refused.blocking(blockedAhead());
    }

    private int longestExitMatch() {
        int longest = Router.NO_MATCH;
        for (Interfaces.Exit exit : fabric.interfaces().exits()) {
            longest = Math.max(longest, matchLength(exit));
        }
        // A short prefix, such as a default route, must not carry off calls for our own unassigned addresses.
        return isOwnAddress()
                        && longest < fabric.router().self().networkPrefix().length()
                ? Router.NO_MATCH
                : longest;
    }

    private Interfaces.@Nullable Exit usableExit(int longest) {
        for (Interfaces.Exit exit : fabric.interfaces().exits()) {
            boolean usable =
                    endsSoftPvc(exit) ? exit.link().isEnabled() : exit.link().takesNewCalls();
            if (longest != Router.NO_MATCH && usable && matchLength(exit) == longest && !tried.contains(exit.link())) {
                return exit;
            }
        }
        return null;
    }

    /** A call never goes back to the network that it came from. */
    private int matchLength(Interfaces.Exit exit) {
        boolean uTurn = exit.link().equals(request.caller().link())
                && exit.port().kind() == InterfaceKind.AINI
                && !request.caller().isSoftPvcEnd()
                && !endsSoftPvc(exit);
        return uTurn ? Router.NO_MATCH : exit.matchLength(request.called());
    }

    private boolean endsSoftPvc(Interfaces.Exit exit) {
        return request.setup().has(SoftEndpoint.CALLED)
                && (exit.port().kind() == InterfaceKind.UNI || exit.isAddressedBy(request.called()));
    }

    private boolean isOwnAddress() {
        return request.called().octets().startsWith(fabric.router().self().networkPrefix());
    }
}
