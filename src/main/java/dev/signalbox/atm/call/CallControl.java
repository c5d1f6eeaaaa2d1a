package dev.signalbox.atm.call;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.fabric.Hop;
import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Leg;
import dev.signalbox.atm.link.Link;
import dev.signalbox.atm.link.LinkProfile;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.link.Traffic;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.PartyNumber;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingCause;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.q2931.TransitList;
import dev.signalbox.atm.reroute.Edge;
import dev.signalbox.atm.route.Onward;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where every new call starts, whether a SETUP brought it or a soft PVC. */
public final class CallControl {
    private final Edge edge;
    private final Fabric fabric;
    private final SoftTargets softTargets;

    public CallControl(Edge edge) {
        this.edge = edge;
        fabric = edge.fabric();
        softTargets = new SoftTargets(fabric);
    }

    /** @param bestPathOnly whether to fail rather than go round a link that is down */
    public void originate(Party softPvc, Elements setup, Traffic traffic, boolean bestPathOnly) {
        new Establishment(edge, softTargets, new Request(softPvc, setup, traffic, null), bestPathOnly).start();
    }

    public void offered(Leg leg, Elements setup, Traffic traffic) {
        try {
            Onward onward = readTransitList(setup);
            Elements arrived = arrive(leg, onward == null ? setup : TransitList.removeFrom(setup));
            Rerouting.Control control =
                    fabric.options().hasFeature() ? Rerouting.in(arrived).control() : null;
            boolean forUs = arrived.get(PartyNumber.CALLED)
                    .equals(fabric.router().self().address());
            if (control != null && leg.link().isInterDomain()) {
                // af-cs-0173 6.1 case 2.
                throw boundaryViolation(new Crankback.ThisLink());
            } else if (control != null && forUs) {
                edge.onRerouteSetup(leg, arrived, Objects.requireNonNull(onward).behind(), control);
            } else {
                new Establishment(edge, softTargets, new Request(leg, arrived, traffic, onward), false).start();
            }
        } catch (CallRefused refused) {
            leg.release(refused.clearing());
        }
    }

    /** Clears the soft PVCs that end at a port. */
    public void portDown(Link port) {
        softTargets.portDown(port);
    }

    /** 6.1 case 1. */
    static CallRefused boundaryViolation(Crankback.Blocked blocked) {
        return new CallRefused(
                Clearing.crankback(CauseCode.SERVICE_UNAVAILABLE, blocked).with(ReroutingCause.BOUNDARY_VIOLATION));
    }

    /** The top of the stack is the last list. With one peer group, no other is needed. */
    private @Nullable Onward readTransitList(Elements setup) throws CallRefused {
        Element top = null;
        for (Element element : setup) {
            top = element.id() == TransitList.TYPE.id() ? element : top;
        }
        if (top == null) {
            return null;
        }
        Onward onward = fabric.router().follow(top);
        if (onward == null) {
            throw new CallRefused(Clearing.crankback(CauseCode.NOT_MY_NODE_ID, new Crankback.ThisLink()));
        }
        return onward;
    }

    private Elements arrive(Leg leg, Elements setup) throws CallRefused {
        Elements known = fabric.accumulatesWeights() ? setup : TrafficAttributes.withWeights(setup, null);
        if (ReroutingServices.in(known).interDomainHard() && !isSubscribed(leg.link())) {
            // 9.2.1.
            leg.report(Cause.about(CauseCode.FACILITY_NOT_SUBSCRIBED, ReroutingServices.TYPE.id()));
            known = known.without(ReroutingServices.TYPE);
        }
        try {
            return Hop.arrive(leg.link(), known);
        } catch (CallRefused tooSlow) {
            throw tooSlow.blocking(new Crankback.ThisLink());
        }
    }

    private boolean isSubscribed(Link link) {
        return link.side() == LinkProfile.Side.PNNI
                || fabric.interfaces().exits().stream()
                        .noneMatch(
                                exit -> exit.link().equals(link) && !exit.port().subscribed());
    }
}
