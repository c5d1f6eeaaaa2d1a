package dev.signalbox.atm.call;

import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.reroute.Edge;

/** What this node is to a call on one attempt to route it, given the interfaces that the call enters and leaves by. */
interface Crossing {
    /** The SETUP to send on. */
    Elements setup();

    /** Hands the call to whatever holds it from now on, and gives the CONNECT to send back. */
    Elements connect(Party callee, Elements connect) throws CallRefused;

    /** The release to send on when the caller gives up first. */
    default Clearing abandoned(Clearing clearing) {
        return clearing;
    }

    /** Cases 4 to 8 of af-cs-0173 6.1. The end of a soft PVC counts as an inter-domain interface (reading R8). */
    static Crossing of(Edge edge, Request request, NextHop hop) throws CallRefused {
        boolean entersDomain = request.caller().link().isInterDomain();
        boolean leavesDomain = hop.link().isInterDomain();
        if (!edge.fabric().options().hasFeature() || (!entersDomain && !leavesDomain)) {
            return new TransitCrossing(edge.fabric(), request);
        }
        if (entersDomain && leavesDomain) {
            return new BorderCrossing(edge.fabric(), request, hop);
        }
        return entersDomain ? new SourceCrossing(edge, request, hop) : new DestinationCrossing(edge, request, hop);
    }

    /** Without the elements that never cross a domain's boundary. */
    static Elements atBoundary(Elements message) {
        return TrafficAttributes.withWeights(message.without(Rerouting.TYPE), null);
    }
}
