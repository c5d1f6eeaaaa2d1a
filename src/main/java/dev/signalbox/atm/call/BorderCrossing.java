package dev.signalbox.atm.call;

import dev.signalbox.atm.fabric.Fabric;
import dev.signalbox.atm.fabric.Filters;
import dev.signalbox.atm.link.Party;
import dev.signalbox.atm.model.ConnectionKind;
import dev.signalbox.atm.model.Endpoint;
import dev.signalbox.atm.model.HardService;
import dev.signalbox.atm.model.ServiceCategory;
import dev.signalbox.atm.model.SoftService;
import dev.signalbox.atm.q2931.Elements;
import dev.signalbox.atm.q2931.ReroutingServices;
import dev.signalbox.atm.status.CallStatus;
import java.util.List;
import java.util.Set;

/** af-cs-0173 6.5: between two inter-domain interfaces, a node can ask for services but provides none. */
final class BorderCrossing implements Crossing {
    private final Fabric fabric;
    private final Request request;
    private final Elements setup;

    private record Row(
            Endpoint endpoint, ConnectionKind kind, ServiceCategory category, boolean isCallingSide, long since)
            implements CallStatus {}

    BorderCrossing(Fabric fabric, Request request, NextHop hop) {
        this.fabric = fabric;
        this.request = request;
        Filters.Policy policy =
                fabric.filters().decide(fabric.options().capabilities(), request.entering(), request.leaving(hop));
        ReroutingServices received = ReroutingServices.in(request.setup());
        boolean forwards = fabric.options().forwardsRequests();
        ReroutingServices onward = received.addingInterDomainHard(policy.hard() == HardService.INTER_DOMAIN)
                .withIntraDomain(false, SoftService.NONE, Set.of());
        // Only another switch has a use for an intra-domain request.
        if (!hop.link().side().isUni()) {
            onward = onward.withIntraDomain(
                    policy.hard() != HardService.NONE || (forwards && received.intraDomainHard()),
                    policy.soft() == SoftService.NONE && forwards ? received.soft() : policy.soft(),
                    Set.of());
        }
        setup = onward.putIn(Crossing.atBoundary(request.setup()));
    }

    @Override
    public Elements setup() {
        return setup;
    }

    @Override
    public Elements connect(Party callee, Elements connect) {
        ThroughCall.join(fabric, request.caller(), callee, List.of(row(request.caller(), true), row(callee, false)));
        return Crossing.atBoundary(connect);
    }

    private CallStatus row(Party party, boolean calling) {
        return new Row(
                party.endpoint(),
                request.kind(party.isSoftPvcEnd()),
                request.traffic().category(),
                calling,
                fabric.scheduler().nanos());
    }
}
