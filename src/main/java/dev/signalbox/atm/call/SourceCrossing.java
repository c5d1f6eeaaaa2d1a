package dev.signalbox.atm.call;

import dev.signalbox.atm.fabric.Filters;
import dev.signalbox.atm.link.CallRefused;
import dev.signalbox.atm.link.Clearing;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.model.AtmAddress;
import dev.signalbox.atm.model.Capability;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.NodeRole;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.model.Weights;
import dev.signalbox.atm.q2931.Delays;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.Rerouting;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.q2931.TrafficAttributes;
import dev.signalbox.atm.reroute.Connection;
import dev.signalbox.atm.reroute.Edge;
import dev.signalbox.atm.reroute.Terms;
import dev.signalbox.atm.route.Path;
import java.util.Objects;

/** af-cs-0173 6.2.1 and 6.2.2: the source node offers and asks, and learns from the CONNECT what was activated. */
final class SourceCrossing implements Crossing {
    private final Edge edge;
    private final Request request;
    private final Path ahead;
    private final Filters.Policy policy;
    private final int key;

    SourceCrossing(Edge edge, Request request, NextHop hop) {
        this.edge = edge;
        this.request = request;
        ahead = Objects.requireNonNull(hop.ahead());
        policy = edge.fabric().filters().decide(edge.fabric().options().capabilities(), request.entering());
        key = policy.offers(SoftService.SYMMETRIC) ? edge.newKey() : 0;
    }

    @Override
    public Elements setup() {
        ReroutingServices received = ReroutingServices.in(request.setup());
        // A previous domain may pass its request on. An end system has no say inside the network (9.2.1).
        ReroutingServices passedOn = request.caller().link().side().isUni() ? ReroutingServices.NONE : received;
        SoftService soft =
                policy.soft() == SoftService.NONE && policy.offers(passedOn.soft()) ? passedOn.soft() : policy.soft();
        boolean hard = policy.hard() != HardService.NONE || (passedOn.intraDomainHard() && offersHard());
        Elements setup = received.addingInterDomainHard(policy.hard() == HardService.INTER_DOMAIN)
                .withIntraDomain(hard, soft, policy.available())
                .putIn(Crossing.atBoundary(request.setup()));
        if (!policy.available().isEmpty()) {
            boolean symmetric = policy.offers(SoftService.SYMMETRIC);
            AtmAddress self = edge.fabric().router().self().address();
            setup = new Rerouting(symmetric ? self : null, symmetric ? key : null, null, Delays.cumulativeIn(setup))
                    .putIn(setup);
        }
        return edge.fabric().accumulatesWeights() ? TrafficAttributes.withWeights(setup, new Weights(0, 0)) : setup;
    }

    @Override
    public Elements connect(Party callee, Elements connect) throws CallRefused {
        if (connect.has(Rerouting.TYPE) && connect.find(ReroutingServices.TYPE) == null) {
            throw CallRefused.missing(ReroutingServices.TYPE);
        }
        ReroutingServices activated = ReroutingServices.in(connect);
        HardService hard = DestinationCrossing.hardService(activated.intraDomainHard() && offersHard(), activated);
        SoftService soft = policy.offers(activated.soft()) ? activated.soft() : SoftService.NONE;
        Rerouting far = Rerouting.in(connect);
        AtmAddress destination = ahead.lastSwitch().address();
        Elements reroute = Elements.NONE;
        int remoteKey = 0;
        if (hard != HardService.NONE || soft != SoftService.NONE) {
            // Reading R9.
            if (far.edgeNode() == null || far.endpointKey() == null) {
                throw CallRefused.missing(Rerouting.TYPE);
            }
            destination = far.edgeNode();
            remoteKey = far.endpointKey();
            Delays budget = far.cumulative()
                    .minus(Delays.cumulativeIn(request.setup()))
                    .orElse(Delays.slackIn(request.setup()));
            reroute = edge.rerouteSetup().fromSource(request.setup(), connect, budget, destination);
        }
        var terms = new Terms(
                NodeRole.SOURCE,
                request.kind(request.caller().isSoftPvcEnd()),
                hard,
                soft,
                destination,
                reroute,
                request.traffic().negotiatedIn(connect));
        var inside = new Connection(callee, ahead, TrafficAttributes.weightsIn(connect));
        edge.adopt(request.caller(), inside, terms, key, remoteKey);
        return activated.interDomainServicesOnly().putIn(Crossing.atBoundary(connect));
    }

    /** 6.2.4.1 case 1: the destination may have activated hard rerouting already. */
    @Override
    public Clearing abandoned(Clearing clearing) {
        return offersHard() ? clearing.markedFromOutside() : clearing;
    }

    private boolean offersHard() {
        return policy.available().contains(Capability.HARD);
    }
}
