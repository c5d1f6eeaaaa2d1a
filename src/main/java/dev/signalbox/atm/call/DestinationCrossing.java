package dev.signalbox.atm.call;

import dev.signalbox.atm.fabric.Filters;
import dev.signalbox.atm.link.CallRefused;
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
import dev.signalbox.atm.route.Onward;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;

/** af-cs-0173 6.3.1 and 6.3.2: the destination node decides which services the call gets in this domain. */
final class DestinationCrossing implements Crossing {
    private static final int PERCENT = 100;

    private final Edge edge;
    private final Request request;
    private final NextHop hop;
    private final Onward onward;
    private final Filters.Policy policy;
    private final ReroutingServices asked;
    private final Rerouting source;
    /** What is available at both edges. */
    private final Set<Capability> shared = EnumSet.allOf(Capability.class);
    /** The cumulative values that a reroute must keep within. */
    private final Delays committed;

    DestinationCrossing(Edge edge, Request request, NextHop hop) throws CallRefused {
        if (request.setup().has(Rerouting.TYPE) && request.setup().find(ReroutingServices.TYPE) == null) {
            throw CallRefused.missing(ReroutingServices.TYPE);
        }
        this.edge = edge;
        this.request = request;
        this.hop = hop;
        onward = Objects.requireNonNull(request.onward());
        policy = edge.fabric().filters().decide(edge.fabric().options().capabilities(), request.leaving(hop));
        asked = ReroutingServices.in(request.setup());
        source = Rerouting.in(request.setup());
        shared.retainAll(asked.available());
        shared.retainAll(policy.available());
        if (source.edgeNode() == null || source.endpointKey() == null) {
            shared.remove(Capability.SYMMETRIC_SOFT);
        }
        Delays cumulative = Delays.cumulativeIn(request.setup());
        committed = shared.isEmpty() ? cumulative : cumulative.plus(padding());
    }

    /** A.1.2 and 11.1. A switched call keeps some slack for what lies beyond, and never takes more than it could use. */
    private Delays padding() {
        Delays spare = Delays.slackIn(request.setup()).minus(onward.remaining());
        int share = edge.fabric().options().paddingPercent();
        return hop.endsSoftPvc()
                ? spare
                : spare.combine(
                        edge.fabric().router().domainTotal(), (slack, most) -> Math.min(most, slack * share / PERCENT));
    }

    @Override
    public Elements setup() {
        boolean forwards =
                edge.fabric().options().forwardsRequests() && !hop.link().side().isUni();
        return asked.advertisingHard(sharesHard())
                .withIntraDomain(
                        forwards && asked.intraDomainHard(), forwards ? asked.soft() : SoftService.NONE, Set.of())
                .putIn(committed.asCumulativeIn(Crossing.atBoundary(request.setup())));
    }

    @Override
    public Elements connect(Party callee, Elements connect) {
        boolean wanted = policy.hard() == HardService.INTER_DOMAIN;
        ReroutingServices endToEnd = ReroutingServices.in(connect)
                .interDomainServicesOnly()
                .addingInterDomainHard((sharesHard() && asked.interDomainHard())
                        || (wanted && (sharesHard() || asked.advertisesHard()))
                        // A soft PVC's end stands in for the user, who must take up what was asked and offered (9.2.2).
                        || (hop.endsSoftPvc() && asked.interDomainHard() && asked.advertisesHard()));
        boolean hard = sharesHard()
                && (asked.intraDomainHard() || policy.hard() != HardService.NONE || endToEnd.interDomainHard());
        Terms terms = terms(hardService(hard, endToEnd), softService(), connect);
        Weights weights = TrafficAttributes.weightsIn(request.setup());
        int key = terms.hasAnyService() ? edge.newKey() : 0;
        edge.adopt(
                callee,
                new Connection(request.caller(), onward.behind(), weights),
                terms,
                key,
                Objects.requireNonNullElse(source.endpointKey(), 0));
        Elements back = endToEnd.withIntraDomain(hard, terms.soft(), Set.of()).putIn(Crossing.atBoundary(connect));
        if (terms.hasAnyService()) {
            back = new Rerouting(edge.fabric().router().self().address(), key, null, committed).putIn(back);
        }
        return TrafficAttributes.withWeights(back, weights);
    }

    private Terms terms(HardService hard, SoftService soft, Elements connect) {
        AtmAddress sourceNode = Objects.requireNonNullElse(
                source.edgeNode(), onward.behind().lastSwitch().address());
        // With no figures from the source, no part of the total is known to be ours to use.
        Delays budget = committed.minus(source.cumulative().orElse(committed));
        return new Terms(
                NodeRole.DESTINATION,
                request.kind(hop.endsSoftPvc()),
                hard,
                soft,
                sourceNode,
                soft == SoftService.SYMMETRIC
                        ? edge.rerouteSetup().fromDestination(request.setup(), connect, budget, sourceNode)
                        : Elements.NONE,
                request.traffic().negotiatedIn(connect).swapped());
    }

    /** Either edge may ask. Symmetric falls back to asymmetric where only that is shared. */
    private SoftService softService() {
        if (asked.soft() == SoftService.NONE && policy.soft() == SoftService.NONE) {
            return SoftService.NONE;
        }
        boolean symmetric = asked.soft() == SoftService.SYMMETRIC || policy.soft() == SoftService.SYMMETRIC;
        if (symmetric && shared.contains(Capability.SYMMETRIC_SOFT)) {
            return SoftService.SYMMETRIC;
        }
        return shared.contains(Capability.ASYMMETRIC_SOFT) ? SoftService.ASYMMETRIC : SoftService.NONE;
    }

    /** The name that the MIB gives the service, the same at both edges. */
    static HardService hardService(boolean activeInDomain, ReroutingServices connect) {
        if (!activeInDomain) {
            return HardService.NONE;
        }
        return connect.interDomainHard() ? HardService.INTER_DOMAIN : HardService.INTRA_DOMAIN;
    }

    private boolean sharesHard() {
        return shared.contains(Capability.HARD);
    }
}
