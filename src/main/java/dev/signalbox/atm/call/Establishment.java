package dev.signalbox.atm.call;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.fabric.Hop;
import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Dialect;
import dev.signalbox.atm.link.Leg;
import dev.signalbox.atm.link.Owner;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.q2931.Cause;
import dev.signalbox.atm.q2931.CauseCode;
import dev.signalbox.atm.q2931.Crankback;
import dev.signalbox.atm.q2931.DrainNotice;
import dev.signalbox.atm.q2931.Element;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.MessageType;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.q2931.SoftEndpoint;
import dev.signalbox.atm.reroute.Edge;
import dev.signalbox.atm.status.Totals;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A call from its SETUP until it is connected or fails. */
final class Establishment implements Owner {
    private final Edge edge;
    private final Fabric fabric;
    private final SoftTargets softTargets;
    private final Request request;
    private final Forwarding forwarding;
    private @Nullable Attempt attempt;

    private record Attempt(NextHop hop, Crossing crossing, Party callee, boolean advertisedHard) {}

    Establishment(Edge edge, SoftTargets softTargets, Request request, boolean bestPathOnly) {
        this.edge = edge;
        this.softTargets = softTargets;
        this.request = request;
        fabric = edge.fabric();
        forwarding = new Forwarding(fabric, request, bestPathOnly);
    }

    void start() {
        request.caller().attach(this);
        fabric.ledger().add(Totals.Count.CALLS, 1);
        if (edge.isOverCallLimit()) {
            fail(Clearing.crankback(
                    CauseCode.RESOURCE_UNAVAILABLE,
                    new Crankback.BlockedNode(fabric.router().selfId())));
        } else {
            advance();
        }
    }

    private void advance() {
        try {
            Attempt sent = null;
            while (sent == null) {
                sent = send(forwarding.next());
            }
            attempt = sent;
            if (sent.hop().endsSoftPvc()) {
                var assigned = new SoftEndpoint(
                        SoftEndpoint.Selection.ASSIGNED, sent.callee().endpoint());
                connected(sent.callee(), Elements.of(assigned.toCalled()));
            }
        } catch (CallRefused refused) {
            fail(refused.clearing());
        }
    }

    /** Null if this hop will not do but another may. */
    private @Nullable Attempt send(NextHop hop) throws CallRefused {
        if (hop.link().isInterDomain() && fabric.options().hasFeature() && request.isReroute()) {
            throw CallControl.boundaryViolation(forwarding.blockedAhead());
        }
        Crossing crossing = Crossing.of(edge, request, hop);
        Elements setup = crossing.setup();
        Element transitList = hop.transitList();
        if (hop.endsSoftPvc() || hop.link().side().isUni()) {
            Dialect.checkPassedAlong(setup, hop.link().profile());
        }
        try {
            Party callee;
            if (hop.endsSoftPvc()) {
                callee = softTargets.terminate(hop.link(), setup, request.traffic());
            } else if (transitList == null) {
                callee = hop.link().call(setup, request.traffic(), this);
            } else {
                callee = Hop.send(hop.link(), setup, transitList, request.traffic(), this);
            }
            return new Attempt(
                    hop, crossing, callee, ReroutingServices.in(setup).advertisesHard());
        } catch (CallRefused refused) {
            if (forwarding.tryAgainAfter(hop, refused.clearing(), false)) {
                return null;
            }
            throw refused;
        }
    }

    @Override
    public void connected(Party party, Elements elements) {
        Attempt answered = Objects.requireNonNull(attempt);
        Elements connect = elements;
        if (party instanceof Leg leg
                && leg.link().side().isUni()
                && !answered.advertisedHard()
                && ReroutingServices.in(elements).interDomainHard()) {
            // af-cs-0173 9.2.2: a user may activate only what was advertised.
            leg.report(Cause.about(CauseCode.FACILITY_NOT_IMPLEMENTED, ReroutingServices.TYPE.id()));
            connect = elements.without(ReroutingServices.TYPE);
        }
        try {
            request.caller().connect(answered.crossing().connect(party, connect));
            fabric.ledger().add(Totals.Count.CALLS_CONNECTED, 1);
        } catch (CallRefused refused) {
            party.release(answered.crossing().abandoned(refused.clearing()));
            fail(refused.clearing());
        }
    }

    @Override
    public void relayed(Party party, MessageType type, Elements elements) {
        if (elements.find(DrainNotice.TYPE) == null) {
            Party other = party.equals(request.caller())
                    ? Objects.requireNonNull(attempt).callee()
                    : request.caller();
            other.relay(type, elements);
        }
    }

    @Override
    public void released(Party party, Clearing clearing) {
        Attempt current = Objects.requireNonNull(attempt);
        if (party.equals(request.caller())) {
            fabric.ledger().add(Totals.Count.CALLS, -1);
            current.callee().release(current.crossing().abandoned(clearing.without(Crankback.TYPE)));
        } else if (forwarding.tryAgainAfter(current.hop(), clearing, true)) {
            advance();
        } else {
            fail(clearing);
        }
    }

    private void fail(Clearing clearing) {
        Party caller = request.caller();
        fabric.ledger().add(Totals.Count.CALLS, -1);
        // A crankback that goes further back is not yet a failure. A soft PVC keeps its own record.
        Clearing back = forwarding.passBack(clearing);
        fabric.ledger().add(Totals.Count.CALLS_FAILED, back.crankback() == null ? 1 : 0);
        if (request.onward() == null && !caller.isSoftPvcEnd()) {
            fabric.ledger().noteCleared(caller.endpoint(), back);
        }
        caller.release(back);
    }
}
